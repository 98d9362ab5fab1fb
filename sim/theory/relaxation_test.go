package theory_test

import (
	"math"
	"testing"

	"dictyscope/sim/internal/trial"
	"dictyscope/sim/theory"
)

const (
	relaxing = released + "model=relaxation gradient.slope=1 "
	figure4  = relaxing + "relaxation.tau_falling=1 noise.rate=1 noise.speed=0.001 "

	// Here g² is a quarter of τλv₀²/4, so closure (i) is stable.
	jostled = relaxing + "relaxation.tau_falling=1.5 noise.rate=2.4 noise.speed=0.01 relaxation.speed=0.00474 "
)

func TestMeanAndSpreadOfRelaxingCells(t *testing.T) {
	for _, text := range []string{figure4, jostled} {
		s := trial.Settings(text + "cells=20000")
		w, tau := trial.Start(t, s, 0), s.Relaxation.TauFalling
		speed, widening := slopes(w, 15, 75)
		trial.Near(t, "speed over theory", 1000*speed/predicted(t, text), 1, 0.01)
		trial.Near(t, "slope of σ² over closure (ii)", widening/theory.SpreadRate(s, theory.ByFlux), 1, 0.03)
		trial.Near(t, "closure (ii)", theory.SpreadRate(s, theory.ByFlux), tau*tau*s.Noise.Rate*s.Noise.Speed*s.Noise.Speed, 1e-15)
		for _, closure := range []theory.Closure{theory.ByDensity, theory.ByFlux} {
			g := predicted(t, text) / 1000
			trial.Near(t, "mean at 2 min", theory.Flux(s, closure).MeanX(2), g*(2+tau*math.Expm1(-2/tau)), 1e-12)
		}
	}
	if rate := theory.SpreadRate(trial.Settings(figure4), theory.ByDensity); rate >= 0 {
		t.Errorf("closure (i) spreads the cells of Fig. 4 at %v mm²/min; it should shrink them", rate)
	}
}

// The variance along x grows at the rate of σ², less the τ²λv₀²/2 that belongs to y.
func TestProfilesSpreadAtTheClosedFormRate(t *testing.T) {
	s := trial.Settings(jostled)
	for _, closure := range []theory.Closure{theory.ByDensity, theory.ByFlux} {
		_, _, early := statistics(solve(t, theory.Flux(s, closure), 40))
		_, _, late := statistics(solve(t, theory.Flux(s, closure), 80))
		want := theory.SpreadRate(s, closure) - theory.SpreadRate(s, theory.ByFlux)/2
		trial.Near(t, "slope over the closed form", (late-early)/40/want, 1, 0.02)
	}
}

func TestOnlyClosureTwoMatchesTheProfileOfCells(t *testing.T) {
	const minutes = 100
	s := trial.Settings(jostled + "cells=20000")
	w := trial.Start(t, s, 0)
	trial.RunUntil(w, minutes)
	trial.Near(t, "gap of closure (ii)", gap(solve(t, theory.Flux(s, theory.ByFlux), minutes), w), 0, chance(s.Cells))
	if narrow := gap(solve(t, theory.Flux(s, theory.ByDensity), minutes), w); narrow < chance(s.Cells) {
		t.Errorf("closure (i) should be too narrow, but its gap is %v", narrow)
	}
}

// The two have different schemes, so each checks the other.
func TestHyperbolicEquationEqualsClosureOne(t *testing.T) {
	s := trial.Settings(jostled)
	one, two := solve(t, theory.Hyperbolic(s), 30), solve(t, theory.Flux(s, theory.ByDensity), 30)
	_, mean1, variance1 := statistics(one)
	_, mean2, variance2 := statistics(two)
	trial.Near(t, "ratio of the means", mean1/mean2, 1, 0.001)
	trial.Near(t, "ratio of the variances", variance1/variance2, 1, 0.005)
}

func TestClosureOneIsUnstableWhenCellsOutrunTheirNoise(t *testing.T) {
	for share, want := range map[float64]bool{0.97: false, 1.03: true} {
		s := trial.Settings(jostled)
		s.Relaxation.Speed = share * math.Sqrt(s.Relaxation.TauFalling*s.Noise.Rate) * s.Noise.Speed / 2
		system, equation := solve(t, theory.Flux(s, theory.ByDensity), 1), solve(t, theory.Hyperbolic(s), 1)
		if system.Unstable != want || equation.Unstable != want {
			t.Errorf("at %v of the limit, unstable is %v and %v", share, system.Unstable, equation.Unstable)
		}
		if solve(t, theory.Flux(s, theory.ByFlux), 1).Unstable {
			t.Errorf("at %v of the limit, closure (ii) is unstable", share)
		}
	}
}

func TestBothClosuresDriftLikeCellsInWaves(t *testing.T) {
	for _, text := range []string{"model=relaxation", "model=relaxation relaxation.tau_falling=0.5"} {
		for _, closure := range []theory.Closure{theory.ByDensity, theory.ByFlux} {
			// They differ from the exact drift by about s₀/c, which is 5%.
			trial.Near(t, text, theory.Flux(trial.Settings(text), closure).WaveDrift()/predicted(t, text), 1, 0.05)
		}
	}
}
