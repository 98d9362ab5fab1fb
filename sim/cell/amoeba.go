package cell

import (
	"dictyscope/sim/scenario"
)

// amoeba is the three-state cell of Erban and Othmer, §2.2-2.4. It remembers
// the signal as z₂ and its gradient as q, and is excited by z₁, the excess of
// the signal over that memory:
//
//	dz₂/dt = (S − z₂)/τ_a      dq/dt = (∇S − q)/τ_a      dz₁/dt = (S − z₂ − z₁)/τ_e
//
// z₁ decides when the cell moves, and q where to: see [motility].
type amoeba struct {
	motility
	receptor
}

// An amoeba's inner variables.
const (
	z1 = iota
	z2
	qx
	qy
	amoebaInner
)

func init() {
	models[scenario.Amoeba] = func(s scenario.Scenario) Model { return &amoeba{motility: motility{s: s}} }
}

func (*amoeba) Inner() int { return amoebaInner }

func (a *amoeba) SetStep(h float64) {
	a.receptor = newReceptor(a.s, h)
	a.setStep(h)
}

// Start leaves the cells at rest, unpolarized and adapted to the signal.
func (*amoeba) Start(b *Block, m *Moment) {
	b.Inner[z2] = m.sense(b).S
	depolarize(b)
}

func (a *amoeba) Step(b *Block, m *Moment) {
	// Each line turns what the cell senses into its response, averaged over the step.
	at := m.sense(b)
	a.adaptation.follow(&b.Inner[qx], &at.GX)
	a.adaptation.follow(&b.Inner[qy], &at.GY)
	a.excite(&b.Inner[z1], &b.Inner[z2], &at.S)
	a.respond(b, m, &at.S, &at.GX, &at.GY)
}

func (*amoeba) Rebase(b *Block, before, after *Moment) {
	shift(&b.Inner[z2], &before.sense(b).S, &after.sense(b).S)
}
