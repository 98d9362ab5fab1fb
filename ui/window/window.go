// Package window is the interactive program: a dish, its controls and its charts.
//
// Each frame is painted on the CPU by an app, which knows nothing of
// Ebitengine. This file and input.go connect the two.
package window

import (
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"runtime"
	"runtime/debug"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"dictyscope/assets"
	"dictyscope/sim/history"
	"dictyscope/sim/scenario"
	"dictyscope/ui/internal/lesson"
)

// ErrNoDisplay is returned by [Open] where no window can be opened.
var ErrNoDisplay = errors.New("there is no display to open a window on")

// Options say what the window starts with.
type Options struct {
	Run     *history.Run
	Name    string // of the file that it came from, if any
	Threads int

	Compare *history.Run   // is shown beside Run, if not nil; both must be at the same time
	Lesson  *lesson.Lesson // is opened at its first step, if not nil

	Folder string       // for the files that it writes; the working folder if empty
	Say    func(string) // is told where each file went, and what failed; it may be nil

	Fault error // is shown when the window opens, if not nil

	// CopyLink, if not nil, puts a link to the settings on the clipboard, and returns what to tell the user.
	CopyLink func(scenario.Scenario) string

	// Memory keeps the theme, the text size and the window's size. If nil, a file in the user's settings does.
	Memory Memory
}

// Open shows the window until the user closes it or ctx ends. Call it from the main goroutine, once.
func Open(ctx context.Context, o Options) error {
	g := newGame(ctx, o)
	defer g.close()
	return run(g, g.app.prefs)
}

type game struct {
	ctx    context.Context
	app    *app
	width  int     // pixels
	height int     // pixels
	device float64 // pixels in a point of the desktop
	keys   keyboard
	shown  bool
	fresh  bool // the canvas has not been shown yet

	dozing    bool
	stopAlarm func() bool
}

func newGame(ctx context.Context, o Options) *game {
	if o.Memory == nil {
		o.Memory = desktopMemory()
	}
	return &game{ctx: ctx, app: newApp(o), device: 1}
}

func (g *game) close() {
	if g.app.close(); g.shown {
		g.app.prefs.keep()
	}
}

const leastWindowWidth, leastWindowHeight = 640, 480

func run(g ebiten.Game, p prefs) error {
	monitor := ebiten.Monitor()
	if monitor == nil {
		if runtime.GOOS == "linux" && os.Getenv("DISPLAY") != "" {
			return fmt.Errorf("%w: the X server %q or its libraries cannot be reached", ErrNoDisplay, os.Getenv("DISPLAY"))
		}
		return ErrNoDisplay
	}
	if p.Width < leastWindowWidth || p.Height < leastWindowHeight {
		p.Width, p.Height = roomyWidth, roomyHeight
	}
	ebiten.SetWindowSizeLimits(leastWindowWidth, leastWindowHeight, -1, -1)
	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	const titleAndTaskBars = 90
	if width, height := monitor.Size(); width < p.Width || height < p.Height+titleAndTaskBars {
		ebiten.SetWindowSize(width, height)
		ebiten.MaximizeWindow()
	} else {
		ebiten.SetWindowSize(p.Width, p.Height)
	}
	ebiten.SetWindowIcon(assets.Icons(16, 32, 48, 128))
	ebiten.SetWindowTitle("dictyscope")
	// One Update a frame: catch-up calls would starve the input.
	ebiten.SetTPS(ebiten.SyncWithFPS)
	// A frame that draws nothing then costs nothing.
	ebiten.SetScreenClearedEveryFrame(false)
	return ebiten.RunGameWithOptions(g, &ebiten.RunGameOptions{
		ColorSpace: ebiten.ColorSpaceSRGB, X11ClassName: "dictyscope", X11InstanceName: "dictyscope",
	})
}

func (g *game) Update() (err error) {
	a := g.app
	defer func() {
		if cause := recover(); cause != nil {
			err = a.rescue(fmt.Sprint(cause), debug.Stack())
		}
	}()
	a.resize(g.width, g.height, g.device)
	a.fullscreen = ebiten.IsFullscreen()
	if g.shown = true; !a.fullscreen {
		a.prefs.Width, a.prefs.Height = int(math.Round(float64(g.width)/g.device)), int(math.Round(float64(g.height)/g.device))
	}
	now := time.Now()
	if files := ebiten.DroppedFiles(); files != nil {
		a.now = now
		a.openDropped(files)
	}
	g.fresh = a.frame(now, g.keys.read(now, a.canvas.Scale)) || g.fresh
	if a.fullscreen != ebiten.IsFullscreen() {
		ebiten.SetFullscreen(a.fullscreen)
	}
	g.doze(a.idle() && g.keys.repeat.IsZero())
	if a.quit || g.ctx.Err() != nil {
		return ebiten.Termination
	}
	return nil
}

// doze makes the loop wait for input instead of polling for it 60 times a second.
//
//nolint:staticcheck // these calls are deprecated, but nothing else stops the polling
func (g *game) doze(idle bool) {
	if idle == g.dozing {
		return
	}
	if g.dozing = idle; idle {
		ebiten.SetFPSMode(ebiten.FPSModeVsyncOffMinimum)
		g.stopAlarm = context.AfterFunc(g.ctx, ebiten.ScheduleFrame)
	} else {
		ebiten.SetFPSMode(ebiten.FPSModeVsyncOn)
		g.stopAlarm()
	}
}

func (g *game) Draw(screen *ebiten.Image) {
	if picture := g.app.canvas.Image; g.fresh && screen.Bounds() == picture.Rect {
		screen.WritePixels(picture.Pix)
		g.fresh = false
	}
}

// LayoutF asks for one pixel of ours to each of the screen's.
func (g *game) LayoutF(width, height float64) (float64, float64) {
	if monitor := ebiten.Monitor(); monitor != nil {
		g.device = monitor.DeviceScaleFactor()
	}
	g.width, g.height = max(1, int(math.Round(width*g.device))), max(1, int(math.Round(height*g.device)))
	return float64(g.width), float64(g.height)
}

// Layout is not called, since there is LayoutF.
func (g *game) Layout(int, int) (int, int) { return g.width, g.height }
