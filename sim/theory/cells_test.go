package theory_test

import (
	"math"
	"strings"
	"testing"

	"dictyscope/sim"
	"dictyscope/sim/measure"
	"dictyscope/sim/scenario"
)

// Settings that many tests share.
const (
	released = "signal=gradient start=center dish_radius=0 "
	unequal  = "lambda0=0.7 lambda1=0.4 lambda2=1.9 lambda3=0.6 tau_d=0.8 tau_a=0.3 b1_factor=0.5 b2_factor=1.6 b3_factor=0.2 "
)

// settings reads KEY=VALUE pairs.
func settings(text string) scenario.Scenario {
	s := scenario.Default()
	for pair := range strings.FieldsSeq(text) {
		key, value, _ := strings.Cut(pair, "=")
		if _, err := s.Assign(key, value); err != nil {
			panic(err)
		}
	}
	return s
}

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %.6g, want %.6g ± %.2g", what, got, want, tolerance)
	}
}

func start(t *testing.T, s scenario.Scenario) *sim.World {
	t.Helper()
	w, err := sim.New(s, 0)
	if err != nil {
		t.Fatal(err)
	}
	return w
}

func runUntil(w *sim.World, minutes float64) measure.Summary {
	w.Advance(int64(math.Round(minutes/w.Scenario().DT)) - w.Step())
	return w.Summary()
}

// measuredDrift simulates the cells of s in the open, and averages their drift
// over some periods once the signal has reached them all and they have settled.
func measuredDrift(t *testing.T, s scenario.Scenario, cells, periods int) float64 {
	t.Helper()
	const radius, settling = 12, 30
	s.Cells, s.DishRadius, s.Start = cells, 0, scenario.Uniform
	wait := float64(settling)
	if s.Signal == scenario.Wave {
		s.DishRadius, wait = radius, wait+radius/s.Wave.Speed
	}
	w, first, sum := start(t, s), math.Ceil(wait/s.Wave.Period), 0.0
	for i := range periods {
		sum += runUntil(w, (first+float64(i+1))*s.Wave.Period).Drift
	}
	return sum / float64(periods)
}
