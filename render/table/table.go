// Package table writes results as CSV.
package table

import (
	"math"
	"strconv"

	"dictyscope/sim/cell"
	"dictyscope/sim/measure"
)

// columns are part of the program's contract: add to the end, and change none.
var columns = []struct {
	name  string
	value func(measure.Summary) float64
}{
	{"time_min", func(s measure.Summary) float64 { return s.Time }},
	{"mean_radius_mm", func(s measure.Summary) float64 { return s.MeanRadius }},
	{"within_1mm", func(s measure.Summary) float64 { return s.Within1mm }},
	{"mean_x_mm", func(s measure.Summary) float64 { return s.MeanX }},
	{"mean_y_mm", func(s measure.Summary) float64 { return s.MeanY }},
	{"spread_mm2", func(s measure.Summary) float64 { return s.Spread }},
	{"mpc", func(s measure.Summary) float64 { return s.States[cell.MPC] }},
	{"rpc", func(s measure.Summary) float64 { return s.States[cell.RPC] }},
	{"ruc", func(s measure.Summary) float64 { return s.States[cell.RUC] }},
	{"drift_um_per_min", func(s measure.Summary) float64 { return s.Drift }},
}

// Header returns the names of the columns of [Row].
func Header() []string {
	names := make([]string, len(columns))
	for i, c := range columns {
		names[i] = c.name
	}
	return names
}

// Row returns a summary's fields.
func Row(s measure.Summary) []string {
	fields := make([]string, len(columns))
	for i, c := range columns {
		fields[i] = Number(c.value(s))
	}
	fields[0] = Time(s.Time)
	return fields
}

// Number writes six significant digits, or nothing for NaN.
func Number(v float64) string {
	if math.IsNaN(v) {
		return ""
	}
	return strconv.FormatFloat(v+0, 'g', 6, 64) // + 0 turns −0 into 0
}

// Time writes enough digits to tell any two steps apart.
func Time(minutes float64) string { return strconv.FormatFloat(minutes, 'g', 12, 64) }
