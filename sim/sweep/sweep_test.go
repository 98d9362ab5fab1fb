package sweep_test

import (
	"fmt"
	"testing"

	"dictyscope/sim/scenario"
	"dictyscope/sim/sweep"
)

func Example() {
	axis, _ := sweep.ParseAxis("b=0,2")
	grid, _ := sweep.NewGrid(scenario.Default(), []sweep.Axis{axis}, 2)
	for run := range grid.Runs() {
		fmt.Println(grid.At(run).B, grid.At(run).Seed)
	}
	// Output:
	// 0 1
	// 0 2
	// 2 1
	// 2 2
}

func TestRanges(t *testing.T) {
	for text, want := range map[string]string{
		"b=-0.3:0.3:0.1": "[-0.3 -0.2 -0.1 0 0.1 0.2 0.3]", "b=2:0:-0,75": "[2 1.25 0.5]", "cells=1000:3500:1000": "[1000 2000 3000]",
		"b=1:1:1": "[1]", "signal=gradient, wave": "[1 0]", "gamma=1e-5:3e-5:1e-5": "[1e-05 2e-05 3e-05]",
	} {
		if axis, err := sweep.ParseAxis(text); err != nil || fmt.Sprint(axis.Values) != want {
			t.Errorf("%s: %v, %v; want %s", text, axis.Values, err, want)
		}
	}
}
