package window

import (
	"time"

	"dictyscope/render/dish"
	"dictyscope/render/paint"
	"dictyscope/render/scene"
	"dictyscope/sim/scenario"
	"dictyscope/ui/widget"
)

// An app is all that is in the window.
type app struct {
	canvas  *paint.Canvas
	ui      widget.UI
	painter *dish.Painter
	threads int
	prefs   prefs

	sides    scene.Sides
	side     int               // that the controls act on
	settings scenario.Scenario // on the controls; those that need a restart may be ahead of the scene
	other    scenario.Scenario // the same for the other side of a comparison
	origin   origin
	player   player
	stepping bool // the cells are being moved, and so are in no state to be saved
	look     dish.Look

	panel   panel
	aside   aside
	tab     tab
	gesture gesture
	class   *class // nil unless a lesson is open
	menu    menu
	help    help
	notice  notice
	files   files
	filming *filming // nil unless a movie is being recorded

	presenting, fullscreen, quit bool
	lectern                      bool // the left column is that of a presentation, with the verdict

	now   time.Time
	input widget.Input
	stale int // frames still to paint, though nothing more happens
}

func newApp(o Options) *app {
	a := &app{
		canvas: paint.NewCanvas(1, 1, 1, paint.Dark()), painter: dish.NewPainter(o.Threads), threads: o.Threads,
		prefs: recall(o.Memory), player: newPlayer(), panel: newPanel(), aside: newAside(), files: newFiles(o), now: time.Now(),
	}
	if o.Compare != nil {
		a.open(o.Name, o.Run, o.Compare)
	} else {
		a.open(o.Name, o.Run)
	}
	if o.Lesson != nil {
		a.openLesson(o.Lesson)
	}
	a.fail(o.Fault)
	return a
}

// close finishes the files that are being written.
func (a *app) close() {
	a.stopFilming()
	a.collect(true)
}

// settling is the number of frames after an event. A control that is painted
// before the one that was used shows the effect a frame later, and a scroll later still.
const settling = 3

// frame plays the run up to now and answers the input. It reports whether it painted anything.
func (a *app) frame(now time.Time, in widget.Input) bool {
	a.now = now
	expired, surveying := a.notice.expires(now), a.surveying()
	if expired || surveying || !in.Idle(a.input) || a.player.busy(a.sides) {
		a.stale = settling
	}
	a.input = in
	a.collect(false)
	a.play()
	if a.stale == 0 {
		return false
	}
	a.stale--
	a.canvas.Theme = a.prefs.theme()
	for _, sc := range a.sides {
		sc.Coy = a.class != nil && a.class.stage <= asking
	}
	a.ui.Frame(a.canvas, in, a.draw)
	return true
}

func (a *app) play() {
	a.stepping = true
	a.beginSeek()
	playTo := a.playTo
	if a.player.seeking {
		playTo = a.skipTo
	}
	a.fail(a.player.play(a.sides, a.now, a.class.limit(), playTo))
	a.teach()
	a.stepping = false
	a.readBack()
}

// idle reports that nothing will change until the user acts.
func (a *app) idle() bool { return a.stale == 0 && a.notice.text == "" && a.files.pending == 0 }
