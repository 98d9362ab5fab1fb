package sim_test

import (
	"math"
	"testing"

	"dictyscope/sim"
	"dictyscope/sim/cell"
	"dictyscope/sim/internal/trial"
)

// meanDrift averages the drift over some periods, after the waves have filled the dish.
func meanDrift(w *sim.World, periods int) float64 {
	s := w.Scenario()
	period := s.Wave.Period
	settled := period * math.Ceil((s.DishRadius/s.Wave.Speed+14)/period)
	sum := 0.0
	for i := range periods {
		sum += trial.RunUntil(w, settled+float64(i+1)*period).Drift
	}
	return sum / float64(periods)
}

// Cells move along radii, so a wide dish is as good as a plane pulse train.
// The tolerance is three times the reference's own error of 0.02 µm/min.
func TestDriftInAPulseTrain(t *testing.T) {
	for text, want := range map[string]float64{"b=0": 0.29, "b=1": -3.00, "b=2": -6.24} {
		trial.Near(t, text+" drift", meanDrift(start(t, text+" cells=100000 dish_radius=20 dt=0.05"), 24), want, 0.06)
	}
}

func TestSharesOfTheStates(t *testing.T) {
	for _, text := range []string{
		"",
		"lambda0=0.7 lambda1=0.4 lambda2=1.9 lambda3=0.6",
		"lambda0=30 lambda1=100 lambda2=45 lambda3=12 dt=0.5 cells=20000",
	} {
		w := start(t, "b=0 cells=100000 "+text)
		s := w.Scenario()
		// The flows balance: λ₁·MPC = (λ₀ + λ₂)·RPC and λ₀·RPC = λ₃·RUC.
		want := [cell.States]float64{(s.Lambda0 + s.Lambda2) / s.Lambda1, 1, s.Lambda0 / s.Lambda3}
		got := trial.RunUntil(w, max(1, 12/s.Lambda3)).States
		for state := range got {
			trial.Near(t, text+" share", got[state], want[state]/(want[0]+want[1]+want[2]), 2/math.Sqrt(float64(s.Cells)))
		}
	}
}

// At b = 0 in a steady gradient G, the moment equations give the mean speed
//
//	γG·MPC/(1 + τ_d·λ₀λ₁/(λ₀ + λ₂))
func TestSpeedInAGradient(t *testing.T) {
	for _, text := range []string{
		"",
		"lambda0=0.7 lambda1=0.4 lambda2=1.9 lambda3=0.6 tau_d=0.8 gradient.slope=-0.7",
		"tau_a=0.0001 tau_d=0.001",
		"lambda0=3 lambda1=20 lambda2=45 lambda3=12 tau_d=0.3 cells=500",
		// Each step is below the spacing of float32 at the far side of the dish.
		"dt=0.001 gradient.slope=0.002 lambda1=0.001 cells=200",
	} {
		w := start(t, "b=0 signal=gradient dish_radius=0 cells=10000 "+text)
		s := w.Scenario()
		moving := 1 / (1 + s.Lambda1/(s.Lambda0+s.Lambda2)*(1+s.Lambda0/s.Lambda3))
		want := s.Gamma * s.Gradient.Slope * moving / (1 + s.TauD*s.Lambda0*s.Lambda1/(s.Lambda0+s.Lambda2))
		from := trial.RunUntil(w, 20).MeanX
		trial.Near(t, text+" speed over theory", (trial.RunUntil(w, 80).MeanX-from)/60/want, 1, 0.01)
	}
}

// A cell that never rests spreads by its kicks alone: dσ²/dt → τ_d²·rate·size².
func TestNoiseSpreadsCells(t *testing.T) {
	w := start(t, "signal=gradient start=center dish_radius=0 b=0 lambda1=0 tau_d=1.5 noise.rate=0.6 noise.speed=0.004 cells=20000")
	from := trial.RunUntil(w, 20).Spread
	trial.Near(t, "slope of σ² over theory", (trial.RunUntil(w, 80).Spread-from)/60/(1.5*1.5*0.6*0.004*0.004), 1, 0.04)
}

func TestAnswerDoesNotDependOnTheStep(t *testing.T) {
	for _, text := range []string{
		"b=100 tau_a=0.01",
		"tau_d=0.001 b=0",
		"tau_e=0.3 b=4",
		"lambda1=30 lambda2=20 lambda3=15 lambda0=1 b=60",
		"gamma=0.1 wave.speed=0.3 wave.period=3 b=5",
	} {
		text += " cells=4000 dish_radius=3"
		fine := meanDrift(start(t, text+" dt=0.005"), 3)
		trial.Near(t, text+" drift at dt = 0.5", meanDrift(start(t, text+" dt=0.5"), 3), fine, 0.15+0.02*math.Abs(fine))
	}
}

func TestRimHoldsTheCells(t *testing.T) {
	w := start(t, "signal=gradient gradient.slope=2 dish_radius=1 cells=500")
	s := trial.RunUntil(w, 200)
	trial.Near(t, "mean radius", s.MeanRadius, 1, 1e-4)
	trial.Near(t, "mean x", s.MeanX, 1, 0.01)
	if !math.IsNaN(s.Drift) {
		t.Errorf("drift = %v with no free cell", s.Drift)
	}
}
