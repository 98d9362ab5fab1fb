// Package trial sets up the experiments of the tests, and checks their results.
package trial

import (
	"math"
	"strings"
	"testing"

	"dictyscope/sim"
	"dictyscope/sim/measure"
	"dictyscope/sim/scenario"
)

// Settings returns the default scenario changed by "key=value key=value …". It panics on a bad pair.
func Settings(text string) scenario.Scenario { return Changed(scenario.Default(), text) }

// Changed is [Settings] from another scenario.
func Changed(s scenario.Scenario, text string) scenario.Scenario {
	for pair := range strings.FieldsSeq(text) {
		key, value, _ := strings.Cut(pair, "=")
		if _, err := s.Assign(key, value); err != nil {
			panic(err)
		}
	}
	return s
}

// Start makes a world. With threads = 0 it uses every core.
func Start(t testing.TB, s scenario.Scenario, threads int) *sim.World {
	t.Helper()
	w, err := sim.New(s, threads)
	if err != nil {
		t.Fatal(err)
	}
	return w
}

// RunUntil advances to the step that is nearest to that time.
func RunUntil(w *sim.World, minutes float64) measure.Summary {
	w.Advance(int64(math.Round(minutes/w.Scenario().DT)) - w.Step())
	return w.Summary()
}

// Near fails the test unless got is within the tolerance, and logs the numbers either way.
func Near(t testing.TB, what string, got, want, tolerance float64) {
	t.Helper()
	report := t.Logf
	if !(math.Abs(got-want) <= tolerance) {
		report = t.Errorf
	}
	report("%s = %.6g, want %.6g ± %.2g", what, got, want, tolerance)
}
