package cell

import (
	"dictyscope/sim/field"
	"dictyscope/sim/internal/exact"
	"dictyscope/sim/scenario"
)

// relaxation is the cell with no inner state of §2.1. Its velocity turns toward the gradient:
//
//	dv/dt = (g − v)/τ_v      g = s₀∇S/(c_s + |∇S|)
//
// τ_v has one value where the signal is rising, and another elsewhere. If they
// are equal, the cell follows a wave's back for longer than it met the front,
// and ends at the rim.
type relaxation struct {
	forgetful
	s               scenario.Scenario
	rising, falling lag
	noise           noise
}

func init() {
	models[scenario.Relaxation] = func(s scenario.Scenario) Model { return &relaxation{s: s} }
}

func (r *relaxation) LongestStep(l field.Limits) float64 {
	// g switches on and off with the wave's edges, which coarser steps would make the cells lock to.
	return min(passingStep(l, r.s.Relaxation.Speed)/4, likeliest/r.s.Noise.Rate)
}

func (r *relaxation) SetStep(h float64) {
	v := r.s.Relaxation
	r.rising, r.falling, r.noise = newLag(v.TauRising, h), newLag(v.TauFalling, h), newNoise(r.s, h)
}

// Start leaves v = 0.
func (*relaxation) Start(*Block, *Moment) {}

func (r *relaxation) Step(b *Block, m *Moment) {
	at, trend := m.sense(b), &m.spare[0]
	m.Field.Trend(&b.X, &b.Y, at, trend)
	turning := func(i int) lag {
		if trend[i] > 0 {
			return r.rising
		}
		return r.falling
	}
	speed, half := float32(r.s.Relaxation.Speed), float32(r.s.Relaxation.HalfGradient)
	for i := range field.Width {
		gain, turn := speed/(half+exact.Norm(at.GX[i], at.GY[i])), turning(i).closes
		b.VX[i] += float32(turn * (float32(gain*at.GX[i]) - b.VX[i]))
		b.VY[i] += float32(turn * (float32(gain*at.GY[i]) - b.VY[i]))
	}
	r.noise.kick(b, m, turning)
}
