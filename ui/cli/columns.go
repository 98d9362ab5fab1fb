package cli

import (
	"dictyscope/render/table"
	"dictyscope/sim/measure"
)

// columns is the flag that widens the rows of run and sweep.
type columns struct {
	RelayColumns bool `help:"Add what is measured in a relay: packing, mounds, period and wave speed."`
}

func (c columns) header() []string {
	if c.RelayColumns {
		return append(table.Header(), table.RelayHeader()...)
	}
	return table.Header()
}

func (c columns) row(s measure.Summary) []string {
	if c.RelayColumns {
		return append(table.Row(s), table.RelayRow(s)...)
	}
	return table.Row(s)
}
