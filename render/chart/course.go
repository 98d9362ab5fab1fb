package chart

import (
	"math"

	"dictyscope/render/paint"
	"dictyscope/render/scene"
	"dictyscope/render/words"
	"dictyscope/sim/measure"
	"dictyscope/sim/scenario"
)

// hours is the time axis: ten hours at first, then longer by round steps.
func hours(sc *scene.Scene) axis {
	span := 10.0
	for span < sc.Time()/60 {
		span = words.Round(2.5 * span)
	}
	step := span / 5
	if span >= 1e4 {
		step = span / 2 // such labels are wide
	}
	return axis{high: span, step: step, title: "hours"}
}

// overTime plots one quantity of the run's censuses up to now, on an axis that holds low and high too.
func overTime(c *paint.Canvas, room paint.Rect, sc *scene.Scene, title string, low, high float64, of func(measure.Summary) float64) (plot, []paint.Point) {
	var data []paint.Point
	for _, s := range sc.Run.Log().Course() {
		if v := of(s); !math.IsNaN(v) {
			data = append(data, paint.Point{X: s.Time / 60, Y: v})
			low, high = min(low, v), max(high, v)
		}
	}
	p := newPlot(c, room, title, hours(sc), spanning(low, high, rows(room)))
	for i, d := range data {
		data[i] = p.point(d.X, d.Y)
	}
	return p, data
}

// course shows how far the cells have come.
func course(c *paint.Canvas, room paint.Rect, sc *scene.Scene) {
	s := sc.Run.Scenario()
	title, of := "Mean distance from the source, mm", func(s measure.Summary) float64 { return s.MeanRadius }
	if s.Signal == scenario.Gradient {
		title, of = "Mean position, mm right of center", func(s measure.Summary) float64 {
			return math.Round(s.MeanX*1e6) / 1e6
		}
	}
	// A uniform start is centered only to within chance, which must not add a tick below 0.
	start := of(sc.Run.Log().Course()[0])
	p, curve := overTime(c, room, sc, title, 0, s.StartRadius(), func(s measure.Summary) float64 {
		if v := of(s); v > 0 || v < -0.1 {
			return v
		}
		return 0
	})
	if s.Signal != scenario.Gradient {
		level := p.point(p.x.high, start)
		c.Dashed(1, c.Theme.Axis, p.point(0, start), level)
		c.Label(paint.Point{X: level.X, Y: level.Y - 11}, "start", paint.Style{Size: 12, Color: c.Theme.Muted, Align: paint.Right})
	}
	c.Line(2.4, c.Theme.Text, curve...)
}

// driftCourse shows the free cells' speed along a gradient.
func driftCourse(c *paint.Canvas, room paint.Rect, sc *scene.Scene) {
	_, curve := overTime(c, room, sc, "Drift to the right, µm/min", 0, 1, func(s measure.Summary) float64 { return s.Drift })
	c.Line(2, c.Theme.Accent, curve...)
}
