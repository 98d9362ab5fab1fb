package theory_test

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"

	"dictyscope/sim/internal/trial"
	"dictyscope/sim/theory"
)

const bacteria = released + "model=bacterium bacterium.speed=0.13 bacterium.turn_rate=1.4 gradient.slope=1.2 b=3 tau_a=0.4 tau_e=0.15 "

func TestKellerSegelMatchesBacteria(t *testing.T) {
	const minutes = 150
	s := trial.Settings(bacteria + "cells=20000")
	w := trial.Start(t, s, 0)
	trial.RunUntil(w, minutes)
	trial.Near(t, "gap", gap(solve(t, theory.KellerSegel(s), minutes), w), 0, chance(s.Cells))

	s.TauE = 0
	if wrong := gap(solve(t, theory.KellerSegel(s), minutes), w); wrong < 3*chance(s.Cells) {
		t.Errorf("a χ without τ_e would pass too: its gap is %v", wrong)
	}
}

func TestKellerSegelIsADriftingGaussian(t *testing.T) {
	const minutes, diffusion = 60, 0.13 * 0.13 / (2 * 1.4)
	s := trial.Settings(bacteria)
	p := solve(t, theory.KellerSegel(s), minutes)
	exact := distuv.Normal{Mu: theory.Sensitivity(s) * s.Gradient.Slope * minutes, Sigma: math.Sqrt(2 * diffusion * minutes)}
	worst := 0.0
	for i, x := range p.X {
		worst = max(worst, math.Abs(p.Density[i]-exact.Prob(x)))
	}
	trial.Near(t, "largest error over the peak", worst/exact.Prob(exact.Mu), 0, 0.005)
	if p.Unstable || p.Coarse {
		t.Errorf("unstable %v, coarse %v", p.Unstable, p.Coarse)
	}
}
