package sim_test

import (
	"encoding/csv"
	"math"
	"os"
	"strconv"
	"strings"
	"testing"

	"dictyscope/sim"
	"dictyscope/sim/cell"
	"dictyscope/sim/measure"
	"dictyscope/sim/scenario"
)

// settings returns the default scenario changed by "key=value key=value …".
func settings(t testing.TB, text string) scenario.Scenario {
	t.Helper()
	return changed(t, scenario.Default(), text)
}

func changed(t testing.TB, s scenario.Scenario, text string) scenario.Scenario {
	t.Helper()
	for _, pair := range strings.Fields(text) {
		key, value, _ := strings.Cut(pair, "=")
		if _, err := s.Assign(key, value); err != nil {
			t.Fatal(err)
		}
	}
	return s
}

func start(t testing.TB, text string) *sim.World {
	t.Helper()
	return startOn(t, text, 0)
}

func startOn(t testing.TB, text string, threads int) *sim.World {
	t.Helper()
	w, err := sim.New(settings(t, text), threads)
	if err != nil {
		t.Fatal(err)
	}
	return w
}

func runUntil(w *sim.World, minutes float64) measure.Summary {
	w.Advance(int64(math.Round(minutes/w.Scenario().DT)) - w.Step())
	return w.Summary()
}

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	report := t.Logf
	if !(math.Abs(got-want) <= tolerance) {
		report = t.Errorf
	}
	report("%s = %.5g, want %.5g ± %.2g", what, got, want, tolerance)
}

// TestExpected holds the program to the results of an independent, slow simulation.
func TestExpected(t *testing.T) {
	table, err := os.ReadFile("testdata/expected.tsv")
	if err != nil {
		t.Fatal(err)
	}
	reader := csv.NewReader(strings.NewReader(string(table)))
	reader.Comma = '\t'
	rows, err := reader.ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	number := func(text string) float64 {
		v, err := strconv.ParseFloat(text, 64)
		if err != nil {
			t.Fatal(err)
		}
		return v
	}
	worlds := map[string]*sim.World{} // rows with the same settings share a run
	for _, row := range rows[1:] {
		name, text, until, column := row[0], row[1]+" cells="+row[2], number(row[3]), row[4]
		if worlds[text] == nil {
			worlds[text] = start(t, text)
		}
		s := runUntil(worlds[text], until)
		got := map[string]float64{
			"mean_radius_mm": s.MeanRadius, "within_1mm": s.Within1mm, "mean_x_mm": s.MeanX,
			"mpc": s.States[cell.MPC], "rpc": s.States[cell.RPC], "ruc": s.States[cell.RUC],
		}
		near(t, name+" "+column, got[column], number(row[5]), number(row[6]))
	}
	if len(worlds) == 0 {
		t.Error("no row was checked")
	}
}
