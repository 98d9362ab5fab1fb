package window

import (
	"math"
	"time"

	"dictyscope/render/chart"
	"dictyscope/render/dish"
	"dictyscope/render/paint"
	"dictyscope/render/scene"
	"dictyscope/render/words"
	"dictyscope/sim/history"
	"dictyscope/sim/scenario"
	"dictyscope/ui/widget"
)

// The layout is made for sizes between these, in layout units. A window
// outside them scales everything instead.
const (
	snugWidth, snugHeight   = 1120, 720
	roomyWidth, roomyHeight = 1440, 860
)

// An app is all that is in the window.
type app struct {
	canvas  *paint.Canvas
	ui      widget.UI
	painter *dish.Painter
	threads int

	scene    *scene.Scene
	settings scenario.Scenario // on the controls; those that need a restart may be ahead of the scene
	origin   origin
	player   player
	look     dish.Look

	panel   panel
	presets widget.Menu
	help    bool
	notice  notice
	saves   widget.Menu
	files   files
	filming *filming // nil unless a movie is being recorded

	fullscreen, quit bool

	now   time.Time
	input widget.Input
	stale int // frames still to paint, though nothing more happens
}

// An origin is where the settings came from.
type origin struct {
	title    string
	settings scenario.Scenario
}

func newApp(o Options) *app {
	a := &app{
		canvas: paint.NewCanvas(1, 1, 1, paint.Dark()), painter: dish.NewPainter(o.Threads), threads: o.Threads,
		player: newPlayer(), panel: newPanel(), files: newFiles(o),
	}
	a.now = time.Now()
	a.open(o.Run, o.Name)
	a.fail(o.Fault)
	return a
}

// open shows a run that came from a preset or a file. One that was saved waits where it stopped.
func (a *app) open(r *history.Run, name string) {
	a.show(r)
	a.origin, a.player.paused = origin{name, a.settings}, r.Step() > 0
	if clear(a.panel.faults); a.player.paused {
		a.tell("This run was saved at %s. Press Play to go on.", words.Clock(r.Time()))
	}
}

// close finishes the files that are being written.
func (a *app) close() {
	a.stopFilming()
	a.collect(true)
}

// settling is the number of frames after an event. A control that is painted
// before the one that was used shows the effect a frame later, and a scroll later still.
const settling = 3

func (a *app) resize(width, height int, device float64) {
	w, h := float64(width)/device, float64(height)/device
	zoom := min(w/snugWidth, h/snugHeight, max(1, math.Floor(4*min(w/roomyWidth, h/roomyHeight))/4))
	if size := a.canvas.Image.Rect.Size(); size.X != width || size.Y != height || a.canvas.Scale != device*zoom {
		a.canvas.Resize(width, height, device*zoom)
		a.stale = settling
	}
}

// frame plays the run up to now and answers the input. It reports whether it painted anything.
func (a *app) frame(now time.Time, in widget.Input) bool {
	a.now = now
	if !in.Idle(a.input) || a.player.busy(a.scene) || a.notice.expires(now) {
		a.stale = settling
	}
	a.input = in
	a.collect(false)
	a.fail(a.player.play(a.scene, now, a.playTo))
	if a.stale == 0 {
		return false
	}
	a.stale--
	before := a.settings
	a.ui.Frame(a.canvas, in, a.draw)
	if a.settings != before {
		a.fail(a.scene.Steer(a.settings))
	}
	return true
}

func (a *app) draw() {
	u, room := &a.ui, a.canvas.Bounds()
	bar := room.CutTop(56)
	left := room.CutLeft(min(300, 0.26*room.W))
	right := room.CutRight(min(360, 0.38*room.W))
	presets, saves, help := a.presets.Open, a.saves.Open, a.help
	u.Beneath(presets || saves || help, func() {
		a.drawBar(bar, left.W)
		a.drawPanel(left)
		stage := room
		if !roomForSpeed(bar) {
			a.drawSpeedStrip(stage.CutTop(44))
		}
		a.drawStage(stage)
		chart.Column(a.canvas, right, scene.Sides{a.scene})
		u.Rule(bar.X, bar.Bottom(), bar.W, 0, u.Theme.Edge)
		u.Rule(room.X, room.Y, 0, room.H, u.Theme.Edge)
		u.Rule(right.X, room.Y, 0, room.H, u.Theme.Edge)
	})
	// What has just been opened must not take the click that opened it.
	u.Beneath(!presets, a.drawPresets)
	u.Beneath(!saves, a.drawSaves)
	u.Beneath(!help, a.drawHelp)
	u.Beneath(presets || saves || help, a.obeyKeys)
}

// show puts a run in the window.
func (a *app) show(w *history.Run) {
	if a.scene == nil || a.scene.Run.Scenario().DishRadius != w.Scenario().DishRadius {
		a.look.View = dish.View{}
	}
	a.scene, a.settings = scene.New(w), w.Scenario()
	a.player.reset()
	if a.filming != nil {
		a.filming.next = a.scene.Time()
	}
}

// restart begins a new run with the settings on the controls.
func (a *app) restart() {
	w, err := history.New(a.settings, a.threads)
	if !a.fail(err) {
		a.show(w)
	}
}

func (a *app) newSeed() {
	a.settings.Seed++
	a.restart()
	a.tell("Restarted with seed %d.", a.settings.Seed)
}

// idle reports that nothing will change until the user acts.
func (a *app) idle() bool { return a.stale == 0 && a.notice.text == "" && a.files.pending == 0 }
