package sim_test

import "testing"

// BenchmarkCell is the cost of one cell for one step on one thread, for profiles.
func BenchmarkCell(b *testing.B) {
	w := startOn(b, "cells=100000", 1)
	for b.Loop() {
		w.Advance(70)
	}
	b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(w.Step())/100000, "ns/cell")
}
