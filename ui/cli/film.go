package cli

import (
	"cmp"
	"math"

	"dictyscope/render/dish"
	"dictyscope/render/movie"
	"dictyscope/render/scene"
	"dictyscope/render/table"
	"dictyscope/sim/history"
)

// A film is the work of record, once its flags are checked.
type film struct {
	spec        movie.Spec
	from, until float64 // minutes
	speed       float64 // minutes a second
	threads     int
}

// frames counts both ends, so the last frame is the moment asked for.
func (f film) frames() float64 {
	return 1 + math.Ceil((f.until-f.from)/f.speed*float64(f.spec.FPS)-1e-6)
}

// rewound returns a saved run at its start, with its changes ahead.
// A picture of the moment that was saved needs no replay, unless its charts are wanted.
func (f film) rewound(t *terminal, r *history.Run) (*history.Run, error) {
	if r.Step() == 0 || (f.spec.Format == movie.PNG && f.until > r.Time()-instant && !f.spec.Charts) {
		return r, nil
	}
	if !r.Faithful() {
		t.say("warning: this run was made under other numerics, so its replay will differ from it")
	}
	return r.Replay()
}

// cue returns the scenes at the first frame.
func (f film) cue(t *terminal, runs []*history.Run) (sides scene.Sides, err error) {
	for _, r := range runs {
		// The charts watch from the start, where theory sets out. Else only blur needs a past, of a few waves.
		if !f.spec.Charts {
			if err := fastForward(t, r, minutes(f.from-6*r.Scenario().Wave.Period).steps(r)); err != nil {
				return nil, err
			}
		}
		sides = append(sides, scene.New(r))
	}
	const whole = 1000
	progress, began := newProgress(t, whole), sides.Time()
	defer progress.clear()
	report := progress.part(whole)
	if f.frames() > 1 {
		sides.SetPace(f.speed, float64(f.spec.FPS))
	}
	err = sides.PlayTo(f.from, func() bool {
		report((runs[0].Time() - began) / (f.from - began))
		return t.interrupted()
	})
	return sides, err
}

// shoot films until the last frame, Ctrl+C or a failure of the encoder.
func (f film) shoot(t *terminal, sides scene.Sides, recorder *movie.Recorder) error {
	progress, fps := newProgress(t, int64(f.frames())), float64(f.spec.FPS)
	defer progress.clear()
	for frame := 0.0; frame < f.frames(); frame++ {
		if f.frames() > 1 {
			sides.SetPace(f.speed, fps)
		}
		if err := sides.PlayTo(min(f.from+frame*f.speed/fps, f.until), t.interrupted); err != nil {
			return err
		}
		if t.interrupted() || !recorder.Add(sides, dish.Look{Show: f.spec.Show}) {
			break
		}
		progress.add(1)
	}
	return nil
}

func (f film) make(t *terminal, runs []*history.Run) (err error) {
	var start scene.Sides
	for side := range runs {
		if runs[side], err = f.rewound(t, runs[side]); err != nil {
			return err
		}
		start = append(start, scene.New(runs[side]))
	}
	// The file is begun now, so that a wrong path costs no work.
	f.spec.Note = start.Describe()
	recorder, err := movie.Start(f.spec, f.threads)
	if err != nil {
		return err
	}
	sides, err := f.cue(t, runs)
	if err == nil {
		err = f.shoot(t, sides, recorder)
	}
	cut := recorder.Frames() < int(f.frames()) && t.interrupted()
	if err != nil || (cut && recorder.Frames() == 0) {
		recorder.Abandon()
		return cmp.Or(err, errInterrupted)
	}
	// What Ctrl+C cut short is kept, but does not replace an older, whole file.
	path, err := recorder.Close(cut)
	if err != nil {
		return err
	}
	t.say("wrote " + f.spec.Describe(path, recorder.Frames()) + ", up to " + table.Number(sides.Time()) + " min")
	if cut {
		return errInterrupted
	}
	return nil
}
