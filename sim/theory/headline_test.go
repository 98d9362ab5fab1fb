package theory_test

import (
	"math"
	"testing"

	"dictyscope/sim/cell"
	"dictyscope/sim/field"
	"dictyscope/sim/internal/trial"
)

// The paper's headline: amoebae sense a gradient across their own bodies, but
// need both memory and a bias on their rates to get anywhere in waves. Bacteria
// have nothing but those two, so without either they are blind.

var disabled = []string{"b=0", "tau_a=0"}

func TestDisabledAmoebaeStillClimbAGradient(t *testing.T) {
	const able = 6.0 // µm/min
	for _, text := range append(disabled, "b=2") {
		trial.Near(t, text+" theory", predicted(t, released+text), able, 0.01)
		trial.Near(t, text+" cells", measuredDrift(t, trial.Settings(released+text), 10_000, 10), able, 0.06)
	}
}

func TestDisabledAmoebaeGainNothingFromWaves(t *testing.T) {
	for _, text := range disabled {
		// All that is left is the Doppler effect, which leads slowly away from the source.
		trial.Near(t, text+" theory", predicted(t, text), 0.5, 0.5)
		trial.Near(t, text+" cells", measuredDrift(t, trial.Settings(text), 10_000, 10), 0.5, 0.5)
	}
	trial.Near(t, "with both", measuredDrift(t, trial.Settings(""), 10_000, 10), -6.24, 0.15)
}

func TestDisabledBacteriaClimbNothing(t *testing.T) {
	// Over 350 min, 20,000 bacteria measure a drift to ±0.04 µm/min.
	const bacteria, cells, periods, tolerance = released + "model=bacterium gradient.slope=1 ", 20_000, 50, 0.12
	for _, text := range disabled {
		trial.Near(t, text+" theory", predicted(t, bacteria+text), 0, 0)
		trial.Near(t, text+" cells", measuredDrift(t, trial.Settings(bacteria+text), cells, periods), 0, tolerance)
	}
	trial.Near(t, "with both", measuredDrift(t, trial.Settings(bacteria), cells, periods), predicted(t, bacteria), tolerance)
}

// front watches a period of settled waves. It returns the range of z₁, and
// the mean inward speed in µm/min of the cells that move on a wave's steep front.
func front(t *testing.T, text string) (least, most, speed float64) {
	t.Helper()
	const z1 = 0 // an amoeba's first inner variable
	w := trial.Start(t, trial.Settings(text+" cells=5000 dish_radius=12"), 0)
	wave, width, count := w.Field().(*field.Wave), w.Scenario().Wave.Width, 0.0
	for trial.RunUntil(w, 63); w.Time() < 70; w.Advance(1) {
		for _, b := range w.Blocks() {
			for i := range b.Count {
				r := math.Hypot(float64(b.X[i]), float64(b.Y[i]))
				if r < 0.5 || r > 11.9 {
					continue
				}
				least, most = min(least, float64(b.Inner[z1][i])), max(most, float64(b.Inner[z1][i]))
				if u := math.Mod(wave.Phase(w.Time(), r), 1) / width; b.State[i] == cell.MPC && u > 0.05 && u < 0.45 {
					speed, count = speed-1000*float64(b.X[i]*b.VX[i]+b.Y[i]*b.VY[i])/r, count+1
				}
			}
		}
	}
	return least, most, speed / count
}

// The paper reports z₁ of ±0.35, but its own values cap z₁ at τ_a·G·(c + γG) = 0.24.
func TestExcitationAndSpeedOnTheFront(t *testing.T) {
	least, most, _ := front(t, "b=1")
	trial.Near(t, "least z₁", least, -0.22, 0.01)
	trial.Near(t, "greatest z₁", most, 0.22, 0.01)
	_, _, speed := front(t, "b=2")
	trial.Near(t, "speed on the front", speed, 16, 1)
}
