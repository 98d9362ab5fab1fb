package cell

import (
	"dictyscope/sim/field"
	"dictyscope/sim/internal/exact"
	"dictyscope/sim/scenario"
)

// walker is the velocity-jump process of §1.1. It keeps its speed s, and turns at
// rate λ. The paper fixes only two moments of a turn, the persistence ψ and the
// bias χ. This is the simplest kernel that has them: with chance ψ the walker
// keeps its heading, with chance χ it heads straight up the gradient, and
// otherwise, or where there is no gradient, it heads anywhere.
type walker struct {
	s     scenario.Scenario
	turns float32 // the chance of a new heading in one step
}

// A walker's inner variables are its heading, which a speed of 0 must not erase.
const (
	headingX = iota
	headingY
	walkerInner
)

func init() {
	models[scenario.Walker] = func(s scenario.Scenario) Model { return &walker{s: s} }
}

func (*walker) Inner() int { return walkerInner }

// rate is λ₀ = λ(1 − ψ), at which the heading really changes.
func (w *walker) rate() float64 { return w.s.Walker.TurnRate * (1 - w.s.Walker.Persistence) }

func (w *walker) LongestStep(l field.Limits) float64 {
	return min(passingStep(l, w.s.Walker.Speed), likeliest/w.rate())
}

func (w *walker) SetStep(h float64) { w.turns = float32(exact.Rise(float64(w.rate() * h))) }

func (w *walker) Start(b *Block, m *Moment) {
	for i, angle := range m.roll(b, 0) {
		headAt(b, i, angle)
	}
	w.walk(b)
}

func (w *walker) Step(b *Block, m *Moment) {
	at, draw, angle := m.sense(b), m.roll(b, 0), m.roll(b, 1)
	uphill := w.turns * float32(w.s.Walker.Bias/(1-w.s.Walker.Persistence))
	for i := range field.Width {
		if draw[i] >= w.turns {
			continue
		}
		if slope := exact.Norm(at.GX[i], at.GY[i]); draw[i] < uphill && slope > faintest {
			b.Inner[headingX][i], b.Inner[headingY][i] = at.GX[i]/slope, at.GY[i]/slope
		} else {
			headAt(b, i, angle[i])
		}
	}
	w.walk(b)
}

// faintest is the least gradient, in 1/mm, that has a direction.
const faintest = 1e-9

func headAt(b *Block, i int, turns float32) {
	cos, sin := exact.Turn(float64(turns))
	b.Inner[headingX][i], b.Inner[headingY][i] = float32(cos), float32(sin)
}

func (w *walker) walk(b *Block) {
	speed := float32(w.s.Walker.Speed)
	for i := range field.Width {
		b.VX[i], b.VY[i] = speed*b.Inner[headingX][i], speed*b.Inner[headingY][i]
	}
}

// Rebase has nothing to do: a walker does not remember the signal.
func (*walker) Rebase(_ *Block, _, _ *Moment) {}
