package window

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"image"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"dictyscope/render/paint"
	"dictyscope/ui/internal/need"
)

// settingsVariable turns the test program into the window, with those settings.
const settingsVariable = "DICTYSCOPE_TEST_WINDOW"

// crashVariable is a text that the window panics on showing.
const crashVariable = "DICTYSCOPE_TEST_CRASH"

func TestMain(m *testing.M) {
	settings, isWindow := os.LookupEnv(settingsVariable)
	if !isWindow {
		os.Exit(m.Run())
	}
	runtime.MemProfileRate = 32 << 10 // no frame's buffer then escapes ownHeap
	r := &reporter{game: newGame(context.Background(), options(new(testing.T), settings))}
	r.sight.watch(r.app.canvas)
	if fatal, watch := os.Getenv(crashVariable), r.app.canvas.OnText; fatal != "" {
		r.app.canvas.OnText = func(text string, box paint.Rect) {
			if watch(text, box); text == fatal {
				panic("a planted fault")
			}
		}
	}
	err := run(r, r.app.prefs)
	if r.close(); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

// A reporter is the real game, which also prints the text of each frame that it paints.
// It adds whether it is filming or, with the help open on a new and paused run, the size of its heap.
type reporter struct {
	*game
	sight sight
}

func (r *reporter) Update() error {
	r.sight = nil
	if err := r.game.Update(); err != nil || r.sight == nil {
		return err
	}
	if a := r.app; a.filming != nil {
		r.sight = append(r.sight, label{Text: "filming"})
	} else if a.help.open && a.player.paused && a.sides.Time() == 0 && a.files.pending == 0 {
		r.sight = append(r.sight, label{Text: fmt.Sprintf("heap %.0f", ownHeap())})
	}
	return json.NewEncoder(os.Stdout).Encode(r.sight)
}

// A desk is a private X server with the real window on it, worked by xdotool.
type desk struct {
	t       *testing.T
	env     []string
	folder  string // the window's working folder
	screen  string // the server's frame buffer
	stopped chan error
	said    bytes.Buffer // on standard error; to be read once it has stopped

	mu     sync.Mutex
	sight  sight
	frames int
}

func newDesk(t *testing.T, settings string, env ...string) *desk {
	need.Programs(t, "Xvfb", "xdotool")
	d := &desk{t: t, folder: t.TempDir(), screen: t.TempDir(), stopped: make(chan error, 1)}
	server := exec.Command("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x800x24", "-fbdir", d.screen)
	display, err := bufio.NewReader(d.start(server)).ReadString('\n')
	if err != nil {
		t.Fatal("Xvfb did not start:", err)
	}
	t.Cleanup(func() { _, _ = server.Process.Signal(os.Interrupt), server.Wait() })
	d.env = append(append(os.Environ(), "DISPLAY=:"+strings.TrimSpace(display), "HOME="+d.folder, "XDG_CONFIG_HOME="+d.folder), env...)

	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	window := exec.Command(self)
	window.Env, window.Dir, window.Stderr = append(slices.Clip(d.env), settingsVariable+"="+settings), d.folder, io.MultiWriter(os.Stderr, &d.said)
	reports := json.NewDecoder(d.start(window))
	go func() {
		for s := sight(nil); reports.Decode(&s) == nil; s = nil {
			d.mu.Lock()
			d.sight, d.frames = s, d.frames+1
			d.mu.Unlock()
		}
		d.stopped <- window.Wait()
		close(d.stopped)
	}()
	t.Cleanup(func() { _, _ = window.Process.Kill(), <-d.stopped })
	d.see("Pause")
	d.do("search --sync --onlyvisible --name dictyscope windowmove 0 0 windowfocus")
	return d
}

func (d *desk) start(cmd *exec.Cmd) io.Reader {
	out, err := cmd.StdoutPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		d.t.Fatal(err)
	}
	return out
}

func (d *desk) look() (sight, int) {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.sight, d.frames
}

// await waits until the window shows what is wanted.
func (d *desk) await(what string, shows func(sight) bool) sight {
	d.t.Helper()
	for deadline := time.Now().Add(time.Minute); ; time.Sleep(20 * time.Millisecond) {
		if s, _ := d.look(); shows(s) {
			return s
		} else if time.Now().After(deadline) {
			d.t.Fatalf("never saw %s in: %v", what, s)
		}
	}
}

func (d *desk) see(pattern string) (l label) {
	d.t.Helper()
	d.await(pattern, func(s sight) (ok bool) {
		l, ok = s.find(pattern)
		return ok
	})
	return l
}

// do runs an xdotool command, and gives the window two frames to take it in, if it paints any.
func (d *desk) do(format string, args ...any) {
	d.t.Helper()
	cmd := exec.Command("xdotool", strings.Fields(fmt.Sprintf(format, args...))...)
	cmd.Env = d.env
	if out, err := cmd.CombinedOutput(); err != nil {
		d.t.Fatalf("%v: %v: %s", cmd.Args, err, out)
	}
	_, before := d.look()
	began := time.Now()
	d.await("two frames", func(sight) bool {
		_, frames := d.look()
		return frames > before+2 || time.Since(began) > time.Second
	})
}

func (d *desk) clickAt(p paint.Point) { d.do("mousemove %.0f %.0f click 1", p.X, p.Y) }

func (d *desk) click(pattern string) {
	d.t.Helper()
	d.clickAt(d.see(pattern).Box.Center())
}

func (d *desk) drag(from, to paint.Point) {
	d.do("mousemove %.0f %.0f mousedown 1", from.X, from.Y)
	d.do("mousemove %.0f %.0f", to.X, to.Y)
	d.do("mouseup 1")
}

// count returns how many pixels of a box on the X server's screen have a color.
func (d *desk) count(box image.Rectangle, color paint.Color) int {
	dump, err := os.ReadFile(filepath.Join(d.screen, "Xvfb_screen0"))
	if err != nil {
		d.t.Fatal(err)
	}
	pixels, n := dump[len(dump)-4*1280*800:], 0
	for y := box.Min.Y; y < box.Max.Y; y++ {
		for x := box.Min.X; x < box.Max.X; x++ {
			if bytes.HasPrefix(pixels[4*(1280*y+x):], []byte{byte(color), byte(color >> 8), byte(color >> 16)}) {
				n++
			}
		}
	}
	return n
}

// quit presses Ctrl+Q and waits for a clean end.
func (d *desk) quit() {
	d.t.Helper()
	d.do("key ctrl+q")
	if err := d.end(); err != nil {
		d.t.Error("the window ended with", err)
	}
}

func (d *desk) end() error {
	d.t.Helper()
	select {
	case err := <-d.stopped:
		return err
	case <-time.After(time.Minute):
		d.t.Fatal("the window did not end")
		return nil
	}
}
