// Package cell holds the rules that cells follow, one file a model.
//
// Time is stepped leapfrog, which is accurate to second order. Positions belong
// to the ends of a step. A model reads the signal there, takes it to hold for
// half a step either way, and so brings its inner variables, state and velocity
// to the middle of the next step. [Block.Move] then carries the cells across it.
package cell

import (
	"math"

	"dictyscope/sim/field"
	"dictyscope/sim/internal/exact"
	"dictyscope/sim/scenario"
)

// A Model is the rules of one scenario. The cells' own state is all in their
// blocks, so a changed slider simply makes a new Model.
type Model interface {
	// Inner is the number of variables that a cell needs in Block.Inner.
	Inner() int

	// LongestStep is the longest step, in minutes, that is accurate in such a signal.
	LongestStep(field.Limits) float64

	// SetStep fixes the length in minutes of the steps to come.
	SetStep(h float64)

	// Start gives cells that have their positions the rest of their first state.
	Start(*Block, *Moment)

	// Step updates everything but the positions.
	Step(*Block, *Moment)

	// Rebase shifts the cells' memory of the signal by the difference between
	// two fields, so that a changed setting does not feel like a passing wave.
	Rebase(b *Block, before, after *Moment)
}

// New returns the model that s names.
func New(s scenario.Scenario) Model {
	return models[s.Model](s)
}

// models is filled in by each model's own file.
var models = map[scenario.Model]func(scenario.Scenario) Model{}

// A Moment is what cells meet in one step, with room for one thread's work.
type Moment struct {
	Field field.Field
	Time  float64
	Dice  Dice
	_     [32]byte // keeps the lanes on the boundary of a cache line

	sample field.Sample
	draws  [2]field.Lane
	spare  [5]field.Lane // for a model to use as it likes within a step
	_      [2]field.Lane // keeps this core from fetching ahead into the next one's Moment
}

// sense reads the signal at the cells. The caller may overwrite the result,
// which is good until the next call.
func (m *Moment) sense(b *Block) *field.Sample {
	m.Field.Sample(m.Time, &b.X, &b.Y, &m.sample)
	return &m.sample
}

// roll draws a number from [0, 1) for each cell, into one of two lanes.
func (m *Moment) roll(b *Block, lane int) *field.Lane {
	m.Dice.Roll(b, &m.draws[lane])
	return &m.draws[lane]
}

// Scatter spreads the cells evenly over a disc around the center.
func Scatter(b *Block, m *Moment, radius float64) {
	area, angle := m.roll(b, 0), m.roll(b, 1)
	for i := range field.Width {
		r := radius * math.Sqrt(float64(area[i]))
		cos, sin := exact.Turn(float64(angle[i]))
		b.X[i], b.Y[i] = float32(r*cos), float32(r*sin)
	}
}

// These set how finely a step is split.
const (
	// likeliest is the largest rate × step.
	likeliest = 0.3

	// stepsPerPulse is the fewest steps in which a pulse may pass a cell.
	stepsPerPulse = 40
)

// passingStep is the longest step in which a cell of the given speed still
// meets every part of a pulse.
func passingStep(l field.Limits, speed float64) float64 {
	return l.Length / (l.Speed + speed) / stepsPerPulse
}

// responding shortens a step that is longer than a response takes, since such a response comes half a step late.
func responding(step, tau float64) float64 {
	if tau < step {
		return step / 4
	}
	return step
}

// greatestExcitation bounds z₁: by τ_a times the fastest rise that a cell can meet, and by a pulse's height.
func greatestExcitation(l field.Limits, tauA, speed float64) float64 {
	return float64(l.Slope * min(tauA*(l.Speed+speed), l.Length/2))
}

// forgetful is the part of a Model for cells that have no inner variables.
type forgetful struct{}

func (forgetful) Inner() int                    { return 0 }
func (forgetful) Rebase(_ *Block, _, _ *Moment) {}
