package chart

import (
	"slices"

	"dictyscope/render/dish"
	"dictyscope/render/paint"
	"dictyscope/render/scene"
	"dictyscope/render/words"
	"dictyscope/sim/field"
	"dictyscope/sim/measure"
)

// oneWave shows a period as the cells meet it, in three charts on one time axis.
func oneWave(c *paint.Canvas, room paint.Rect, sc *scene.Scene, wave *field.Wave) {
	settings, r := sc.Run.Scenario().Wave, sc.Reading()
	minutes := spanning(0, settings.Period, 7)
	minutes.high = settings.Period
	each := (room.H - labelsHeight) / 3.5

	levels := make([]float64, 140)
	for i := range levels {
		levels[i] = wave.Level((float64(i) + 0.5) / float64(len(levels)))
	}
	peak := max(wave.Level(settings.Width/2), 0.001)
	heights := axis{high: 1.4 * peak, step: words.Round(peak)} // with room for the letters
	p := newPlot(c, room.CutTop(each), "One wave passing a cell: cAMP", minutes, heights)
	p.fill(p.curve(levels), c.Theme.Panel.Mix(c.Theme.Accent, 0.4), 0)
	phases(p, settings.Width)

	title := "Cells moving, %"
	if !sc.Run.Scenario().Rests() {
		title = "Cells heading inward, %"
	}
	p = newPlot(c, room.CutTop(each), title, minutes, axis{high: 100, step: 50})
	if r.Waves > 0 {
		var percent [measure.Bins]float64
		for i, share := range r.Moving {
			percent[i] = 100 * share
		}
		c.Line(2.4, dish.Colors(c.Theme, sc)[0], p.curve(percent[:])...)
	}

	// The axis holds both b = 0 and b = 2, so that it stands still between them.
	speeds := spanning(min(-20, slices.Min(r.Speed[:])), max(30, slices.Max(r.Speed[:])), rows(room))
	p = newPlot(c, room, "Speed toward the source, µm/min", minutes.titled("minutes since the wave arrived"), speeds)
	if r.Waves == 0 {
		p.note("no free cell has met a wave")
		return
	}
	p.fill(p.curve(r.Speed[:]), c.Theme.Panel.Mix(c.Theme.Accent, 0.75), c.Theme.Panel.Mix(c.Theme.Bad, 0.8))
	c.Rule(p.area.X, p.point(0, 0).Y, p.area.W, 0, c.Theme.Axis)
}

// phases letters the paper's phases: arrival, front, peak, back and the quiet gap.
func phases(p plot, width float64) {
	free := p.area.X
	for i, at := range []float64{0.025 * width, 0.25 * width, 0.5 * width, 0.75 * width, (1 + width) / 2} {
		if i == 4 && width == 1 {
			break
		}
		x := max(p.area.X+at*p.area.W, free+6)
		p.Label(paint.Point{X: x, Y: p.area.Y + 2}, string(rune('A'+i)), paint.Style{Size: 12, Color: p.Theme.Muted, Align: paint.Middle})
		free = x + 4
	}
}
