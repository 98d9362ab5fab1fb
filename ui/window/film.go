package window

import (
	"fmt"
	"image"

	"dictyscope/render/movie"
	"dictyscope/render/paint"
)

// filmOptions are the viewer's choices for pictures and movies.
type filmOptions struct {
	charts, bare, light, gif bool
	size                     int // of filmSizes
}

var filmSizes = []struct {
	name string
	size image.Point
}{{"usual", image.Point{}}, {"720p", image.Pt(1280, 720)}, {"4K", image.Pt(3840, 2160)}, {"square", image.Pt(1080, 1080)}}

func (a *app) drawFilmOptions(room *paint.Rect) {
	u, o := &a.ui, &a.files.film
	o.charts = u.Check(room.CutTop(30), "Add the charts", o.charts)
	o.bare = u.Check(room.CutTop(30), "Only the dish", o.bare && !o.charts)
	o.charts = o.charts && !o.bare
	o.light = u.Check(room.CutTop(30), "Light background", o.light)
	o.gif = u.Check(room.CutTop(30), "Record a GIF, not an MP4", o.gif)
	room.CutTop(6)
	var names []string
	for _, s := range filmSizes {
		names = append(names, s.name)
	}
	o.size = u.Choice("film size", room, names, o.size)
	u.Paragraph(room, "The usual size is 1920 × 1080, or 800 × 450 for a GIF. Files go to "+a.files.folder, a.captionStyle())
	room.CutTop(14)
}

func (a *app) spec(format movie.Format, ending string) movie.Spec {
	s, o := movie.NewSpec(format, a.path(ending)), a.files.film
	s.Charts, s.Bare, s.Light, s.Show, s.Note = o.charts, o.bare, o.light, a.look.Show, a.sides.Describe()
	if o.size > 0 {
		s.Size = filmSizes[o.size].size
	}
	return s
}

func (a *app) takePicture() {
	// Each takes a few frames' worth of memory until it is written.
	if a.files.pending >= 4 {
		a.tell("Still saving the last pictures.")
		return
	}
	recorder, err := movie.Start(a.spec(movie.PNG, ".png"), a.threads)
	if !a.fail(err) {
		recorder.Add(a.sides, a.look)
		a.inBackground(func() (string, error) { return recorder.Close(true) })
	}
}

// filming is a movie in the making. Its frames are due at simulated times, and the run waits for each.
type filming struct {
	*movie.Recorder
	spec movie.Spec
	next float64
}

func (f *filming) length() string {
	seconds := f.Frames() / f.spec.FPS
	return fmt.Sprintf("%d:%02d", seconds/60, seconds%60)
}

func (a *app) toggleFilming() {
	if a.filming != nil {
		a.stopFilming()
		return
	}
	spec := a.spec(movie.GIF, ".gif")
	if !a.files.film.gif {
		if why := movie.CanMP4(); why != nil {
			a.tell("Recording a GIF: %v.", why)
		} else {
			spec = a.spec(movie.MP4, ".mp4")
		}
	}
	recorder, err := movie.Start(spec, a.threads)
	if !a.fail(err) {
		a.filming = &filming{recorder, spec, a.sides.Time()}
		a.film()
	}
}

func (a *app) stopFilming() {
	if f := a.filming; f != nil {
		a.filming = nil
		a.inBackground(func() (string, error) {
			path, err := f.Close(true)
			return f.spec.Describe(path, f.Frames()), err
		})
	}
}

// filmSpeed is the speed at which the movie will play, whatever the window reaches.
func (a *app) filmSpeed() float64 { return min(speeds[a.player.notch], speeds[len(speeds)-2]) }

func (a *app) film() {
	if f := a.filming; f.Add(a.sides, a.look) {
		f.next += a.filmSpeed() / float64(f.spec.FPS)
	} else {
		a.stopFilming()
	}
}

// playTo plays the sides, filming each frame that falls due on the way.
func (a *app) playTo(t float64, tired func() bool) error {
	for a.filming != nil && a.filming.next <= t {
		a.sides.SetPace(a.filmSpeed(), float64(a.filming.spec.FPS))
		if err := a.sides.PlayTo(a.filming.next, tired); err != nil || a.sides.Time() < a.filming.next || !a.filming.Ready() {
			return err
		}
		if a.film(); tired() {
			return nil
		}
	}
	return a.sides.PlayTo(t, tired)
}
