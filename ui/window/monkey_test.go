package window

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"dictyscope/sim/history"
	"dictyscope/ui/widget"
)

// The keys leave out digits but for those of a lesson's first choices, so that no huge dish is typed, and those that write files.
var monkeyKeys = strings.Fields(`space period r n c g l o h t v 0 1 2 plus minus comma less less greater bracketleft bracketright
	question Escape Escape Tab Tab shift+Tab Return Return Left Right Up Down shift+Right Home BackSpace Prior Next`)

// A monkey makes up events for xdotool.
type monkey struct {
	*rand.Rand
	width, height int
}

func (m *monkey) somewhere() string {
	return fmt.Sprintf("mousemove %d %d", m.IntN(m.width), m.IntN(m.height))
}

func (m *monkey) event() string {
	const frame = " sleep 0.02 "
	switch roll := m.IntN(1000); {
	case roll < 5:
		return "key " + []string{"p", "ctrl+s"}[m.IntN(2)]
	case roll < 20:
		m.width, m.height = 640+m.IntN(640), 480+m.IntN(320)
		return fmt.Sprintf("getwindowfocus windowsize %d %d mousemove 9 9", m.width, m.height)
	case roll < 45: // a preset, where the bar shows
		return "mousemove 60 24 click 1" + frame + frame + fmt.Sprintf("mousemove 90 %d click 1", 70+m.IntN(m.height-80))
	case roll < 120:
		return m.somewhere() + " mousedown 1" + frame + m.somewhere() + frame + "mouseup 1"
	case roll < 180:
		return m.somewhere() + " click " + strconv.Itoa(4+m.IntN(2))
	case roll < 500:
		return m.somewhere() + " click 1"
	}
	return "key " + monkeyKeys[m.IntN(len(monkeyKeys))]
}

func (m *monkey) play(d *desk, events int) {
	var script []string
	for range events {
		script = append(script, strings.ReplaceAll(m.event(), "click 1", "mousedown 1 mouseup 1"), "sleep 0.004")
	}
	d.do("%s", strings.NewReplacer("key ", "key --delay 1 ", "click ", "click --delay 1 ").Replace(strings.Join(script, " ")))
}

// ownHeap leaves out Ebitengine's pool of frames on their way to the screen, which it caps itself, and which timing fills.
func ownHeap() float64 {
	runtime.GC() // the profile lags by a collection
	size := heap()
	count, _ := runtime.MemProfile(nil, false)
	records := make([]runtime.MemProfileRecord, count+100)
	count, _ = runtime.MemProfile(records, false)
	for _, r := range records[:count] {
		if slices.ContainsFunc(r.Stack(), func(pc uintptr) bool { return strings.Contains(runtime.FuncForPC(pc).Name(), "(*bytesPool)") }) {
			size -= float64(r.InUseBytes())
		}
	}
	return size
}

// restingHeap leaves whatever is open, starts the first lesson's dish afresh, and reads the size of the heap.
func (d *desk) restingHeap() (size float64) {
	d.do("mousemove 1 1 key Escape")
	d.do("key Escape")
	if s, _ := d.look(); slices.Contains(s, label{Text: "filming"}) {
		d.do("click 1 key m")
	}
	d.do("click 1 key l")
	d.click("The five phases of a wave")
	d.do("key r")
	d.do("key question")
	size, _ = strconv.ParseFloat(strings.TrimPrefix(d.see(`heap \d+`).Text, "heap "), 64)
	return size
}

func TestALongDayInClass(t *testing.T) {
	t.Parallel()
	d, m := newDesk(t, ""), monkey{rand.New(rand.NewPCG(2007, 54)), 1280, 800}
	m.play(d, 600)
	early := d.restingHeap()
	m.play(d, 1500)
	late := d.restingHeap()
	_, frames := d.look()
	t.Logf("the heap went from %.1f to %.1f MB in %d frames", early/1e6, late/1e6, frames)
	// The canvas, the fonts in use and the painter's buffers vary by this much.
	if late > early+4e6 {
		t.Error("the heap grew")
	}
	d.quit()
}

func loadOnly(t *testing.T, folder string) *history.Run {
	t.Helper()
	saved := onlyFile(t, folder, ".dicty")
	run, err := history.Load(bytes.NewReader(saved), int64(len(saved)), 0)
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func TestACrashSavesTheRun(t *testing.T) {
	d := newDesk(t, "b=1.5", crashVariable+"=Keys and mouse")
	d.await("the run to be under way", func(s sight) bool { return s.minutes() > 3 })
	d.do("key question")
	if d.end() == nil {
		t.Error("the exit status is 0")
	}
	if run := loadOnly(t, d.folder); run.Time() < 3 || run.Scenario().B != 1.5 {
		t.Errorf("the saved run has b = %v at %v min", run.Scenario().B, run.Time())
	}
	name := filepath.Base(filesIn(t, d.folder, ".dicty", 1)[0])
	if said := d.said.String(); !strings.Contains(said, name) || strings.Contains(said, "goroutine") {
		t.Errorf("it said %q", said)
	}
	if report, _ := os.ReadFile(filesIn(t, d.folder, "-crash.txt", 1)[0]); !bytes.Contains(report, []byte("drawHelp")) {
		t.Errorf("the report is %q", report)
	}
}

func TestACrashInAStepSavesTheLastSoundMoment(t *testing.T) {
	r := newRig(t, "cells=300")
	r.write(" r")
	r.skipTo(20)
	sound := r.bytes()
	r.skipTo(23)
	r.scene().Run.Blocks()[0].X[0], r.stepping = 1e9, true
	if err := r.rescue("a planted fault", nil); !bytes.Equal(onlyFile(t, r.files.folder, ".dicty"), sound) {
		t.Error("the saved run is not that of 20 min:", err)
	}
}

func TestACrashInTheBackgroundSparesTheWindow(t *testing.T) {
	r := newRig(t, "cells=300")
	r.inBackground(func() (string, error) { panic("a planted fault") })
	r.collect(true)
	r.send(widget.Input{})
	r.see("writing a file crashed: a planted fault")
}
