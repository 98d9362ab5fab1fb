// Package field holds the cAMP signals that cells move in.
package field

import (
	"dictyscope/sim/internal/state"
	"dictyscope/sim/scenario"
)

// Width is the number of points that are sampled, and of cells that are
// stepped, at a time.
const Width = 256

// A Lane is one quantity at Width points.
type Lane [Width]float32

// A Sample is the signal S and its gradient (GX, GY), in 1/mm.
type Sample struct{ S, GX, GY Lane }

// Limits bound how sharply a signal changes. They set the length of a step.
type Limits struct {
	Slope  float64 // the largest |∇S|, in 1/mm
	Speed  float64 // at which the pattern travels, in mm/min
	Length float64 // of one pulse, in mm; +Inf if there are none
}

// A Field is a signal in space and time.
type Field interface {
	// Sample reads the signal at time t and the points (x, y).
	// Calls may run at the same time.
	Sample(t float64, x, y *Lane, out *Sample)

	// Trend fills out with numbers that have the sign of ∂S/∂t, given the sample at the points.
	Trend(x, y *Lane, at *Sample, out *Lane)

	Limits() Limits

	// Retuned returns the field that carries on from time t with the settings s.
	// It returns the receiver itself if the signal at t is unchanged.
	Retuned(t float64, s scenario.Scenario) Field

	// Code saves or restores what the settings do not tell.
	Code(*state.Coder)
}

// New returns the imposed signal of s at time 0. Package relay has the other kind.
func New(s scenario.Scenario) Field {
	if s.Signal == scenario.Gradient {
		return gradient{s.Gradient.Slope}
	}
	return newWave(s, 0, 0)
}
