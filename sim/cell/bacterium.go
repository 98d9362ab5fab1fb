package cell

import (
	"math"

	"dictyscope/sim/field"
	"dictyscope/sim/scenario"
)

// bacterium is the run-and-tumble cell of §1.1. It runs along x at ±s, and
// reverses at rate λ₀ − b·z₁, where z₁ is the excitation of its one [receptor].
// It cannot sense a gradient, only that things are getting better.
type bacterium struct {
	s scenario.Scenario
	receptor
	base, bias float32 // rate × step = base − bias·z₁
}

// A bacterium's inner variables are an amoeba's z₁ and z₂, and its direction, ±1.
const (
	direction = z2 + 1 + iota
	bacteriumInner
)

func init() {
	models[scenario.Bacterium] = func(s scenario.Scenario) Model { return &bacterium{s: s} }
}

func (*bacterium) Inner() int { return bacteriumInner }

func (c *bacterium) LongestStep(l field.Limits) float64 {
	v := c.s.Bacterium
	fastest := v.TurnRate + float64(math.Abs(c.s.B)*greatestExcitation(l, c.s.TauA, v.Speed))
	// A reversal undoes a run twice as fast as a stop would.
	step := min(passingStep(l, v.Speed), likeliest/2/fastest)
	return responding(step, excitationLag(&c.s))
}

func (c *bacterium) SetStep(h float64) {
	c.receptor, c.base, c.bias = newReceptor(c.s, h), float32(c.s.Bacterium.TurnRate*h), float32(c.s.B*h)
}

func (c *bacterium) Start(b *Block, m *Moment) {
	b.Inner[z2] = m.sense(b).S
	for i, draw := range m.roll(b, 0) {
		b.Inner[direction][i] = float32(2*int(2*draw) - 1)
		b.VX[i] = float32(c.s.Bacterium.Speed) * b.Inner[direction][i]
	}
}

func (c *bacterium) Step(b *Block, m *Moment) {
	excitation, draw, speed := &m.sense(b).S, m.roll(b, 0), float32(c.s.Bacterium.Speed)
	c.excite(&b.Inner[z1], &b.Inner[z2], excitation)
	for i := range field.Width {
		// With k = rate × step, the chance k/(1 + k) of an odd number of reversals gives the exact diffusion.
		if k := c.base - float32(c.bias*excitation[i]); k > 0 && draw[i]*(1+k) < k {
			b.Inner[direction][i] = -b.Inner[direction][i]
		}
		b.VX[i] = speed * b.Inner[direction][i]
	}
}

func (*bacterium) Rebase(b *Block, before, after *Moment) {
	shift(&b.Inner[z2], &before.sense(b).S, &after.sense(b).S)
}
