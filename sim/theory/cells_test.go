package theory_test

import (
	"math"
	"slices"
	"sort"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"dictyscope/sim"
	"dictyscope/sim/internal/trial"
	"dictyscope/sim/scenario"
	"dictyscope/sim/theory"
)

// Settings that many tests share.
const (
	released = "signal=gradient start=center dish_radius=0 "
	unequal  = "lambda0=0.7 lambda1=0.4 lambda2=1.9 lambda3=0.6 tau_d=0.8 tau_a=0.3 b1_factor=0.5 b2_factor=1.6 b3_factor=0.2 "
)

// slopes runs cells on from one time to another, and returns how fast the mean of x and the spread grew.
func slopes(w *sim.World, from, to float64) (speed, widening float64) {
	before, after := trial.RunUntil(w, from), trial.RunUntil(w, to)
	return (after.MeanX - before.MeanX) / (to - from), (after.Spread - before.Spread) / (to - from)
}

// measuredDrift simulates the cells of s in the open, and averages their drift
// over some periods once the signal has reached them all and they have settled.
func measuredDrift(t *testing.T, s scenario.Scenario, cells, periods int) float64 {
	t.Helper()
	const radius, settling = 12, 30
	s.Cells, s.DishRadius, s.Start = cells, 0, scenario.Uniform
	wait := float64(settling)
	if s.Signal == scenario.Wave {
		s.DishRadius, wait = radius, wait+radius/s.Wave.Speed
	}
	w, first, sum := trial.Start(t, s, 0), math.Ceil(wait/s.Wave.Period), 0.0
	for i := range periods {
		sum += trial.RunUntil(w, (first+float64(i+1))*s.Wave.Period).Drift
	}
	return sum / float64(periods)
}

// gap is the largest difference between the shares of the cells that lie to the
// left of a point, in the profile and in the world: Kolmogorov's distance.
func gap(p theory.Profile, w *sim.World) float64 {
	var xs []float64
	for _, b := range w.Blocks() {
		for _, x := range b.X[:b.Count] {
			xs = append(xs, float64(x))
		}
	}
	slices.Sort(xs)
	width, left, worst := p.X[1]-p.X[0], 0.0, 0.0
	for i, x := range p.X {
		left += width * p.Density[i]
		worst = max(worst, math.Abs(left-float64(sort.SearchFloat64s(xs, x+width/2))/float64(len(xs))))
	}
	return worst
}

// chance is the gap that that many cells exceed once in a thousand runs, if the profile is exact.
func chance(cells int) float64 { return 1.95 / math.Sqrt(float64(cells)) }

type solver interface {
	Solve(minutes float64) (theory.Profile, error)
}

func solve(t *testing.T, equations solver, minutes float64) theory.Profile {
	t.Helper()
	p, err := equations.Solve(minutes)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// statistics returns a profile's total, mean and variance.
func statistics(p theory.Profile) (total, mean, variance float64) {
	mean, variance = stat.PopMeanVariance(p.X, p.Density)
	return (p.X[1] - p.X[0]) * floats.Sum(p.Density), mean, variance
}
