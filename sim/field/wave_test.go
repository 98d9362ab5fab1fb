package field_test

import (
	"fmt"
	"math"
	"testing"

	"dictyscope/sim/field"
	"dictyscope/sim/scenario"
)

func Example() {
	wave := field.New(scenario.Default())
	x, y := field.Lane{1}, field.Lane{0}
	var at field.Sample
	wave.Sample(4, &x, &y, &at)
	fmt.Printf("1 mm out, after 4 min: S = %.3f, ∂S/∂x = %.1f /mm\n", at.S[0], at.GX[0])
	// Output: 1 mm out, after 4 min: S = 0.537, ∂S/∂x = -1.0 /mm
}

func oddWave(shape scenario.Shape) scenario.Scenario {
	s := scenario.Default()
	s.Wave.Period, s.Wave.Speed, s.Wave.Steepness, s.Wave.Width, s.Wave.Shape = 5.3, 0.31, 1.7, 0.7, shape
	return s
}

// TestWaveFollowsItsFormula integrates P numerically, apart from the wave's own tables.
func TestWaveFollowsItsFormula(t *testing.T) {
	for shape, rise := range map[scenario.Shape]func(float64) float64{
		scenario.Sine: func(u float64) float64 { return math.Sin(2 * math.Pi * u) },
		scenario.Pulse: func(u float64) float64 {
			return max(min(u/0.05, 1, (0.5-u)/0.05), min(max(-1, (u-1)/0.05), 0))
		},
	} {
		s := oddWave(shape)
		v := s.Wave
		var x, y field.Lane
		for i := range x {
			x[i], y[i] = 0.012*float32(i), -0.016*float32(i)
		}
		for _, time := range []float64{0, 9.4, 1e6} {
			var got field.Sample
			field.New(s).Sample(time, &x, &y, &got)
			for i := range x {
				phase := (time - 0.02*float64(i)/v.Speed) / v.Period
				var level, slope float64
				if u := (phase - math.Floor(phase)) / v.Width; phase > 0 && u < 1 {
					for k := 0.5; k < 2000; k++ {
						level += rise(u*k/2000) * u / 2000 * v.Steepness * v.Speed * v.Period * v.Width
					}
					slope = -v.Steepness * rise(u) * min(1, float64(i))
				}
				if e := math.Abs(float64(got.S[i])-level) + math.Hypot(float64(got.GX[i])-0.6*slope, float64(got.GY[i])+0.8*slope); !(e < 2e-4) {
					t.Fatalf("shape %d, t = %v, point %d: S = %v, ∇S = (%v, %v); want %v and %v along the radius", shape, time, i, got.S[i], got.GX[i], got.GY[i], level, slope)
				}
			}
		}
	}
}

func TestRetunedWaveKeepsItsPhase(t *testing.T) {
	old := field.New(scenario.Default())
	next := old.Retuned(100, oddWave(scenario.Pulse)).(*field.Wave)
	if got, want := next.Phase(100+5.3, 0), 100.0/7+1; math.Abs(got-want) > 1e-12 {
		t.Errorf("phase a period later = %v, want %v", got, want)
	}
	s := scenario.Default()
	s.B = 0
	if old.Retuned(100, s) != old {
		t.Error("a key of the cell replaced the wave")
	}
}
