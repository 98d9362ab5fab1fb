// Package scene plays a run for an audience. It keeps what the pictures need
// beyond the run itself: a clock that moves between steps, the measurements
// for the charts, and what it takes to keep fast waves from flickering.
package scene

import (
	"math"

	"dictyscope/sim"
	"dictyscope/sim/cell"
	"dictyscope/sim/field"
	"dictyscope/sim/measure"
	"dictyscope/sim/scenario"
)

// A Scene is a run as it is shown. The run is up to one tick ahead of it.
type Scene struct {
	World *sim.World

	time   float64
	wanted scenario.Scenario
	meter  measure.Meter
	glance *measure.Summary // nil when out of date
	glide  glide
	blur   blur
}

// New shows w from its present moment on.
func New(w *sim.World) *Scene {
	s := &Scene{World: w, time: w.Time(), wanted: w.Scenario()}
	s.observe()
	return s
}

// Time is the moment that is shown, in minutes.
func (s *Scene) Time() float64 { return s.time }

// Steer changes the settings as soon as the step under way has ended.
// Keys that need a restart are left as they are.
func (s *Scene) Steer(to scenario.Scenario) error {
	if err := to.Validate(); err != nil {
		return err
	}
	for _, p := range s.wanted.Diff(to) {
		if !p.Restart {
			p.Set(&s.wanted, p.Get(to))
		}
	}
	return s.catchUp()
}

func (s *Scene) catchUp() error {
	if s.World.MidStep() || s.World.Scenario() == s.wanted {
		return nil
	}
	return s.World.Apply(s.wanted)
}

// slack, in minutes, keeps rounding from costing a tick.
const slack = 1e-7

// PlayTo moves the scene on to time t, which may be +Inf. After each tick it
// asks whether to stop short, and if so shows the moment that it has reached.
func (s *Scene) PlayTo(t float64, stop func() bool) error {
	for w := s.World; w.Time() < t-slack; {
		if w.Time()+w.Scenario().DT/float64(w.Parts()) >= t-slack {
			s.glide.keep(w)
		}
		w.Tick()
		s.observe()
		if err := s.catchUp(); err != nil {
			return err
		}
		if stop() {
			t = min(t, w.Time())
		}
	}
	s.time = max(s.time, t)
	return nil
}

// NextStep is the time at which the step that is shown ends.
func (s *Scene) NextStep() float64 {
	dt := s.World.Scenario().DT
	return (math.Floor((s.time+slack)/dt) + 1) * dt
}

func (s *Scene) observe() {
	w, settings := s.World, s.World.Scenario()
	s.meter.Observe(&settings, w.Field(), w.Time(), w.Blocks())
	s.blur.expose(w)
	s.glance = nil
}

// Reading is the last few waves as the cells met them. Once the cells have
// gathered or reached the rim, that is its verdict.
func (s *Scene) Reading() measure.Reading {
	r := s.meter.Reading()
	if arrival := s.World.Log().Arrival(); arrival.Verdict != measure.Measuring {
		r.Verdict = arrival.Verdict
	}
	return r
}

// glanceBlocks is a sample of the cells that gives shares to 0.3%.
const glanceBlocks = 128

// Sample returns enough of the cells to stand for all in a legend or a chart.
func (s *Scene) Sample() []cell.Block {
	blocks := s.World.Blocks()
	return blocks[:min(len(blocks), glanceBlocks)]
}

// Glance describes the Sample.
func (s *Scene) Glance() measure.Summary {
	if s.glance == nil {
		summary := s.World.Log().Summarize(s.World.Time(), s.Sample())
		s.glance = &summary
	}
	return *s.glance
}

// Cells returns the positions and states to show for one block. It may use x
// and y as room for the positions. Calls may run at the same time.
func (s *Scene) Cells(block int, x, y *field.Lane) (xs, ys *field.Lane, states *[field.Width]cell.State) {
	xs, ys = s.glide.at(s.World, s.time, block, x, y)
	return xs, ys, s.blur.states(s.World, block)
}
