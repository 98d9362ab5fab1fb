package relay

import (
	"math"

	"dictyscope/sim/cell"
	"dictyscope/sim/field"
	"dictyscope/sim/internal/state"
)

// chemistry is the relay of one block of cells. A cell has the share ρ of its
// receptors active, and holds the cAMP β:
//
//	dρ/dt = 0.09·(−ρ(1 + 18.5g)/(1 + g) + (1 − ρ)(10 + 0.925g)/(1 + 10g))
//	dβ/dt = 1650·σ·(10⁻⁴ + Y²)/(0.2575 + Y²) − 2.6β      Y = ρg/(1 + g)
type chemistry struct {
	rho, beta field.Lane
	rank      field.Lane // a cell is eager if this is below the eager share
	places    [field.Width]place
}

const (
	restingRho = 0.9
	spentRho   = 0.1

	// trace is a source too faint to matter, which keeps what decays from turning denormal.
	trace = 1e-12
)

func (c *chemistry) start(b *cell.Block, dice cell.Dice) {
	dice.Roll(b, &c.rank)
	for i := range c.rho {
		c.rho[i] = restingRho
	}
}

func (c *chemistry) code(coder *state.Coder) {
	state.Within(coder, 0, 1, c.rho[:])
	state.Within(coder, 0, 1e5, c.beta[:])
	state.Within(coder, 0, 1, c.rank[:])
}

var ones = func() (l field.Lane) {
	for i := range l {
		l[i] = 1
	}
	return l
}()

// locate finds a block's cells on the grid, and counts them into the worker's ledger.
func (m *Medium) locate(worker, block int) {
	b := &m.blocks[block]
	places := m.cells[block].places[:b.Count]
	for i := range places {
		places[i] = m.grid.locate(b.X[i], b.Y[i])
	}
	m.grid.scatter(m.ledgers[worker], places, &ones)
}

// react takes one step of a block's chemistry, and deposits its β in the worker's ledger.
func (m *Medium) react(worker, block int) {
	c, v, h := &m.cells[block], &m.s.Relay, m.step
	places := c.places[:m.blocks[block].Count]
	var outside field.Lane
	m.grid.gather(m.g, places, &outside)
	k := kinetics{
		wears: 0.09 * h, keeps: 1 - float32(2.6*h), eager: float32(v.EagerShare),
		makes: [2]float32{float32(1650*v.Secretion) * h, float32(1650*v.EagerSecretion) * h},
	}
	k.step(c, &outside)
	m.grid.scatter(m.ledgers[worker], places, &c.beta)
}

// kinetics has the rates of the chemistry, times its step.
type kinetics struct {
	wears, keeps float32
	eager        float32    // the share
	makes        [2]float32 // for a usual cell, and for an eager one
}

func (k *kinetics) stepGo(c *chemistry, outside *field.Lane) {
	for i, g := range outside {
		rho := c.rho[i]
		free := rho / (1 + g)
		loss := float32(free * (1 + float32(18.5*g)))
		gain := (1 - rho) * (10 + float32(0.925*g)) / (1 + float32(10*g))
		c.rho[i] = rho + float32(k.wears*(gain-loss))
		y := float32(free * g)
		y2 := float32(y * y)
		made := k.makes[math.Float32bits(c.rank[i]-k.eager)>>31] * (1e-4 + y2) / (0.2575 + y2)
		c.beta[i] = float32(k.keeps*c.beta[i]) + trace + made
	}
}
