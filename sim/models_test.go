package sim_test

import (
	"math"
	"testing"

	"dictyscope/sim/cell"
	"dictyscope/sim/internal/trial"
)

// The two draw the same random numbers, so they agree far more closely than two seeds do.
func TestMembraneAgreesWithAmoeba(t *testing.T) {
	for _, text := range []string{"", "tau_e=0.4 tau_a=1.2 b=3", "tau_a=0", "signal=gradient gradient.slope=0.7"} {
		amoeba := trial.RunUntil(start(t, "cells=1000 "+text), 70)
		membrane := trial.RunUntil(start(t, "cells=1000 model=membrane "+text), 70)
		trial.Near(t, text+" drift", membrane.Drift, amoeba.Drift, 0.05)
		trial.Near(t, text+" mean radius", membrane.MeanRadius, amoeba.MeanRadius, 0.002)
		trial.Near(t, text+" share moving", membrane.States[cell.MPC], amoeba.States[cell.MPC], 0.01)
	}
}

func TestModelsWithoutRestAlwaysMove(t *testing.T) {
	for _, model := range []string{"relaxation", "walker", "bacterium"} {
		trial.Near(t, model+" share moving", trial.RunUntil(start(t, "cells=300 model="+model), 20).States[cell.MPC], 1, 0)
	}
}

func TestOtherModelsDoNotDependOnTheStep(t *testing.T) {
	for _, text := range []string{
		"model=relaxation cells=1000", "model=relaxation relaxation.tau_rising=0.001 relaxation.tau_falling=0.001 cells=1000",
		"model=walker walker.turn_rate=30 walker.bias=0.6 walker.speed=0.03 cells=1000",
	} {
		text += " dish_radius=3"
		fine := meanDrift(start(t, text+" dt=0.005"), 3)
		trial.Near(t, text+" drift at dt = 0.5", meanDrift(start(t, text+" dt=0.5"), 3), fine, 0.05+0.02*math.Abs(fine))
	}
}
