package chart

import (
	"math"
	"slices"

	"dictyscope/render/paint"
	"dictyscope/render/scene"
)

// histogram shows where the cells are along a gradient.
func histogram(c *paint.Canvas, room paint.Rect, sc *scene.Scene) {
	s, now := sc.Run.Scenario(), sc.Glance()
	x := spanning(-s.StartRadius(), s.StartRadius(), 4)
	if s.DishRadius == 0 {
		reach := 2 * math.Sqrt(now.Spread)
		x = spanning(min(x.low, now.MeanX-reach), max(x.high, now.MeanX+reach), 4)
	}
	shares := make([]float64, 50)
	cells, blocks := 0, sc.Sample()
	for i := range blocks {
		for _, at := range blocks[i].X[:blocks[i].Count] {
			shares[int(min(max(x.share(float64(at)), 0), 0.999)*float64(len(shares)))]++
			cells++
		}
	}
	for i := range shares {
		shares[i] *= 100 / float64(cells)
	}
	p := newPlot(c, room, "Where the cells are, %", x.titled("mm right of center"), spanning(0, max(5, slices.Max(shares)), rows(room)))
	width := p.area.W / float64(len(shares))
	for _, top := range p.curve(shares) {
		c.Fill(paint.Rect{X: top.X - width/2, Y: top.Y, W: width, H: p.area.Bottom() - top.Y}, c.Theme.Panel.Mix(c.Theme.Accent, 0.75))
	}
}
