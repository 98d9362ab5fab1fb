package cli

import (
	"fmt"
	"math"

	"dictyscope/sim"
	"dictyscope/sim/scenario"
)

// latest is the longest run, in minutes: nearly two centuries.
const latest = 1e8

// minutes is a simulated time, given as a flag.
type minutes float64

func (m *minutes) UnmarshalText(text []byte) error {
	v, err := scenario.ParseNumber(string(text))
	if err != nil || v < 0 || v > latest {
		return fmt.Errorf("must be a number of minutes from 0 to %.0f, with no thousands mark, not %s", latest, scenario.Quote(string(text)))
	}
	*m = minutes(v)
	return nil
}

// steps is the step of w that is nearest to m.
func (m minutes) steps(w *sim.World) int64 { return int64(math.Round(float64(m) / w.Scenario().DT)) }
