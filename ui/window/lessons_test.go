package window

import (
	"math"
	"slices"
	"testing"

	"dictyscope/render/scene"
	"dictyscope/sim/cell"
	"dictyscope/sim/measure"
	"dictyscope/ui/internal/lesson"
	"dictyscope/ui/widget"
)

// An outcome is a step that has been played to its end, with the followed cell's story since the question.
type outcome struct {
	*rig
	a, b  measure.Reading // of the first side and the last
	story []scene.Glimpse
}

func (o outcome) near(what string, got, want, tolerance float64) {
	o.t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		o.t.Errorf("%s is %.3g, want %v ± %v", what, got, want, tolerance)
	}
}

func (o outcome) holds(claim string, ok bool) {
	o.t.Helper()
	if !ok {
		o.t.Errorf("it is not so that %s; the window shows %v", claim, o.sight)
	}
}

func (o outcome) last() scene.Glimpse { return o.story[len(o.story)-1] }

// inward is the part of a vector at the cell that points to the center.
func inward(g scene.Glimpse, x, y float64) float64 { return -(g.X*x + g.Y*y) / math.Hypot(g.X, g.Y) }

// claims checks what each step of each lesson says.
var claims = map[string][]func(outcome){
	"phases": {
		func(o outcome) {
			o.near("the drift", o.a.Toward, 6, 0.5)
			o.holds("waves come every 7 min, over 50 times as fast", o.settings.Wave.Period == 7 && 1000*o.settings.Wave.Speed > 50*o.a.Toward)
		},
		func(o outcome) {
			front := o.a.Speed[measure.Bins/12 : measure.Bins*2/5]
			o.holds("cells speed up all through the front", slices.IsSorted(front))
		},
		func(o outcome) {
			first, last := o.story[0], o.last()
			o.holds("q points in on the front", first.Excitation > 0 && inward(first, first.QX, first.QY) > 0.5)
			o.holds("q points out on the back", last.Excitation < 0 && inward(last, last.QX, last.QY) < -0.5)
		},
	},
	"paradox": {
		func(o outcome) { o.near("the climb", o.a.Toward, 6, 0.5) },
		func(o outcome) {
			var in, out float64 // µm
			for i, g := range o.story[1:] {
				way := 1000 * inward(g, g.X-o.story[i].X, g.Y-o.story[i].Y)
				in, out = in+max(way, 0), out+max(-way, 0)
			}
			o.t.Logf("%.0f µm in, and %.0f out", in, out)
			o.holds("the cell walks in, and about as far back out", min(in, out) > 40 && max(in, out) < 1.5*min(in, out))
		},
		func(o outcome) {
			o.holds("they rock in place", o.a.Verdict == measure.Rocking)
			o.near("the way in", o.a.In, 30, 2)
			o.near("the way out", o.a.Out, 30, 2)
		},
	},
	"resting": {
		func(o outcome) {
			o.holds("they aggregate", o.a.Verdict == measure.Toward)
			o.near("the way in", o.a.In, 55, 2)
			o.near("the way out", o.a.Out, 11, 1)
		},
		func(o outcome) {
			rates := o.last().Rates
			o.holds("it starts on the front", o.story[0].Excitation > 0)
			o.holds("stopping is over twice as likely as starting", o.last().Excitation < 0 && rates[cell.MPC][cell.RPC] > 2*rates[cell.RPC][cell.MPC])
		},
		func(o outcome) {
			o.near("A's drift", o.a.Toward, 6, 0.5)
			o.near("B's drift", o.b.Toward, 3, 0.5)
		},
	},
	"adaptation": {
		func(o outcome) {
			o.holds("z₁ is there at first", math.Abs(o.story[0].Excitation) > 0.05)
			o.holds("z₁ vanishes", !slices.ContainsFunc(o.story[2:], func(g scene.Glimpse) bool { return g.Excitation != 0 }))
		},
		onlyAGathers,
		func(o outcome) { o.holds("they climb", o.a.Verdict == measure.Toward) },
	},
	"bacteria": {
		func(o outcome) {
			o.holds("both climb", o.a.Verdict == measure.Toward && o.b.Verdict == measure.Toward)
			o.holds("the bacteria gain far less", o.a.Toward > 3*o.b.Toward)
			o.holds("a bacterium runs faster", o.settings.Bacterium.Speed > o.other.Gamma*o.other.Gradient.Slope)
		},
		func(o outcome) {
			o.near("the amoebae's climb", o.a.Toward, 15, 0.5)
			o.holds("the bacteria get nowhere", o.b.Verdict == measure.Rocking)
		},
		onlyAGathers,
	},
	"streams": {
		func(o outcome) { o.holds("the waves die", o.a.Verdict == measure.Silent) },
		func(o outcome) {
			o.near("the share in the densest twentieth", o.scene().Glance().Packed, 1.0/3, 0.05)
			o.holds("a mound grows", o.a.Verdict == measure.Toward)
		},
		func(o outcome) {
			o.holds("there are waves and streams, but no mound", o.a.Verdict == measure.Clumping && o.scene().Glance().Period > 0 && o.scene().Glance().Mounds == 0)
		},
	},
}

func onlyAGathers(o outcome) {
	o.holds("A gathers, and B creeps outward", o.a.Verdict == measure.Toward && o.b.Toward < 0 && o.b.Toward > -1)
}

// TestLessons takes each as a student would, in the smallest window that we promise.
func TestLessons(t *testing.T) {
	t.Parallel()
	for _, l := range lesson.All() {
		t.Run(l.Name, func(t *testing.T) {
			if len(claims[l.Name]) != len(l.Steps) {
				t.Fatalf("%d of its %d steps are checked", len(claims[l.Name]), len(l.Steps))
			}
			r := newRig(t, "")
			r.size(1024, 768, 1)
			r.write("l")
			r.click(l.Title)
			for i, step := range l.Steps {
				r.arrive()
				r.checkLegible(step.Ask)
				if _, spoiled := r.sight.find(".*theory.*|Each wave:.*"); spoiled {
					t.Errorf("the column gives away %q", step.Ask)
				}
				r.click(`\d\. ` + step.Choices[step.Answer-1])
				r.skipTo(step.From + step.Run)
				r.see(`Right\. .*`)
				r.checkLegible(step.Explain)
				story := slices.DeleteFunc(r.scene().Trail(), func(g scene.Glimpse) bool { return g.Time < step.From-1e-6 })
				claims[l.Name][i](outcome{r, r.sides[0].Reading(), r.scene().Reading(), story})
				r.click("Next|End")
			}
			if r.class != nil {
				t.Error("the lesson does not end")
			}
		})
	}
}

func TestAGuessUndoesWhatWasPlayedWith(t *testing.T) {
	r := newRig(t, "")
	r.openLesson(lesson.All()[2].Lesson)
	r.arrive()
	r.enter("Drive", "0")
	r.write("c")
	r.skipTo(200)
	r.write("2")
	r.arrive()
	r.skipTo(r.class.limit())
	r.see(`Not so\. .*`)
	r.see("✓ Yes")
	r.see("✗ No")
	if r.see("Aggregating"); r.comparing() || !r.player.paused {
		t.Errorf("comparing: %v; paused: %v", r.comparing(), r.player.paused)
	}
}

func TestARemoteAloneRunsALesson(t *testing.T) {
	for name, start := range map[string]widget.Input{"Page Down": {Keys: []widget.Key{widget.KeyPageDown}}, "Play": {Typed: []rune{' '}}} {
		r := newRig(t, "")
		r.openLesson(lesson.All()[2].Lesson)
		r.arrive()
		if r.send(start); r.settings.B != 2 || r.player.paused {
			t.Errorf("%s does not run the step", name)
		}
		r.press(widget.KeyPageDown)
		r.arrive()
		r.see("Each wave now takes.*")
		r.press(widget.KeyPageDown)
		r.see("2 of 3.*")
	}
}
