package history

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"os"
	"runtime"
	"strings"
	"testing"

	"dictyscope/sim/scenario"
)

func Example() {
	s := scenario.Default()
	run, _ := New(s, 0)
	run.Advance(200)
	s.B = 0
	_ = run.Apply(s)
	run.Advance(200)

	again, _ := run.Replay()
	again.Advance(400)
	fmt.Println(again.Scenario().B, again.Summary() == run.Summary())
	// Output: 0 true
}

// play runs a script such as "cells=300 +40 b=1 +7": settings, and numbers of steps to take.
func play(t testing.TB, r *Run, threads int, script string) *Run {
	t.Helper()
	s := scenario.Default()
	if r != nil {
		s = r.Scenario()
	}
	for word := range strings.FieldsSeq(script) {
		var steps int64
		var err error
		if key, value, ok := strings.Cut(word, "="); ok {
			_, err = s.Assign(key, value)
		} else if _, err = fmt.Sscan(word, &steps); err == nil && r == nil {
			r, err = New(s, threads)
		} else if err == nil {
			err = r.Apply(s)
		}
		if err != nil {
			t.Fatal(err)
		}
		if steps > 0 {
			r.Advance(steps)
		}
	}
	return r
}

func saved(t testing.TB, r *Run) []byte {
	t.Helper()
	var b bytes.Buffer
	if err := r.Save(&b); err != nil {
		t.Fatal(err)
	}
	return b.Bytes()
}

func load(file []byte) (*Run, error) { return Load(bytes.NewReader(file), int64(len(file)), 0) }

// frozen has, for scripts that reach all the arithmetic, the start of the SHA-256 of the state.
// If one changes after a release, raise sim.Numerics.
var frozen = map[string]string{
	"cells=100 model=membrane membrane.points=7 tau_e=0.2 +100 wave.speed=0.5 +60":                      "29475e66a0c2bf75",
	"cells=300 model=relaxation noise.rate=1 +300":                                                      "a78f5b678d6b0e46",
	"cells=300 model=walker +300":                                                                       "ca41b42dcf7b7a71",
	"cells=300 model=bacterium tau_e=0.1 +200 wave.period=4 +100":                                       "ea7af83ec8a954db",
	"cells=1500 +400 wave.period=5.3 +0 wave.speed=0.33 b=4.5 tau_d=0.1 +200":                           "c095e407e610bd4f",
	"cells=700 seed=77 wave.shape=sine tau_e=0.3 noise.rate=2 lambda1=9 dish_radius=1 +150 tau_a=0 +90": "43faaee768afb3e1",
	"cells=300 signal=gradient start=center dish_radius=0 dt=0.03 +300 gradient.slope=-1 +300":          "830a565ebb049e5a",
}

// TestFrozen is also run on other processors, by ui/cli's TestSameBitsEverywhere.
func TestFrozen(t *testing.T) {
	for script, want := range frozen {
		for _, threads := range []int{1, 3} {
			hash := sha256.New()
			if err := play(t, nil, threads, script).WriteState(hash); err != nil {
				t.Fatal(err)
			}
			if got := fmt.Sprintf("%.8x", hash.Sum(nil)); got != want {
				t.Errorf("%q on %d threads: %s, want %s", script, threads, got, want)
			}
		}
	}
}

func TestResumeAndReplayGiveTheSameBytes(t *testing.T) {
	for script := range frozen {
		const more = "+33 gamma=0.11 +100"
		r := play(t, nil, 0, script)
		resumed, err := load(saved(t, r))
		if err != nil {
			t.Fatal(err)
		}
		want := saved(t, play(t, r, 0, more))
		if !bytes.Equal(saved(t, play(t, resumed, 0, more)), want) {
			t.Errorf("%q: the resumed run differs", script)
		}
		again, err := resumed.Replay()
		if err != nil {
			t.Fatal(err)
		}
		for again.Step() < r.Step()/2 {
			again.Tick()
		}
		if again.Advance(r.Step() - again.Step()); !bytes.Equal(saved(t, again), want) {
			t.Errorf("%q: the replay differs", script)
		}
	}
}

func sample(t testing.TB) []byte {
	file, err := os.ReadFile("testdata/format1.dicty")
	if err != nil {
		t.Fatal(err)
	}
	return file
}

// The sample was made by "cells=200 +150 b=1 wave.period=6 +100". Every later release must open it.
func TestFormat1(t *testing.T) {
	r, err := load(sample(t))
	if err != nil {
		t.Fatal(err)
	}
	s := r.Summary()
	if got := fmt.Sprintf("%v %v %.5f %.4f %d", s.Time, r.Scenario().B, s.MeanRadius, s.Drift, len(r.Log().Course())); got != "25 1 3.25951 -5.1709 4" {
		t.Errorf("read as %s", got)
	}
	if !strings.Contains(r.Describe(), "# from 15 min: b=1 wave.period=6\n") {
		t.Errorf("described as\n%s", r.Describe())
	}
}

// sealed gives a tampered file a true checksum.
func sealed(file []byte) []byte {
	body := bytes.Clone(file[:max(0, len(file)-checksumSize)])
	return binary.LittleEndian.AppendUint32(body, crc32.Checksum(body, castagnoli))
}

func patched(file []byte, at int, with ...byte) []byte {
	file = bytes.Clone(file)
	copy(file[at:], with)
	return file
}

func TestOtherNumericsResumeButAreNotFaithful(t *testing.T) {
	r, err := load(sealed(patched(sample(t), 12, 99)))
	if err != nil {
		t.Fatal(err)
	}
	if r, err = load(saved(t, play(t, r, 0, "+10"))); err != nil || r.Faithful() || r.Step() != 260 {
		t.Errorf("after resuming and saving: %v", err)
	}
}

func badFiles(t testing.TB) map[string][]byte {
	good := sample(t)
	reworded := func(old, text string) []byte { return sealed(bytes.Replace(good, []byte(old), []byte(text), 1)) }
	state := headerSize + int(binary.LittleEndian.Uint64(good[16:]))
	return map[string][]byte{
		"cut off after 0 bytes":  {},
		"cut off after 20 bytes": good[:20],
		"cut off after 9000 of":  good[:9000],
		"not a saved run":        []byte("b = 2\n"),
		"checksum":               patched(good, 5000, good[5000]^1),
		"format 2, which is new": patched(good, 8, 2),
		"too large, by 1 bytes":  append(bytes.Clone(good), 0),
		"too large to be one":    patched(good, 30, 0xff, 0xff),
		"fewer cells":            reworded("cells=200", "cells=5e6"),
		"unknown key":            reworded("gamma=", "gimme="),
		"dt cannot change":       reworded("b=1 wave.period=6", "b=1 dt=0.20000000"),
		"after its end":          reworded("\n150 ", "\n950 "),
		"no run can have":        sealed(patched(good, state+32, 0xff, 0xff, 0xff, 0x7f)),
	}
}

func TestBadFilesAreRefusedCheaply(t *testing.T) {
	for want, file := range badFiles(t) {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := load(file)
		runtime.ReadMemStats(&after)
		if used := after.TotalAlloc - before.TotalAlloc; err == nil || !strings.Contains(err.Error(), want) || used > 2<<20 {
			t.Errorf("%v after allocating %d bytes, want %q", err, used, want)
		}
	}
}

func FuzzLoad(f *testing.F) {
	f.Add(sample(f))
	for _, file := range badFiles(f) {
		f.Add(file)
	}
	f.Fuzz(func(t *testing.T, file []byte) {
		r, err := load(sealed(file))
		if err != nil {
			return
		}
		r.Tick()
		if _, err := load(saved(t, r)); err != nil && r.Summary().Spread < 1e20 {
			t.Errorf("what was read cannot be saved and read again: %v", err)
		}
	})
}
