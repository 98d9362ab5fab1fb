package sim_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"dictyscope/assets"
	"dictyscope/sim"
	"dictyscope/sim/field"
	"dictyscope/sim/internal/trial"
	"dictyscope/sim/measure"
	"dictyscope/sim/scenario"
)

// smallDish has the density of cells of the preset streams, at a third of the cost.
const smallDish = "dish_radius=2 cells=13000 "

// startPreset begins a preset that is changed by "key=value key=value …".
func startPreset(t testing.TB, name, text string) *sim.World {
	t.Helper()
	p, err := assets.FindPreset(name)
	if err != nil {
		t.Fatal(err)
	}
	w, err := sim.New(trial.Changed(p.Scenario, text), 1)
	if err != nil {
		t.Fatal(err)
	}
	return w
}

// verdictsUntil runs a relaying dish, and returns its verdicts on the way.
func verdictsUntil(w *sim.World, minutes float64) (verdicts []measure.Verdict) {
	for w.Time() < minutes {
		w.Advance(1)
		verdicts = append(verdicts, w.Log().RelayVerdict())
	}
	return slices.Compact(verdicts)
}

// timeWaves measures outward waves from the field alone, between two times. It
// times the fronts at 1.5 and 2.5 mm from the center, on each of 32 rays.
func timeWaves(t *testing.T, w *sim.World, from, to float64) (period, speed float64) {
	const rays, level = 32, 0.3
	var x, y field.Lane
	for i := range 2 * rays {
		sin, cos := math.Sincos(2 * math.Pi * float64(i/2) / rays)
		x[i], y[i] = float32(cos*(1.5+float64(i%2))), float32(sin*(1.5+float64(i%2)))
	}
	var fronts [2 * rays][]float64
	var before, now field.Sample
	trial.RunUntil(w, from)
	for w.Field().Sample(w.Time(), &x, &y, &before); w.Time() < to; before = now {
		w.Advance(1)
		w.Field().Sample(w.Time(), &x, &y, &now)
		for i := range fronts {
			if before.S[i] < level && now.S[i] >= level {
				fronts[i] = append(fronts[i], w.Time()-w.Scenario().DT*float64((now.S[i]-level)/(now.S[i]-before.S[i])))
			}
		}
	}
	lag := 0.0
	for ray := range rays {
		inner, outer := fronts[2*ray], fronts[2*ray+1]
		if len(inner) < 2 || len(outer) < 2 {
			t.Fatalf("on ray %d the fronts came at %.1f and %.1f", ray, inner, outer)
		}
		period += (inner[len(inner)-1] - inner[0]) / float64(len(inner)-1) / rays
		next, _ := slices.BinarySearch(outer, inner[0])
		lag += (outer[next] - inner[0]) / rays
	}
	return period, 1 / lag
}

// Nothing sets the period of the spiral, or any speed: they come out of the kinetics.
func TestRelayedWavesAreAsInLife(t *testing.T) {
	for _, name := range []string{"streams", "spiral"} {
		w := startPreset(t, name, "")
		period, speed := timeWaves(t, w, 25, 42)
		trial.Near(t, name+": period", period, 7.5, 2.5)
		trial.Near(t, name+": speed", speed, 0.35, 0.15)
		trial.Near(t, name+": the period that is shown", w.Summary().Period, period, 0.05*period)
		trial.Near(t, name+": the speed that is shown", w.Summary().WaveSpeed, speed, 0.05*speed)
	}
}

func TestRelayAggregatesOnlyWithARateBias(t *testing.T) {
	w := startPreset(t, "streams", smallDish)
	got, want := verdictsUntil(w, 400), []measure.Verdict{measure.Measuring, measure.Relaying, measure.Clumping, measure.Toward, measure.Gathered}
	if s := w.Summary(); !slices.Equal(got, want) || s.Mounds != 1 || s.Within1mm < 0.95 {
		t.Errorf("b = 2: verdicts %v, and %+v", got, s)
	}
	w = startPreset(t, "streams", smallDish+"b=0")
	got = verdictsUntil(w, 400)
	if s := w.Summary(); !slices.Equal(got, want[:3]) || s.Mounds != 0 || s.MeanRadius < 1 {
		t.Errorf("b = 0: verdicts %v, and %+v", got, s)
	}
}

func TestEagerCellsShareOutTheDish(t *testing.T) {
	w := startPreset(t, "territories", "")
	if s := trial.RunUntil(w, 180); s.Mounds < 2 {
		t.Errorf("%+v", s)
	}
}

func TestWavesThatDieSaySo(t *testing.T) {
	for text, want := range map[string]measure.Verdict{
		"relay.secretion=0.2": measure.Silent, "relay.decay=16": measure.Silent, "relay.pacemaker_period=0": measure.Silent,
		"relay.decay=0 relay.decay_by_cells=0": measure.Flooded, "relay.pacemaker_period=40": measure.Relaying,
	} {
		w := startPreset(t, "streams", "dish_radius=1.5 cells=5000 gamma=0")
		trial.RunUntil(w, 20)
		if err := w.Apply(trial.Changed(w.Scenario(), text)); err != nil {
			t.Fatal(err)
		}
		got := verdictsUntil(w, 70)
		if waves := w.Summary().Period > 0; !slices.Equal(got, slices.Compact([]measure.Verdict{measure.Relaying, want})) || waves != (want == measure.Relaying) {
			t.Errorf("%s: verdicts %v and a period of %v, want %v", text, got, w.Summary().Period, want)
		}
	}
}

func TestEveryModelRunsInRelay(t *testing.T) {
	models, _ := scenario.Lookup("model")
	for _, model := range models.Choices {
		w := startPreset(t, "streams", "dish_radius=1.5 cells=4000 membrane.points=6 model="+model)
		x := w.Blocks()[0].X
		if s := trial.RunUntil(w, 14); !(s.WaveSpeed > 0.2 && s.MeanRadius < 1.5) || x == w.Blocks()[0].X {
			t.Errorf("%s: %+v", model, s)
		}
	}
}

func TestJitterAndCrowdingSpreadCells(t *testing.T) {
	const still = "signal=relay dish_radius=2 cells=3000 start=center gamma=0 "
	trial.Near(t, "spread by jitter", trial.RunUntil(start(t, still+"relay.crowding=0 relay.jitter=3e-4"), 10).Spread, 4*3e-4*10, 0.0006)
	// They push apart until they are three times as dense as an even spread: a disc with a third of the dish's area.
	trial.Near(t, "spread by crowding", trial.RunUntil(trial.Start(t, trial.Settings(still+"relay.crowding=0.004 relay.grid=0.1"), 1), 100).Spread, 2*2/3.0/2, 0.07)
}

func TestThreadsChangeNothingInRelay(t *testing.T) {
	const text = "signal=relay dish_radius=3 cells=17000 relay.eager_share=0.01"
	var want string
	for _, threads := range []int{1, 2, 7} {
		w := trial.Start(t, trial.Settings(text), threads)
		trial.RunUntil(w, 7.5)
		var got strings.Builder
		if err := w.WriteState(&got); err != nil {
			t.Fatal(err)
		}
		if threads == 1 {
			want = got.String()
		} else if got.String() != want {
			t.Errorf("%d threads give other bits", threads)
		}
	}
}
