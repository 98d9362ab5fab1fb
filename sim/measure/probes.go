package measure

import (
	"math"
	"slices"

	"dictyscope/sim/internal/state"
	"dictyscope/sim/relay"
)

// probes time relayed waves on a lattice over the dish. A front arrives where S
// rises through a threshold. The period is the median time between two arrivals
// at a probe, and the speed the median of 1/|∇(time of arrival)|.
type probes struct {
	medium  *relay.Medium
	across  int
	stride  int       // sites from one probe to the next
	arrived []float64 // the time of the last front, or never
	gap     []float64 // since the one before it, or 0
	armed   []uint8   // 1 once the last wave has passed
	scratch []float64
}

const (
	probeSpacing = 0.2 // mm
	rising       = 0.25
	passed       = 0.15
	never        = -1e9
)

// patience is how many minutes without a front mean that there are no waves.
func (p *probes) patience() float64 { return max(25, 1.25*p.medium.Pace()) }

func newProbes(m *relay.Medium) probes {
	grid := m.Map()
	p := probes{medium: m, stride: max(1, int(math.Round(probeSpacing/grid.Spacing)))}
	p.across = (grid.Side-1)/p.stride + 1
	n := p.across * p.across
	p.arrived, p.gap, p.armed, p.scratch = slices.Repeat([]float64{never}, n), make([]float64, n), make([]uint8, n), make([]float64, 0, n)
	return p
}

// listen notes the fronts of the tick of h minutes that ended at time t.
func (p *probes) listen(t, h float64) {
	grid := p.medium.Map()
	for i := range p.armed {
		x, y := i%p.across*p.stride, i/p.across*p.stride
		now, before := grid.Now[y*grid.Side+x], grid.Earlier[y*grid.Side+x]
		if now < passed {
			p.armed[i] = 1
		} else if now >= rising && p.armed[i] == 1 {
			p.armed[i] = 0
			// What spreads from a pipette or a pacemaker is no relayed wave.
			if p.medium.NearSource(grid.Place(x, y)) {
				continue
			}
			at := t - float64(h*float64((now-rising)/max(now-before, now-rising, 1e-9)))
			if p.gap[i] = 0; p.arrived[i] != never {
				p.gap[i] = at - p.arrived[i]
			}
			p.arrived[i] = at
		}
	}
}

// take fills in the parts of now that tell of the waves.
func (p *probes) take(now *Summary) {
	grid, since := p.medium.Map(), now.Time-p.patience()
	gaps := p.scratch[:0]
	for i, at := range p.arrived {
		if at > since && p.gap[i] > 0 {
			gaps = append(gaps, p.gap[i])
		}
	}
	now.Period = median(gaps)

	// Neighbors whose arrivals are further apart than this met different waves.
	const sameWave = 2.5
	speeds, spacing := p.scratch[:0], float64(p.stride)*grid.Spacing
	for i, at := range p.arrived[:len(p.arrived)-p.across] {
		dx, dy := p.arrived[i+1]-at, p.arrived[i+p.across]-at
		if lag := math.Sqrt(float64(dx*dx) + float64(dy*dy)); at > since && lag > 1e-6 && lag < sameWave {
			speeds = append(speeds, spacing/lag)
		}
	}
	now.WaveSpeed = median(speeds)
}

// median is NaN for too few values to trust.
func median(values []float64) float64 {
	if len(values) < 5 {
		return math.NaN()
	}
	slices.Sort(values)
	return values[len(values)/2]
}

// hush says why there are no waves at time t, or is Measuring if there are.
func (p *probes) hush(t float64) Verdict {
	if t < p.patience() || slices.Max(p.arrived) > t-p.patience() {
		return Measuring
	}
	var cells, sensed float64
	grid := p.medium.Map()
	for site, n := range grid.Density {
		cells, sensed = cells+float64(n), sensed+float64(float32(n*grid.Now[site]))
	}
	if sensed > rising*cells {
		return Flooded
	}
	return Silent
}

func (p *probes) code(c *state.Coder, now float64) {
	state.Within(c, never, now+1, p.arrived)
	state.Within(c, -1e10, 1e10, p.gap)
	state.Within(c, 0, 1, p.armed)
}
