package theory_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"dictyscope/sim/internal/trial"
	"dictyscope/sim/theory"
)

const walkers = released + "model=walker walker.speed=0.02 walker.turn_rate=1.3 walker.persistence=0.4 walker.bias=0.33 "

func TestWalkerMatchesCells(t *testing.T) {
	const cells = 50_000
	s := trial.Settings(walkers + fmt.Sprint("dt=0.02 cells=", cells))
	w := trial.Start(t, s, 0)
	for _, minutes := range []float64{1, 3, 20} {
		got := trial.RunUntil(w, minutes)
		meanX, spread := theory.WalkerOf(s).At(minutes)
		// The cells turn at the start of a step, and so half a step early.
		trial.Near(t, fmt.Sprint("mean at ", minutes), got.MeanX, meanX, 3*math.Sqrt(spread/cells)+s.Walker.Speed*s.DT/2)
		trial.Near(t, fmt.Sprint("spread over theory at ", minutes), got.Spread/spread, 1, 0.02)
	}
}

func TestWalkerLimits(t *testing.T) {
	w := theory.WalkerOf(trial.Settings(walkers))
	const s, rate, c, late = 0.02, 1.3 * 0.6, 0.33 / 0.6, 50
	meanX, spread := w.At(late)
	trial.Near(t, "late mean", meanX, s*c*(late-1/rate), 1e-12)
	trial.Near(t, "late spread", spread, 2*s*s/rate*((1-c*c)*late+(2.5*c*c-1)/rate), 1e-12)
	_, later := w.At(late + 1)
	trial.Near(t, "diffusion", w.Diffusion(), (later-spread)/4, 1e-12)

	w.TurnRate = 0
	meanX, spread = w.At(late)
	trial.Near(t, "mean with no turns", meanX, 0, 0)
	trial.Near(t, "spread with no turns", spread, s*late*s*late, 1e-12)
}

func TestFitFindsTheWalker(t *testing.T) {
	for _, text := range []string{"", "walker.persistence=0.1 walker.bias=0.15 gradient.slope=-1"} {
		s := trial.Settings(walkers + "cells=40000 " + text)
		w, truth := trial.Start(t, s, 0), theory.WalkerOf(s)
		var minutes, meanX, spread []float64
		for at := 0.0; at <= 40; at += 2 {
			now := trial.RunUntil(w, at)
			minutes, meanX, spread = append(minutes, at), append(meanX, now.MeanX), append(spread, now.Spread)
		}
		got, err := theory.Walker{Speed: truth.Speed, TurnRate: truth.TurnRate}.Fit(minutes, meanX, spread)
		if err != nil {
			t.Fatal(err)
		}
		// That many cells give the slope of the spread to about 1%.
		trial.Near(t, text+" persistence", got.Persistence, truth.Persistence, 0.03)
		trial.Near(t, text+" bias", got.Bias, truth.Bias, 0.01)
		trial.Near(t, text+" diffusion over the truth", got.Diffusion()/truth.Diffusion(), 1, 0.03)
	}
}

func TestFitRefusesWhatNoWalkerDoes(t *testing.T) {
	w, minutes := theory.Walker{Speed: 0.01, TurnRate: 1}, []float64{0, 10, 20, 30}
	line := func(slope float64) []float64 { return []float64{0, 10 * slope, 20 * slope, 30 * slope} }
	for want, slope := range map[string]struct{ meanX, spread float64 }{
		"faster than": {0.02, 2e-4}, "does not grow": {0, 0}, "for longer": {0, 1e-2}, "too slowly": {0, 1e-5},
	} {
		if _, err := w.Fit(minutes, line(slope.meanX), line(slope.spread)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
