package window

import (
	"bytes"
	"image/gif"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"dictyscope/sim/history"
	"dictyscope/sim/scenario"
	"dictyscope/ui/internal/need"
	"dictyscope/ui/widget"
)

// filesIn returns the paths of the files with that ending, of which there must be so many.
func filesIn(t testing.TB, folder, ending string, want int) []string {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join(folder, "*"+ending))
	if err != nil || len(paths) != want {
		t.Fatalf("files ending in %q: %v, want %d", ending, paths, want)
	}
	return paths
}

func onlyFile(t testing.TB, folder, ending string) []byte {
	t.Helper()
	data, err := os.ReadFile(filesIn(t, folder, ending, 1)[0])
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestRecordingFromTheRealWindow(t *testing.T) {
	need.Programs(t, "ffmpeg", "ffprobe")
	d := newDesk(t, "")
	d.do("key space key r")
	d.see("0 h 00 min")
	d.click("Record")
	d.click("Play")
	d.await("the run to be under way", func(s sight) bool { return s.minutes() > 3 })
	b := d.see("Rate bias")
	d.drag(sliderOf(b, 3.0/6), sliderOf(b, 1.0/6))
	d.see(`0\.00`)
	d.do("getwindowfocus windowsize 1100 740")
	d.do("key space")
	d.see("Play")
	d.do("key ctrl+s")
	d.see(`Saved.*`)
	d.quit() // with the movie still open

	saved := onlyFile(t, d.folder, ".dicty")
	run, err := history.Load(bytes.NewReader(saved), int64(len(saved)), 0)
	if err != nil || run.Scenario().B != 0 {
		t.Fatal("the saved run is unreadable, or misses the slider's move:", err)
	}
	m := need.Decode(t, filesIn(t, d.folder, ".mp4", 1)[0])
	if want := run.Time() / defaultSpeed * 30; m.Width != 1920 || m.Height != 1080 || math.Abs(float64(len(m.Frames))-want-0.5) > 1 {
		t.Fatalf("%d frames of %dx%d for %v min", len(m.Frames), m.Width, m.Height, run.Time())
	}
	// The value of b is written in the first row of the list, and that of τ_a in the second.
	changed := func(top int) (pixels int) {
		for y := top; y < top+50; y++ {
			for x := 1650; x < 1900; x++ {
				if i := 4 * (1920*y + x); math.Abs(float64(m.Frames[0][i])-float64(m.Frames[len(m.Frames)-1][i])) > 100 {
					pixels++
				}
			}
		}
		return pixels
	}
	if b, tau := changed(316), changed(372); b < 20 || tau > 0 {
		t.Errorf("%d pixels of b's value changed in the movie, and %d of τ_a's", b, tau)
	}
}

func TestNothingIsOverwritten(t *testing.T) {
	r := newRig(t, "cells=300")
	r.skipTo(30)
	for range 2 { // within one second
		r.saveRun()
		r.takePicture()
	}
	r.collect(true)
	filesIn(t, r.files.folder, ".dicty", 2)
	filesIn(t, r.files.folder, ".png", 2)
	if !strings.HasPrefix(r.notice.text, "Saved "+r.files.folder) {
		t.Errorf("the notice is %q", r.notice.text)
	}
}

func TestSavingSettingsAndCharts(t *testing.T) {
	r := newRig(t, "cells=300 gamma=0.05")
	r.skipTo(30)
	for _, item := range []string{"Save the settings", "Save the charts' data"} {
		r.click("More")
		r.click(item)
	}
	if s, err := scenario.Read(bytes.NewReader(onlyFile(t, r.files.folder, ".toml"))); err != nil || s != r.settings {
		t.Errorf("the scenario differs in %v: %v", s.Diff(r.settings), err)
	}
	course, wave := string(onlyFile(t, r.files.folder, "-course.csv")), string(onlyFile(t, r.files.folder, "-wave.csv"))
	if !strings.Contains(course, "\n28,") || strings.Count(wave, "\n") != 36 || strings.Contains(wave, ",,") {
		t.Errorf("got\n%s\nand\n%s", course, wave)
	}
}

func TestDroppingFiles(t *testing.T) {
	r := newRig(t, "cells=300")
	r.write(" ")
	r.skipTo(65)
	r.send(widget.Input{Commands: []rune{'s'}})
	saved := onlyFile(t, r.files.folder, ".dicty")
	drop := func(name string, data []byte) {
		r.openDropped(fstest.MapFS{name: {Data: data}})
		r.send(widget.Input{})
	}
	drop("mine.toml", []byte("cells = 77"))
	r.see("77 cells")
	drop("half.dicty", saved[:500])
	r.see(".*half.dicty: the saved run is cut off.*")
	r.see("77 cells")
	drop("whole.dicty", saved)
	r.see("1 h 05 min")
	r.see("whole.dicty")
	drop("mine.toml", []byte("[[step]]\nsay = 'Look <b>here</b>.'\nset.cells = 12"))
	r.see("Look <b>here</b>.")
	r.see("12 cells")
}

func TestWithoutFFmpegAGIFIsRecorded(t *testing.T) {
	t.Setenv("PATH", "")
	r := newRig(t, "cells=300")
	r.write(" r")
	r.click("Record")
	r.write(" ")
	r.see("Recording a GIF: MP4 needs ffmpeg.*")
	for r.scene().Time() < 12.1 {
		r.tick(widget.Input{})
	}
	r.close()
	if g, err := gif.DecodeAll(bytes.NewReader(onlyFile(t, r.files.folder, ".gif"))); err != nil || len(g.Image) != 21 {
		t.Errorf("a second of film is not 21 frames: %v", err)
	}
}

func TestWindowOutlivesAFailedFile(t *testing.T) {
	need.DyingFFmpeg(t)
	r := newRig(t, "cells=300")
	r.write("m")
	for deadline := time.Now().Add(time.Minute); !r.notice.bad && time.Now().Before(deadline); {
		r.tick(widget.Input{})
	}
	if r.send(widget.Input{}); !strings.Contains(r.notice.text, "ffmpeg failed: out of memory") {
		t.Errorf("the notice is %q", r.notice.text)
	}
	r.see("Record")
	filesIn(t, r.files.folder, "", 0)

	r.files.folder = filepath.Join(r.files.folder, "gone")
	before := r.scene().Time()
	if r.write("p"); !strings.Contains(r.notice.text, "folder does not exist") || r.scene().Time() <= before {
		t.Errorf("at %v min the notice is %q", r.scene().Time(), r.notice.text)
	}
}
