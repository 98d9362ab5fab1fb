package cell

// An Inside is what goes on in one cell.
type Inside struct {
	Excitation float64                 // z₁
	QX, QY     float64                 // the remembered gradient, 1/mm
	Rates      [States][States]float64 // from one state to another, 1/min
}

// An Inspector is a Model whose cells have an inside to show.
type Inspector interface {
	Inspect(b *Block, i int) Inside
}

// inside adds the rates that z₁ leads to.
func (m *motility) inside(z1, qx, qy float32) Inside {
	in := Inside{Excitation: float64(z1), QX: float64(qx), QY: float64(qy)}
	base, bias := m.rates()
	for from := range States {
		in.Rates[from][toggled[from]] = max(base[from]+float64(bias[from]*in.Excitation), 0)
	}
	in.Rates[RPC][RUC] = m.s.Lambda0
	return in
}

func (a *amoeba) Inspect(b *Block, i int) Inside {
	return a.inside(b.Inner[z1][i], b.Inner[qx][i], b.Inner[qy][i])
}

func (c *membrane) Inspect(b *Block, i int) Inside {
	var z1, qx, qy float32
	for j, p := range c.points {
		z1, qx, qy = z1+b.Inner[2*j][i], qx+float32(p.toQX*b.Inner[2*j+1][i]), qy+float32(p.toQY*b.Inner[2*j+1][i])
	}
	return c.inside(z1/float32(len(c.points)), qx, qy)
}

func (*bacterium) Inspect(b *Block, i int) Inside { return Inside{Excitation: float64(b.Inner[z1][i])} }
