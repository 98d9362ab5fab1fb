package sim_test

import (
	"encoding/csv"
	"os"
	"strconv"
	"strings"
	"testing"

	"dictyscope/sim"
	"dictyscope/sim/cell"
	"dictyscope/sim/internal/trial"
)

func start(t testing.TB, text string) *sim.World {
	t.Helper()
	return trial.Start(t, trial.Settings(text), 0)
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
		s := trial.RunUntil(worlds[text], until)
		got := map[string]float64{
			"mean_radius_mm": s.MeanRadius, "within_1mm": s.Within1mm, "mean_x_mm": s.MeanX,
			"mpc": s.States[cell.MPC], "rpc": s.States[cell.RPC], "ruc": s.States[cell.RUC],
		}
		trial.Near(t, name+" "+column, got[column], number(row[5]), number(row[6]))
	}
	if len(worlds) == 0 {
		t.Error("no row was checked")
	}
}
