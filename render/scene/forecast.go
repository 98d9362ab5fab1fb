package scene

import (
	"math"

	"dictyscope/sim/scenario"
	"dictyscope/sim/theory"
)

// forecast is where the cells were when the settings last changed. Theory takes it from there.
type forecast struct {
	settings scenario.Scenario
	from     float64
	rings    [48]struct{ share, radius float64 }

	predicted  bool // worked out only when it is asked for
	applies    bool
	prediction theory.Prediction
	unbiased   float64 // the drift at b = 0; NaN if that is no other case
}

func (f *forecast) renew(s *Scene) {
	if f.settings == s.Run.Scenario() {
		return
	}
	*f = forecast{settings: s.Run.Scenario(), from: s.Run.Time()}
	cells, blocks, perMM := 0.0, s.Sample(), float64(len(f.rings))/f.settings.StartRadius()
	for k := range blocks {
		b := &blocks[k]
		for i := range b.Count {
			r := math.Sqrt(float64(b.X[i])*float64(b.X[i]) + float64(b.Y[i])*float64(b.Y[i]))
			ring := &f.rings[int(min(r*perMM, float64(len(f.rings)-1)))]
			ring.share, ring.radius, cells = ring.share+1, ring.radius+r, cells+1
		}
	}
	for i := range f.rings {
		ring := &f.rings[i]
		ring.share, ring.radius = ring.share/cells, ring.radius/max(ring.share, 1)
	}
}

func (f *forecast) predict() {
	if f.predicted {
		return
	}
	f.predicted, f.unbiased = true, math.NaN()
	f.prediction, f.applies = theory.Predict(f.settings)
	if s := f.settings; s.Rests() && s.B != 0 && s.Signal == scenario.Wave {
		s.B = 0
		if p, ok := theory.Predict(s); ok && p.Caveat == "" {
			f.unbiased = p.Drift
		}
	}
}

// Theory returns the drift that is predicted for the present settings, if any is.
func (s *Scene) Theory() (theory.Prediction, bool) {
	s.forecast.predict()
	return s.forecast.prediction, s.forecast.applies && !s.Coy
}

// Unbiased returns the drift that is predicted in the same waves at b = 0, if that is another case.
func (s *Scene) Unbiased() (float64, bool) {
	s.forecast.predict()
	return s.forecast.unbiased, !math.IsNaN(s.forecast.unbiased) && !s.Coy
}

// Since is the time at which the settings last changed.
func (s *Scene) Since() float64 { return s.forecast.from }

// Unsettled reports whether the [Scene.Reading] still covers waves from before the last change.
func (s *Scene) Unsettled() bool {
	return s.Since() > 0 && s.time < s.Since()+float64(s.meter.Reading().Waves)*s.Run.Scenario().Wave.Period
}

// MeanRadiusAt is where a drift in µm/min would take the cells by time t, from
// where they were at [Scene.Since]. Each sets out when the first wave reaches it.
func (s *Scene) MeanRadiusAt(t, drift float64) (mm float64) {
	f, rim := &s.forecast, math.Inf(1)
	if f.settings.DishRadius > 0 {
		rim = f.settings.DishRadius
	}
	for _, ring := range f.rings {
		walked := max(0, t-max(f.from, ring.radius/f.settings.Wave.Speed))
		mm += ring.share * min(max(ring.radius+drift/1000*walked, 0), rim)
	}
	return mm
}
