package window

import (
	"bytes"
	"image"
	"slices"
	"testing"

	"dictyscope/assets"
	"dictyscope/render/paint"
	"dictyscope/ui/widget"
)

func TestClassroomInTheRealWindow(t *testing.T) {
	t.Parallel()
	config := "XDG_CONFIG_HOME=" + t.TempDir()
	d := newDesk(t, "", config)
	for _, part := range []func(*desk){compareAndRewind, useTheMap, followACell, takeALesson, project} {
		part(d)
	}
	d.do("getwindowfocus windowsize 1000 700")
	before := d.await("the smaller window", func(s sight) bool {
		l, ok := s.find("More")
		return ok && l.Box.Right() < 1000
	})
	d.quit()

	d = newDesk(t, "", config)
	was, _ := before.find("More")
	d.await("the same size of window and text", func(s sight) bool {
		l, _ := s.find("More")
		return l == was
	})
	d.await("the same theme", func(sight) bool { return d.count(image.Rect(0, 0, 1000, 700), paint.Light().Panel) > 1e5 })
}

func compareAndRewind(d *desk) {
	d.see("Aggregating")
	d.click("Compare")
	b := d.see("Rate bias")
	d.drag(sliderOf(b, 3.0/6), sliderOf(b, 1.0/6))
	d.see(`b = 0\.00 /min`)
	d.see(`b = 2\.00 /min`)
	d.see("Rocking in place")
	d.see("Aggregating")

	s, _ := d.look()
	d.drag(s.momentOf(0.5), s.momentOf(10.0/600))
	d.await("a moment before the change", func(s sight) bool { return s.minutes() >= 9 && s.minutes() <= 11 })
	d.see("The same settings")
	d.see(`2\.00`)
	d.click("Play")
	d.see(`0\.00`) // the change is made again
	d.click("Change A")
	d.click("Compare")
	d.see("Aggregation \\(b = 2\\)")
}

func useTheMap(d *desk) {
	d.click("Map")
	title, axis := d.see("Adaptation τ_a, min"), d.see("Rate bias b, 1/min")
	d.drag(paint.Point{X: axis.Box.X, Y: title.Box.Y + 100}, paint.Point{X: title.Box.X, Y: title.Box.Y})
	d.see(`−1\.00`)
	d.see(`3\.00`)
	d.see("Driven out")
	d.do("key Escape")
	d.click("Back to the paper's values")
}

func followACell(d *desk) {
	d.do("key r")
	d.clickAt(paint.Point{X: 700, Y: 350})
	d.see(`Cell [\d,]+`)
	d.see("Switching rates, per min")
	d.see("1 min/s")
	d.do("key Escape")
	d.see("12 min/s")
}

func takeALesson(d *desk) {
	d.click("Lessons")
	d.click("The five phases of a wave")
	d.click("Next")
	d.see("0 h 49 min")
	d.click(`1\. Toward the source`)
	d.see(`Right\. The peak.*`)
	d.see("1 h 03 min")
	d.do("key Next")
	d.click("End")
	d.await("the lesson to end", func(s sight) bool {
		_, open := s.find(`\d of \d.*`)
		return !open
	})
}

func project(d *desk) {
	before := d.see("Rate bias").Box.H
	d.do("key t key greater key greater key h")
	d.await("a presentation in large type", func(s sight) bool {
		_, bar := s.find("Restart")
		name, _ := s.find("Rate bias")
		return !bar && name.Box.H == 1.5*before
	})
	d.await("the light theme", func(sight) bool { return d.count(image.Rect(0, 0, 1280, 800), paint.Light().Page) > 1e5 })
	d.do("key Escape")
	d.see("Restart")
}

func TestPipetteInTheRealWindow(t *testing.T) {
	d := newDesk(t, "signal=relay cells=3000 dish_radius=1.5")
	d.clickAt(paint.Point{X: 700, Y: 350})
	d.click("Pacemaker")
	d.clickAt(paint.Point{X: 520, Y: 450})
	d.click("Wipe")
	d.drag(paint.Point{X: 500, Y: 300}, paint.Point{X: 700, Y: 500})
	d.do("key ctrl+s")
	d.see("Saved.*")
	for _, tool := range []string{" puff ", " pacemaker -", " wipe "} {
		if !bytes.Contains(onlyFile(t, d.folder, ".dicty"), []byte(tool)) {
			t.Errorf("the saved run has no %q", tool)
		}
	}
}

// A rewind must give back the whole picture, charts and all, and playing on from it the same bits.
func TestRewindIsExact(t *testing.T) {
	t.Parallel()
	for _, preset := range assets.Presets() {
		r := presetRig(t, preset, 600)
		r.write(" r")
		r.skipTo(12)
		first := r.paramsOf(sections(r.settings)[0])[0]
		r.set(first, first.Clamp(first.Get(r.settings)+4*first.Step))
		if _, relays := r.scene().Medium(); relays {
			r.clickAt(paint.Point{X: 700, Y: 350})
		}
		r.pointer = nowhere
		r.skipTo(27)
		early := r.picture()
		r.skipTo(43)
		late, saved := r.picture(), r.bytes()

		for _, visit := range []struct {
			minutes float64
			want    []byte
		}{{27, early}, {3, nil}, {43, late}, {0, nil}} {
			r.seek(visit.minutes)
			if r.arrive(); visit.want != nil && !bytes.Equal(r.picture(), visit.want) {
				t.Errorf("%s looks different at %v min", preset.Name, visit.minutes)
			}
		}
		if r.skipTo(43); !bytes.Equal(r.bytes(), saved) {
			t.Errorf("%s replays to other bits", preset.Name)
		}
	}
}

// picture is all that lies above the timeline, which shows how far the run has ever come.
func (r *rig) picture() []byte {
	return slices.Clone(r.canvas.Image.Pix[:r.canvas.Image.PixOffset(0, r.height-40)])
}

func TestAChangeAfterARewindReplacesTheFuture(t *testing.T) {
	play := func(detour bool) []byte {
		r := newRig(t, "cells=600")
		if r.write(" r"); detour {
			r.skipTo(30)
			r.enter("Drive", "0.15")
			r.skipTo(60)
		}
		r.seek(17)
		r.arrive()
		if r.enter("Rate bias", "1"); r.sides.End() != 17 {
			t.Errorf("the timeline still reaches %v min", r.sides.End())
		}
		r.seek(50)
		r.arrive()
		return r.bytes()
	}
	if !bytes.Equal(play(true), play(false)) {
		t.Error("the run that was rewound differs from one that went straight")
	}
}

func TestSidesShareSeedAndClock(t *testing.T) {
	r := newRig(t, "cells=600 seed=5")
	r.write(" c")
	r.skipTo(20)
	b := r.bytes()
	if r.click("Change A"); !bytes.Equal(r.bytes(), b) || r.sides[0].Time() != r.sides[1].Time() {
		t.Error("two sides with the same settings differ")
	}
	r.startPreset(assets.Presets()[2].Scenario)
	r.write("n")
	if a, b := r.sides[0].Settings(), r.sides[1].Settings(); a.Seed != 6 || b.Seed != 6 || a.B != 0 || b.B != 2 {
		t.Errorf("A has seed %d and b = %v; B has %d and %v", a.Seed, a.B, b.Seed, b.B)
	}
	r.send(widget.Input{Commands: []rune{'s'}})
	filesIn(t, r.files.folder, "-[AB].dicty", 2)
}

func TestMapIsAbsentWhereItHasNoMeaning(t *testing.T) {
	for settings, want := range map[string]bool{"model=membrane": true, "model=walker": false, "signal=gradient": false, "signal=relay": false} {
		if _, shown := newRig(t, "cells=10 "+settings).sight.find("Map"); shown != want {
			t.Errorf("with %s the map's button shows: %v", settings, shown)
		}
	}
}

func TestDishAndMapByKeyboard(t *testing.T) {
	tabTo := func(r *rig, pattern string) {
		for range 60 {
			if _, there := r.sight.find(pattern); there {
				return
			}
			r.press(widget.KeyTab)
		}
		r.see(pattern)
	}
	r := newRig(t, "cells=600 signal=relay dish_radius=1")
	r.write(" r")
	r.click("Wipe")
	tabTo(r, "Arrows move the dish.*")
	if r.press(widget.KeyEnter); !bytes.Contains(r.bytes(), []byte("0 wipe 0 0 0 0")) {
		t.Errorf("Enter did not wipe at the cross: %s", r.scene().Run.Describe())
	}

	r = newRig(t, "")
	r.write(" g")
	tabTo(r, "Arrows move the dish.*")
	tabTo(r, "Choose what varies upward")
	r.press(widget.KeyTab)
	if r.press(widget.KeyLeft, widget.KeyUp); r.settings.B != 1.95 || r.settings.TauA != 0.52 {
		t.Errorf("the dot is at b = %v, τ_a = %v", r.settings.B, r.settings.TauA)
	}
}
