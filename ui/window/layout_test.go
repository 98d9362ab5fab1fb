package window

import (
	"fmt"
	"image"
	"math"
	"strings"
	"testing"

	"dictyscope/assets"
	"dictyscope/render/paint"
	"dictyscope/ui/internal/lesson"
	"dictyscope/ui/widget"
)

// checkLegible fails if any text is cut short or overlaps other text.
func (r *rig) checkLegible(scene string) {
	r.t.Helper()
	for i, l := range r.sight {
		if strings.HasSuffix(l.Text, "…") && l.Text != "Measuring…" {
			r.t.Errorf("%s: %q is cut short", scene, l.Text)
		}
		for _, other := range r.sight[:i] {
			if a, b := l.Box, other.Box; a.X < b.Right() && b.X < a.Right() && a.Y < b.Bottom() && b.Y < a.Bottom() {
				r.t.Errorf("%s: %q overlaps %q", scene, l.Text, other.Text)
			}
		}
	}
}

// show repaints at another size of window and of text.
func (r *rig) showAt(width, height int, device float64, text int) string {
	r.size(width, height, device)
	r.prefs.setText(text)
	r.stale, r.notice, r.pointer = settling, notice{}, nowhere
	r.tick(widget.Input{})
	return fmt.Sprintf(" at %dx%d and %d%%", width, height, text)
}

func TestLayout(t *testing.T) {
	t.Parallel()
	for _, preset := range assets.Presets() {
		r := presetRig(t, preset, 5000)
		r.write(" ")
		r.skipTo(40)
		for _, size := range [][3]float64{{1024, 768, 1}, {1440, 860, 1}, {1700, 900, 1.25}, {3840, 2160, 2}} {
			r.checkLegible(preset.Name + r.showAt(int(size[0]), int(size[1]), size[2], 100))
			r.see("Back to the paper's values")
		}
		r.size(1024, 768, 1)
		for _, section := range sections(r.settings) {
			r.panel.open[section] = true
		}
		r.pointer = paint.Point{X: 5, Y: 300}
		for range 9 {
			r.tick(widget.Input{Wheel: -10})
			r.checkLegible(preset.Name + " unfolded")
		}
		r.see("Display")
	}
}

// everyView calls check with each thing that opens on demand.
func everyView(t *testing.T, check func(r *rig, name string)) {
	for _, c := range [][2]string{{"", ""}, {"", "c"}, {"", "o"}, {"", "g"}, {"", "h"}, {"", "ch"}, {"", "ho"}, {"signal=relay dish_radius=2", "o"}, {"model=walker", "co"}} {
		r := newRig(t, "cells=2000 "+c[0])
		r.write(" ")
		r.skipTo(30)
		for _, key := range c[1] {
			r.write(string(key))
		}
		if r.comparing() {
			r.enter(r.paramsOf(sections(r.settings)[0])[0].Name, "0")
			r.skipTo(60)
		}
		check(r, c[0]+" "+c[1])
	}
	r := newRig(t, "")
	r.openLesson(lesson.All()[2].Lesson)
	r.arrive()
	check(r, "a lesson")
}

func TestLayoutWithLargeText(t *testing.T) {
	everyView(t, func(r *rig, name string) {
		for text := leastText; text <= mostText; text += textNotch {
			r.checkLegible(name + r.showAt(1024, 768, 1, text))
			r.checkLegible(name + r.showAt(1920, 1080, 1, text))
		}
		r.checkLegible(name + r.showAt(780, 1600, 2, 100)) // a phone
	})
}

func TestTextDoubles(t *testing.T) {
	r := newRig(t, "cells=100")
	r.showAt(1024, 768, 1, 100)
	before := r.see("Rate bias").Box.H
	r.write(">>>>>")
	if after := r.see("Rate bias").Box.H; math.Abs(after/before-2) > 1e-9 {
		t.Errorf("text went from %v to %v pixels", before, after)
	}
	r.click("More")
	r.click("Compare") // the bar has no room for it
	r.see("Change B")
}

// contrast is WCAG's ratio between the commonest color in a box and the one that differs most from it.
func contrast(picture *image.RGBA, box paint.Rect) float64 {
	counts, ground := map[float64]int{}, 0.0
	for y := int(box.Y); y < int(box.Bottom()); y++ {
		for x := int(box.X); x < int(box.Right()); x++ {
			luminance := 0.05
			for i, weight := range []float64{0.2126, 0.7152, 0.0722} {
				if v := float64(picture.Pix[picture.PixOffset(x, y)+i]) / 255; v > 0.04045 {
					luminance += weight * math.Pow((v+0.055)/1.055, 2.4)
				} else {
					luminance += weight * v / 12.92
				}
			}
			if counts[luminance]++; counts[luminance] > counts[ground] {
				ground = luminance
			}
		}
	}
	most := 1.0
	for luminance := range counts {
		most = max(most, luminance/ground, ground/luminance)
	}
	return most
}

func TestContrast(t *testing.T) {
	least := math.Inf(1)
	everyView(t, func(r *rig, name string) {
		for _, r.prefs.Light = range []bool{false, true} {
			r.showAt(2*roomyWidth, 2*roomyHeight, 2, 100)
			for _, l := range r.sight {
				ratio := contrast(r.canvas.Image, l.Box)
				if least = min(least, ratio); ratio < 4.5 {
					t.Errorf("%s, light %v: %q has a contrast of %.1f", name, r.prefs.Light, l.Text, ratio)
				}
			}
		}
	})
	t.Logf("the least contrast is %.1f", least)
}

// Each Tab must change the picture, or the focus would be out of sight.
func TestTabShowsItsFocusAllTheWayRound(t *testing.T) {
	t.Parallel()
	everyView(t, func(r *rig, name string) {
		for r.showAt(1024, 768, 1, 100); r.surveying(); {
			r.tick(widget.Input{})
		}
		r.clickAt(paint.Point{X: 1, Y: 1})
		seen := map[string]bool{string(r.canvas.Image.Pix): true}
		for presses := 0; ; presses++ {
			if r.press(widget.KeyTab); seen[string(r.canvas.Image.Pix)] {
				if least := 10; presses < least {
					t.Errorf("%s: press %d of Tab shows nothing new", name, presses+1)
				}
				return
			}
			seen[string(r.canvas.Image.Pix)] = true
		}
	})
}
