// Package scene plays a run for an audience. It keeps what the pictures need
// beyond the run itself: a clock that moves between steps, the measurements
// for the charts, and what it takes to keep fast waves from flickering.
package scene

import (
	"math"

	"dictyscope/sim/cell"
	"dictyscope/sim/history"
	"dictyscope/sim/measure"
	"dictyscope/sim/scenario"
)

// A Scene is a run as it is shown. The run is up to one tick ahead of it.
type Scene struct {
	Run *history.Run

	time   float64
	wanted *scenario.Scenario // waits for the end of the step
	meter  measure.Meter
	glance *measure.Summary // nil when out of date
	glide  glide
	blur   blur
}

// New shows w from its present moment on.
func New(w *history.Run) *Scene {
	s := &Scene{Run: w, time: w.Time()}
	s.observe()
	return s
}

// Time is the moment that is shown, in minutes.
func (s *Scene) Time() float64 { return s.time }

// Steer changes the settings as soon as the step under way has ended.
// Keys that need a restart are left as they are.
func (s *Scene) Steer(to scenario.Scenario) error {
	now := s.Run.Scenario()
	for _, p := range now.Diff(to) {
		if p.Restart {
			p.Set(&to, p.Get(now))
		}
	}
	s.wanted = &to
	return s.catchUp()
}

func (s *Scene) catchUp() error {
	if s.Run.MidStep() || s.wanted == nil {
		return nil
	}
	to := *s.wanted
	s.wanted = nil
	return s.Run.Apply(to)
}

// slack, in minutes, keeps rounding from costing a tick.
const slack = 1e-7

// PlayTo moves the scene on to time t, which may be +Inf. After each tick it
// asks stop, unless that is nil, whether to end at the moment that it has reached.
func (s *Scene) PlayTo(t float64, stop func() bool) error {
	for w := s.Run; w.Time() < t-slack; {
		if w.Time()+w.Scenario().DT/float64(w.Parts()) >= t-slack {
			s.glide.keep(w)
		}
		w.Tick()
		s.observe()
		if err := s.catchUp(); err != nil {
			return err
		}
		if stop != nil && stop() {
			t = min(t, w.Time())
		}
	}
	s.time = max(s.time, t)
	return nil
}

// Settle plays to the end of any step that is under way, so that the run is as it is shown.
func (s *Scene) Settle() error {
	steps := s.Run.Step()
	if s.Run.MidStep() {
		steps++
	}
	return s.PlayTo(float64(steps)*s.Run.Scenario().DT, nil)
}

// NextStep is the time at which the step that is shown ends.
func (s *Scene) NextStep() float64 {
	dt := s.Run.Scenario().DT
	return (math.Floor((s.time+slack)/dt) + 1) * dt
}

func (s *Scene) observe() {
	w, settings := s.Run, s.Run.Scenario()
	s.meter.Observe(&settings, w.Field(), w.Time(), w.Blocks())
	s.blur.expose(w)
	s.glance = nil
}

// Reading is the last few waves as the cells met them. Once the cells have
// gathered or reached the rim, that is its verdict.
func (s *Scene) Reading() measure.Reading {
	r := s.meter.Reading()
	if arrival := s.Run.Log().Arrival(); arrival.Verdict != measure.Measuring {
		r.Verdict = arrival.Verdict
	}
	return r
}

// glanceBlocks is a sample of the cells that gives shares to 0.3%.
const glanceBlocks = 128

// Sample returns enough of the cells to stand for all in a legend or a chart.
func (s *Scene) Sample() []cell.Block {
	blocks := s.Run.Blocks()
	return blocks[:min(len(blocks), glanceBlocks)]
}

// Glance describes the Sample.
func (s *Scene) Glance() measure.Summary {
	if s.glance == nil {
		summary := s.Run.Log().Summarize(s.Run.Time(), s.Sample())
		s.glance = &summary
	}
	return *s.glance
}
