package relay

// The cAMP outside the cells spreads, is secreted, and is broken down, faster where cells are dense:
//
//	∂g/∂t = D∇²g + 0.18·Σwβ − (decay + decay_by_cells·n)·g
const (
	diffusion = 0.024 // D, mm²/min
	release   = 0.18  // 1/min

	// mostCAMP keeps g finite when nothing breaks it down. S is 1 long before.
	mostCAMP = 1e6
)

// count turns a row of the ledgers into the density n, and that into the decay.
func (m *Medium) count(_, y int) {
	row, v := m.grid.rows[y], &m.s.Relay
	density, damping := m.density[row.from:row.to], m.damping[row.from:row.to]
	m.collect(row, density)
	base, byCells := 1+float32(m.step*float32(v.Decay)), float32(m.step*float32(v.DecayByCells))
	for i, n := range density {
		damping[i] = 1 / (base + float32(byCells*n))
	}
}

// around returns a row of a layer and the rows below and above, each with one more site at either end.
func (m *Medium) around(layer []float32, row span) (below, here, above []float32) {
	n, side := row.to-row.from+2, m.grid.side
	return layer[row.from-1-side:][:n], layer[row.from-1:][:n], layer[row.from-1+side:][:n]
}

// diffuse takes one step for a row, with the decay implicit. Dry sites hold 0
// and have no share in open, so nothing crosses the rim.
func (m *Medium) diffuse(_, y int) {
	row := m.grid.rows[y]
	if row.to == 0 {
		return
	}
	next, open, damping := m.next[row.from:row.to], m.grid.open[row.from:row.to], m.damping[row.from:row.to]
	m.collect(row, next)
	below, here, above := m.around(m.g, row)
	spreads, gains := float32(diffusion*m.step*m.grid.perMM*m.grid.perMM), float32(release*m.step)
	for i, secreted := range next {
		g := here[i+1]
		inflow := float32(beside*(here[i]+here[i+2]+(below[i+1]+above[i+1]))) + float32(diagonal*(below[i]+below[i+2]+(above[i]+above[i+2])))
		g = float32((g + float32(spreads*(inflow-float32(open[i]*g))) + (float32(gains*secreted) + trace)) * damping[i])
		if g > mostCAMP {
			g = mostCAMP
		}
		next[i] = g
	}
}

// publish works out what the cells read: S, its gradient, and the push of the crowd.
func (m *Medium) publish() {
	m.grid.haunt(m.density)
	m.eachRow(m.jobs.sense)
	m.grid.haunt(m.signal)
	m.grid.haunt(m.excess)
	m.eachRow(m.jobs.slopes)
}

func (m *Medium) sense(_, y int) {
	row := m.grid.rows[y]
	if row.to == 0 {
		return
	}
	signal, excess := m.signal[row.from:row.to], m.excess[row.from:row.to]
	below, here, above := m.around(m.density, row)
	for i, g := range m.g[row.from:row.to] {
		signal[i] = g / (1 + g)
		// A central difference is blind to a checkerboard, so the density is smoothed first.
		sides := here[i] + here[i+2] + (below[i+1] + above[i+1]) + (here[i+1] + here[i+1])
		corners := below[i] + below[i+2] + (above[i] + above[i+2])
		excess[i] = max(float32((sides+sides+corners)/16)-crowded, 0)
	}
}

func (m *Medium) slopes(_, y int) {
	row := m.grid.rows[y]
	if row.to == 0 {
		return
	}
	scale := m.grid.perMM / 12
	// These weights, like the Laplacian's, favor no direction.
	slope := func(below, here, above []float32, i int) (x, y float32) {
		rising, falling := above[i+2]-below[i], below[i+2]-above[i]
		return scale * (float32(4*(here[i+2]-here[i])) + (rising + falling)), scale * (float32(4*(above[i+1]-below[i+1])) + (rising - falling))
	}
	s0, s1, s2 := m.around(m.signal, row)
	e0, e1, e2 := m.around(m.excess, row)
	nodes := m.nodes[row.from:row.to]
	for i := range nodes {
		n := &nodes[i]
		n.s = s1[i+1]
		n.gx, n.gy = slope(s0, s1, s2, i)
		n.pushX, n.pushY = slope(e0, e1, e2, i)
	}
}
