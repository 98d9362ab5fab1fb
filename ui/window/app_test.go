package window

import (
	"fmt"
	"math"
	"runtime"
	"testing"

	"dictyscope/render/dish"
	"dictyscope/render/paint"
	"dictyscope/render/scene"
	"dictyscope/sim/scenario"
	"dictyscope/ui/widget"
)

func TestTypingAndNudging(t *testing.T) {
	r := newRig(t, "")
	live := func() scenario.Scenario { return r.scene().Run.Scenario() }
	r.enter("Turning", "-3")
	if r.see(`It must be a number from 0\.001 to.*`); live().TauD != 2 {
		t.Errorf("τ_d = %v after an illegal value", live().TauD)
	}
	r.enter("Turning", "40,5") // beyond the slider
	r.clickAt(valueOf(r.see("Adaptation")))
	r.press(widget.KeyUp, widget.KeyUp)
	r.clickAt(valueOf(r.see("Drive")))
	r.write("0.15")
	r.clickAt(valueOf(r.see("Rate bias"))) // leaving a field enters its text
	r.write("7 r")                         // these are no shortcuts here
	r.press(widget.KeyEscape)
	r.press(widget.KeyTab)
	r.press(widget.KeyLeft)
	if s := live(); s.TauD != 40.5 || s.TauA != 0.54 || s.Gamma != 0.15 || s.B != 1.95 || r.player.paused {
		t.Errorf("τ_d = %v, τ_a = %v, γ = %v, b = %v, paused: %v", s.TauD, s.TauA, s.Gamma, s.B, r.player.paused)
	}
	r.see("Your own settings")
	before := r.scene().Time()
	if r.click("Back to the paper's values"); live() != scenario.Default() || r.scene().Time() < before {
		t.Errorf("differs from the paper in %v, at %v min", live().Diff(scenario.Default()), r.scene().Time())
	}
}

func TestKeyThatNeedsARestart(t *testing.T) {
	r := newRig(t, "")
	r.click("The dish")
	r.enter("Cells", "1,200")
	r.see("5,000 cells")
	r.click("Restart to apply the changes")
	r.see("1,200 cells")
}

func TestPresetMenu(t *testing.T) {
	r := newRig(t, "")
	r.click(`Aggregation \(b = 2\)`)
	r.click("Steady gradient")
	r.skipTo(30)
	r.see("Climbing the gradient")
	r.see("The gradient")
}

func TestStepAndSeed(t *testing.T) {
	r := newRig(t, "lambda1=20") // a step of many parts
	r.write(" r")
	for step := range int64(3) {
		if r.write("."); r.scene().Run.Step() != step+1 || r.scene().Run.MidStep() {
			t.Fatalf("press %d led to %v min", step+1, r.scene().Run.Time())
		}
	}
	if r.tick(widget.Input{}) {
		t.Error("a paused, untouched window painted")
	}
	if r.write("n"); r.scene().Run.Scenario().Seed != 2 || r.scene().Time() != 0 {
		t.Errorf("seed %d at %v min", r.scene().Run.Scenario().Seed, r.scene().Time())
	}
}

func TestZoomKeepsThePointUnderThePointer(t *testing.T) {
	r := newRig(t, "")
	r.pointer = paint.Point{X: 800, Y: 300}
	r.send(widget.Input{Wheel: 3})
	r.see("500 µm")
	zoomed := r.look.Center
	r.send(widget.Input{Pressed: true, Down: true})
	r.pointer.X += 50
	r.send(widget.Input{Down: true})
	r.send(widget.Input{})
	if zoomed.X <= 0 || zoomed.Y <= 0 || r.look.Center.X >= zoomed.X || math.Abs(r.look.Center.Y-zoomed.Y) > 1e-9 {
		t.Errorf("the view's center went to %v, then %v", zoomed, r.look.Center)
	}
	if r.click("Whole dish"); r.look.View != (dish.View{}) {
		t.Errorf("view %+v", r.look.View)
	}
}

func TestSlowMachineShowsTheSpeedReached(t *testing.T) {
	// One second at this speed would be 10¹¹ updates of a cell.
	r := newRig(t, "cells=60000 lambda0=100 lambda2=100 b=100 dt=0.5")
	r.write("]]]]]]")
	for range 40 {
		r.tick(widget.Input{})
	}
	r.see("600 asked")
	r.write(" ")
	r.see("Play")
}

func heap() float64 {
	runtime.GC()
	var m runtime.MemStats
	runtime.ReadMemStats(&m)
	return float64(m.HeapAlloc)
}

func TestMemoryStaysFlat(t *testing.T) {
	r := newRig(t, "cells=256 b=0")
	r.sides[0] = scene.New(r.scene().Run) // with no past, which has a cap and a test of its own
	heapAt := func(minutes float64) float64 {
		for r.scene().Time() < minutes {
			r.skipTo(r.scene().Time() + 500)
		}
		return heap()
	}
	if early, late := heapAt(2000), heapAt(30000); late > early+200e3 {
		t.Errorf("the heap grew from %.0f to %.0f bytes in three simulated weeks", early, late)
	}
	r.see(`5\d\d h \d\d min`)
}

// BenchmarkFrame is all our own work for one frame of the default scenario:
// simulating, measuring, and painting the whole window.
func BenchmarkFrame(b *testing.B) {
	for _, size := range [][3]int{{1440, 860, 1}, {3840, 2160, 2}} {
		b.Run(fmt.Sprintf("%dx%d", size[0], size[1]), func(b *testing.B) {
			r := newRig(b, "")
			r.size(size[0], size[1], float64(size[2]))
			r.skipTo(180)
			r.canvas.OnText = nil
			for b.Loop() {
				r.tick(widget.Input{})
			}
			b.ReportMetric(b.Elapsed().Seconds()*1e3/float64(b.N), "ms/frame")
		})
	}
}

func TestTheVerdictSaysWhenItLagsAChange(t *testing.T) {
	r := newRig(t, "")
	r.skipTo(60)
	r.enter("Rate bias", "0")
	r.see(`Just changed\. Theory: 0\.4 µm/min out`)
	r.skipTo(100)
	r.see(`Back-of-wave failure: .* \(theory 0\.4\)`)
}
