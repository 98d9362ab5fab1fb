package cli

import (
	"cmp"
	"fmt"
	"image"
	"math"
	"strconv"
	"strings"
	"unicode"

	"dictyscope/render/dish"
	"dictyscope/render/movie"
	"dictyscope/render/scene"
	"dictyscope/render/table"
	"dictyscope/sim/history"
	"dictyscope/sim/scenario"
)

const (
	defaultLength = 600 // minutes
	mostFrames    = 10_000_000
)

type recordCommand struct {
	Source source   `embed:""`
	Output string   `short:"o" required:"" placeholder:"FILE" help:"F.mp4, F.gif, F.png for the last moment, or DIR/ for numbered pictures."`
	From   minutes  `placeholder:"MIN" help:"The time at which the movie begins (default: 0)."`
	Until  *minutes `placeholder:"MIN" help:"The time at which it ends (default: 600, or the end of a saved run)."`
	Speed  minutes  `default:"12" placeholder:"MIN_PER_S" help:"Simulated minutes in a second of the movie (default: 12)."`
	FPS    *int     `name:"fps" placeholder:"N" help:"Frames a second (default: 30, or 20 for a GIF)."`
	Size   size     `placeholder:"WxH" help:"In pixels (default: 1920x1080, or 800x450 for a GIF)."`
	Title  string   `placeholder:"TEXT" help:"Write this across the top."`
	Charts bool     `xor:"look" help:"Add the verdict and the charts."`
	Bare   bool     `xor:"look" help:"Show only the dish."`
	Light  bool     `help:"Use a light background."`
}

type size image.Point

func (s *size) UnmarshalText(text []byte) error {
	w, h, _ := strings.Cut(strings.NewReplacer("X", "x", "×", "x", " ", "").Replace(string(text)), "x")
	// What is not a number reads as 0, and so is out of range.
	s.X, _ = strconv.Atoi(w)
	s.Y, _ = strconv.Atoi(h)
	if min(s.X, s.Y) < movie.LeastSize || max(s.X, s.Y) > movie.MostSize {
		return fmt.Errorf("must be WIDTHxHEIGHT, each from %d to %d, not %s", movie.LeastSize, movie.MostSize, scenario.Quote(string(text)))
	}
	return nil
}

// spec checks the flags, and that the format can be made here.
func (c *recordCommand) spec(t *terminal) (movie.Spec, error) {
	format, err := movie.FormatOf(c.Output)
	if err != nil {
		return movie.Spec{}, refuse("-o %s %v", c.Output, err)
	}
	s := movie.NewSpec(format, c.Output)
	s.Size, s.Charts, s.Bare, s.Light = cmp.Or(image.Point(c.Size), s.Size), c.Charts, c.Bare, c.Light
	s.Title = strings.Join(strings.FieldsFunc(c.Title, func(r rune) bool { return r == ' ' || unicode.IsControl(r) }), " ")
	s.FPS = *cmp.Or(c.FPS, &s.FPS)
	fastest := 240
	if format == movie.GIF {
		fastest = movie.FastestGIF
	}
	switch {
	case s.FPS < 1 || s.FPS > fastest:
		return s, refuse("--fps must be from 1 to %d for this format, not %d", fastest, s.FPS)
	case c.Speed == 0:
		return s, refuse("--speed must be above 0")
	case len([]rune(s.Title)) > 200:
		return s, refuse("--title must be at most 200 characters")
	case format != movie.MP4:
		return s, nil
	}
	if even := s.Size.Div(2).Mul(2); even != s.Size {
		s.Size = even
		t.say(fmt.Sprintf("an MP4 needs even sizes, so this one is %dx%d", even.X, even.Y))
	}
	if err := movie.CanMP4(); err != nil {
		return s, fmt.Errorf("%w.\nA .gif needs nothing installed", err)
	}
	return s, nil
}

func (c *recordCommand) Run(t *terminal) error {
	spec, err := c.spec(t)
	if err != nil {
		return err
	}
	r, err := c.Source.run(t)
	if err != nil {
		return err
	}
	end := cmp.Or(r.Step(), minutes(defaultLength).steps(r))
	if c.Until != nil {
		end = c.Until.steps(r)
	}
	if c.From.steps(r) > end {
		return refuse("--from must not be after the end, which is at %s min", table.Time(float64(end)*r.Scenario().DT))
	}
	// A picture of the moment that was saved needs no replay, unless its charts are wanted.
	if r.Step() > 0 && (spec.Format != movie.PNG || end < r.Step() || c.Charts) {
		if !r.Faithful() {
			t.say("warning: this run was made under other numerics, so its replay will differ from it")
		}
		if r, err = r.Replay(); err != nil {
			return err
		}
	}
	return c.film(t, spec, r, end)
}

func (c *recordCommand) film(t *terminal, spec movie.Spec, r *history.Run, end int64) error {
	dt := r.Scenario().DT
	from, until := float64(c.From.steps(r))*dt, float64(end)*dt
	if spec.Format == movie.PNG {
		from = until
	}
	// Both ends are filmed, so the last frame is the moment asked for.
	gaps := math.Ceil((until-from)/float64(c.Speed)*float64(spec.FPS) - 1e-6)
	if gaps > mostFrames {
		return refuse("that would be over %d frames; raise --speed, or lower --until", mostFrames)
	}
	spec.Note = r.Describe()
	recorder, err := movie.Start(spec, c.Source.Threads)
	if err != nil {
		return err
	}

	// The charts need a few waves to have passed under their eyes.
	lead := minutes(max(0, from-6*r.Scenario().Wave.Period)).steps(r)
	progress := newProgress(t, lead-r.Step())
	_ = advance(t.ctx, r, lead, progress.add) // an interruption shows below
	progress.clear()
	progress = newProgress(t, int64(gaps)+1)
	sc, interrupted := scene.New(r), func() bool { return t.ctx.Err() != nil }
	for frame := 0.0; frame <= gaps && err == nil; frame++ {
		if gaps > 0 {
			sc.SetPace(float64(c.Speed), float64(spec.FPS))
		}
		err = sc.PlayTo(min(from+frame*float64(c.Speed)/float64(spec.FPS), until), interrupted)
		if interrupted() || !recorder.Add(scene.Sides{sc}, dish.Look{}) {
			break
		}
		progress.add(1)
	}
	progress.clear()

	cut := recorder.Frames() <= int(gaps) && interrupted()
	if err != nil || (cut && recorder.Frames() == 0) {
		recorder.Abandon()
		return cmp.Or(err, errInterrupted)
	}
	// What Ctrl+C cut short is kept, but does not replace an older, whole file.
	path, err := recorder.Close(cut)
	if err != nil {
		return err
	}
	t.say("wrote " + spec.Describe(path, recorder.Frames()) + ", up to " + table.Number(sc.Time()) + " min")
	if cut {
		return errInterrupted
	}
	return nil
}
