package sim_test

import (
	"fmt"
	"math"
	"reflect"
	"strings"
	"testing"

	"dictyscope/sim"
	"dictyscope/sim/cell"
	"dictyscope/sim/internal/trial"
	"dictyscope/sim/scenario"
)

func Example() {
	s := scenario.Default()
	w, err := sim.New(s, 0)
	if err != nil {
		panic(err)
	}
	w.Advance(3000)
	fmt.Printf("after %.0f min the cells are %.1f mm from the source\n", w.Time(), w.Summary().MeanRadius)
	// Output: after 300 min the cells are 1.6 mm from the source
}

func sameCells(a, b *sim.World) bool {
	for i := range a.Blocks() {
		if !reflect.DeepEqual(a.Blocks()[i], b.Blocks()[i]) {
			return false
		}
	}
	return fmt.Sprint(a.Summary()) == fmt.Sprint(b.Summary())
}

func TestThreadsAndGroupingChangeNothing(t *testing.T) {
	s := trial.Settings("cells=3001 lambda1=5 noise.rate=1 tau_e=0.2")
	whole, _ := sim.New(s, 1)
	whole.Advance(300)
	for _, threads := range []int{2, 7} {
		w, _ := sim.New(s, threads)
		w.Advance(33)
		for w.Step() < 150 {
			w.Tick()
		}
		w.Tick()
		w.Advance(150)
		if !sameCells(whole, w) {
			t.Errorf("%d threads: %+v, want %+v", threads, w.Summary(), whole.Summary())
		}
	}
	s.Seed++
	other, _ := sim.New(s, 1)
	other.Advance(300)
	if sameCells(whole, other) {
		t.Error("another seed gave the same run")
	}
}

// If z₂ did not shift with S, doubling the waves would wake most cells at once.
func TestChangingTheWaveGivesNoKick(t *testing.T) {
	w := start(t, "cells=20000 b=5")
	before := trial.RunUntil(w, 50).States[cell.MPC]
	s := w.Scenario()
	s.Wave.Period = 20
	if err := w.Apply(s); err != nil {
		t.Fatal(err)
	}
	trial.Near(t, "share moving a step later", trial.RunUntil(w, 50.1).States[cell.MPC], before, 0.01)
}

func TestApplyRefuses(t *testing.T) {
	w := start(t, "cells=10")
	restart, illegal := w.Scenario(), w.Scenario()
	restart.Cells, illegal.TauA = 11, math.NaN()
	for want, s := range map[string]scenario.Scenario{"cells cannot change": restart, "tau_a must be": illegal} {
		if err := w.Apply(s); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if w.Scenario() != trial.Settings("cells=10") {
		t.Error("a refused change was applied")
	}
}

func TestWarnsWhenAStepCannotBeSplitEnough(t *testing.T) {
	if got := start(t, "cells=1 lambda0=100 lambda2=100").Warning(); got != "" {
		t.Errorf("fast rates that can be met: %q", got)
	}
	if got := start(t, "cells=1 wave.speed=0.01 wave.period=0.5 gamma=1").Warning(); !strings.Contains(got, "accuracy") {
		t.Errorf("cells that outrun the waves: %q", got)
	}
}
