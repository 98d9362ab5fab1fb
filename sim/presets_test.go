package sim_test

import (
	"flag"
	"fmt"
	"slices"
	"testing"

	"dictyscope/sim/internal/trial"
	"dictyscope/sim/measure"
)

var long = flag.Bool("long", false, "also run the studies of docs/relay.md, which take about ten minutes")

func needLong(t *testing.T) {
	if !*long {
		t.Skip("run it with -long")
	}
}

func TestStudySeeds(t *testing.T) {
	needLong(t)
	oneMound := func(s measure.Summary) bool { return s.Mounds == 1 && s.InMound > 0.8 }
	for _, c := range []struct {
		preset  string
		minutes float64
		works   func(measure.Summary) bool
	}{
		{"streams", 600, oneMound},
		{"spiral", 600, oneMound},
		{"territories", 700, func(s measure.Summary) bool { return s.Mounds > 1 && s.InMound > 0.5 }},
	} {
		failures := 0
		for seed := 1; seed <= 10; seed++ {
			w := startPreset(t, c.preset, fmt.Sprint("seed=", seed))
			verdicts := verdictsUntil(w, c.minutes)
			s, flickers := w.Summary(), len(slices.Compact(slices.Sorted(slices.Values(verdicts)))) < len(verdicts)
			if flickers || !c.works(s) {
				failures++
			}
			t.Logf("%s, seed %d: %.0f%% in %d mounds, gathered at %.0f min; period %.2f, speed %.3f; verdicts %v",
				c.preset, seed, 100*s.InMound, s.Mounds, w.Log().Arrival().Time, s.Period, s.WaveSpeed, verdicts)
		}
		if failures > 1 {
			t.Errorf("%s fails for %d seeds in 10", c.preset, failures)
		}
	}
}

// Half the grid makes the chemistry take a quarter of the step.
func TestStudyGrid(t *testing.T) {
	needLong(t)
	for _, preset := range []string{"streams", "spiral"} {
		var periods, speeds []float64
		for _, text := range []string{"", "relay.grid=0.025 dt=0.025", "relay.grid=0.0125 dt=0.00625", "dt=0.005"} {
			period, speed := timeWaves(t, startPreset(t, preset, text), 25, 42)
			t.Logf("%s %s: period %.3f min, speed %.4f mm/min", preset, text, period, speed)
			periods, speeds = append(periods, period), append(speeds, speed)
		}
		trial.Near(t, preset+": period on half the grid, over the usual", periods[1]/periods[0], 1, 0.1)
		trial.Near(t, preset+": speed on half the grid, over the usual", speeds[1]/speeds[0], 1, 0.1)
	}
}
