package cell

import (
	"dictyscope/sim/field"
	"dictyscope/sim/internal/exact"
)

// A lag is one step of a quantity y that follows an input with time constant τ:
//
//	dy/dt = (input − y)/τ
//
// It is exact for a steady input, however far τ is below the step. τ may be 0.
type lag struct {
	closes float32 // the share of the gap that the step closes
	open   float32 // the share that is open, on average over the step
}

func newLag(tau, h float64) lag {
	closes := exact.Rise(h / tau)
	return lag{float32(closes), float32(closes * tau / h)}
}

// followGo steps y, and replaces the input by the mean of y over the step.
func (l lag) followGo(y, input *field.Lane) {
	for i := range field.Width {
		gap := input[i] - y[i]
		y[i] += float32(l.closes * gap)
		input[i] -= float32(l.open * gap)
	}
}

// adaptGo steps y, and replaces the input by the mean of input − y over the step.
func (l lag) adaptGo(y, input *field.Lane) {
	for i := range field.Width {
		gap := input[i] - y[i]
		y[i] += float32(l.closes * gap)
		input[i] = l.open * gap
	}
}
