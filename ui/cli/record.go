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
	"dictyscope/render/table"
	"dictyscope/sim/scenario"
	"dictyscope/ui/internal/load"
)

const (
	defaultLength = 600 // minutes
	mostFrames    = 10_000_000
)

type recordCommand struct {
	Source source     `embed:""`
	Beside comparison `embed:""`
	Output string     `short:"o" required:"" placeholder:"FILE" help:"F.mp4, F.gif, F.png for the last moment, or DIR/ for numbered pictures."`
	From   minutes    `placeholder:"MIN" help:"The time at which the movie begins (default: 0)."`
	Until  *minutes   `placeholder:"MIN" help:"The time at which it ends (default: 600, or the end of a saved run)."`
	Speed  minutes    `default:"12" placeholder:"MIN_PER_S" help:"Simulated minutes in a second of the movie (default: 12)."`
	FPS    *int       `name:"fps" placeholder:"N" help:"Frames a second (default: 30, or 20 for a GIF)."`
	Size   size       `placeholder:"WxH" help:"In pixels (default: 1920x1080, or 800x450 for a GIF)."`
	Title  string     `placeholder:"TEXT" help:"Write this across the top."`
	View   dish.Show  `placeholder:"WHAT" help:"What the dish shows: both, cAMP, cells or dark-field (default: both)."`
	Charts bool       `xor:"look" help:"Add the verdict and the charts."`
	Bare   bool       `xor:"look" help:"Show only the dish."`
	Light  bool       `help:"Use a light background."`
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
	s.Show = c.View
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
	a, err := c.Source.openDish(t, c.Source.Scenario)
	if err != nil {
		return err
	}
	sides, err := c.Beside.sides(t, &c.Source, a)
	if err != nil {
		return err
	}
	f := film{spec: spec, speed: float64(c.Speed), threads: c.Source.Threads}
	if f.from, f.until, err = c.span(t, sides); err != nil {
		return err
	}
	if spec.Format == movie.PNG {
		f.from = f.until
	}
	if f.frames() > mostFrames {
		return refuse("that would be over %d frames; raise --speed, or lower --until", mostFrames)
	}
	runs, err := c.Source.start(t, sides...)
	if err != nil {
		return err
	}
	return f.make(t, runs)
}

// span returns the times of the first and the last frame. Those that the flags give are rounded to side A's steps.
func (c *recordCommand) span(t *terminal, sides []load.Contents) (from, until float64, err error) {
	dt, saved := sides[0].Scenario.DT, 0.0
	for _, side := range sides {
		if side.Run != nil {
			saved = max(saved, side.Run.Time())
		}
	}
	rounded := func(m minutes) float64 { return math.Round(float64(m)/dt) * dt }
	from, until = rounded(c.From), cmp.Or(saved, rounded(defaultLength))
	if c.Until != nil {
		until = rounded(*c.Until)
	}
	if from > until+instant {
		return 0, 0, refuse("--from must not be after the end, which is at %s min", table.Time(until))
	}
	for _, side := range sides {
		if r := side.Run; r != nil && side.Scenario != r.Scenario() && until < r.Time()+instant {
			t.say("warning: a saved run is changed at its end, at " + table.Time(r.Time()) + " min; give a later --until to see the effect")
			break
		}
	}
	return from, until, nil
}
