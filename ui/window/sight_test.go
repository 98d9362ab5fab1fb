package window

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"
	"testing"
	"time"

	"dictyscope/assets"
	"dictyscope/render/paint"
	"dictyscope/sim/history"
	"dictyscope/sim/scenario"
	"dictyscope/ui/widget"
)

// A sight is all the text that one frame shows. Tests find controls and read
// results by it, as a person does.
type sight []label

type label struct {
	Text string
	Box  paint.Rect // pixels
}

// watch collects what the canvas shows into s.
func (s *sight) watch(c *paint.Canvas) {
	c.OnText = func(text string, r paint.Rect) {
		*s = append(*s, label{text, paint.Rect{X: r.X * c.Scale, Y: r.Y * c.Scale, W: r.W * c.Scale, H: r.H * c.Scale}})
	}
}

// find returns the topmost label that the pattern matches in full.
func (s sight) find(pattern string) (label, bool) {
	re := regexp.MustCompile("^(" + pattern + ")$")
	for i := len(s) - 1; i >= 0; i-- {
		if re.MatchString(s[i].Text) {
			return s[i], true
		}
	}
	return label{}, false
}

func (s sight) String() string {
	var texts []string
	for _, l := range s {
		texts = append(texts, l.Text)
	}
	return strings.Join(texts, " | ")
}

// minutes reads the clock.
func (s sight) minutes() int {
	var hours, minutes int
	clock, _ := s.find(`\d+ h \d\d min`)
	if _, err := fmt.Sscanf(clock.Text, "%d h %d min", &hours, &minutes); err != nil {
		return -1
	}
	return 60*hours + minutes
}

// valueOf and sliderOf are where a parameter's controls stand, from its name, at scale 1.
func valueOf(name label) paint.Point { return paint.Point{X: 230, Y: name.Box.Center().Y} }

func sliderOf(name label, share float64) paint.Point {
	return paint.Point{X: 22 + 256*share, Y: name.Box.Center().Y + 30}
}

func options(t testing.TB, text string) Options {
	t.Helper()
	s := scenario.Default()
	for _, pair := range strings.Fields(text) {
		key, value, _ := strings.Cut(pair, "=")
		if _, err := s.Assign(key, value); err != nil {
			t.Fatal(err)
		}
	}
	threads := 1 // tests run side by side
	if _, timed := t.(*testing.B); timed {
		threads = 0
	}
	w, err := history.New(s, threads)
	if err != nil {
		t.Fatal(err)
	}
	return Options{Run: w, Threads: threads}
}

// A rig drives an app frame by frame, with no window and a clock of its own.
type rig struct {
	*app
	t       testing.TB
	sight   sight
	pointer paint.Point

	width, height int
	device        float64
}

func newRig(t testing.TB, settings string) *rig {
	r := &rig{app: newApp(options(t, settings)), t: t}
	r.now, r.files.folder = time.Unix(1e9, 0), t.TempDir()
	r.size(roomyWidth, roomyHeight, 1)
	r.sight.watch(r.canvas)
	r.send(widget.Input{})
	return r
}

// presetRig starts a preset with at most that many cells.
func presetRig(t testing.TB, preset assets.Preset, cells int) *rig {
	r := newRig(t, "")
	preset.Scenario.Cells = min(preset.Scenario.Cells, cells)
	r.startPreset(preset.Scenario)
	return r
}

func (r *rig) size(width, height int, device float64) {
	r.width, r.height, r.device = width, height, device
}

// tick runs one frame, and reports whether it painted.
func (r *rig) tick(in widget.Input) bool {
	before := r.sight
	in.Pointer, r.sight = r.pointer, nil
	r.resize(r.width, r.height, r.device)
	if !r.frame(r.now.Add(time.Second/60), in) {
		r.sight = before
		return false
	}
	return true
}

// send gives the input and lets the window settle.
func (r *rig) send(in widget.Input) {
	r.tick(in)
	for range settling {
		r.tick(widget.Input{Down: in.Down})
	}
}

func (r *rig) see(pattern string) label {
	r.t.Helper()
	l, ok := r.sight.find(pattern)
	if !ok {
		r.t.Fatalf("no %q in: %v", pattern, r.sight)
	}
	return l
}

func (r *rig) clickAt(p paint.Point) {
	r.pointer = p
	r.send(widget.Input{Pressed: true})
}

func (r *rig) click(pattern string) {
	r.t.Helper()
	at := r.see(pattern).Box.Center()
	r.clickAt(paint.Point{X: at.X / r.canvas.Scale, Y: at.Y / r.canvas.Scale})
}

func (r *rig) write(text string)        { r.send(widget.Input{Typed: []rune(text)}) }
func (r *rig) press(keys ...widget.Key) { r.send(widget.Input{Keys: keys}) }

func (r *rig) enter(name, text string) {
	r.t.Helper()
	r.clickAt(valueOf(r.see(name)))
	r.write(text)
	r.press(widget.KeyEnter)
}

// skipTo plays the run on without painting.
func (r *rig) skipTo(minutes float64) {
	if err := r.sides.PlayTo(minutes, nil); err != nil {
		r.t.Fatal(err)
	}
	r.stale = settling
	r.send(widget.Input{})
}

// arrive waits for a seek to end.
func (r *rig) arrive() {
	for r.player.seeking {
		r.tick(widget.Input{})
	}
	r.send(widget.Input{})
}

// bytes is the run on the chosen side, as it would be saved.
func (r *rig) bytes() []byte {
	var saved bytes.Buffer
	if err := r.scene().Run.Save(&saved); err != nil {
		r.t.Fatal(err)
	}
	return saved.Bytes()
}

// momentOf is where the timeline has that share of its span, from the labels at its ends.
func (s sight) momentOf(share float64) paint.Point {
	left, _ := s.find("Rewind")
	right, _ := s.find(`\d+ h`)
	from, to := left.Box.Right()+18, right.Box.X-18
	return paint.Point{X: from + share*(to-from), Y: left.Box.Center().Y}
}
