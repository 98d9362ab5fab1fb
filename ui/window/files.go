package window

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"dictyscope/render/outfile"
	"dictyscope/render/scene"
	"dictyscope/render/table"
	"dictyscope/sim/field"
	"dictyscope/sim/history"
	"dictyscope/sim/scenario"
	"dictyscope/ui/internal/load"
)

// files is where the window's output goes, and the writing that is under way.
type files struct {
	folder  string
	say     func(string)
	pending int
	done    chan written
	film    filmOptions

	copyLink func(scenario.Scenario) string // nil outside a browser
}

// written is the outcome of writing in the background.
type written struct {
	what string
	err  error
}

func newFiles(o Options) files {
	folder, _ := filepath.Abs(cmp.Or(o.Folder, ".")) // if the working folder is gone, writing will say so
	// A program that is started by a double click may find itself in the root.
	if home, err := os.UserHomeDir(); o.Folder == "" && err == nil && folder == filepath.Dir(folder) {
		folder = home
	}
	f := files{folder: folder, say: o.Say, done: make(chan written), copyLink: o.CopyLink}
	if f.say == nil {
		f.say = func(string) {}
	}
	return f
}

// path names a new file by the time of day. Writers spare any that has the name already.
func (a *app) path(ending string) string {
	return filepath.Join(a.files.folder, a.now.Format("dictyscope-2006-01-02-150405")+ending)
}

// inBackground finishes a file without holding up the window.
func (a *app) inBackground(finish func() (what string, err error)) {
	a.files.pending++
	go func() {
		var w written
		defer func() { // a fault here costs the file, but not the run
			if cause := recover(); cause != nil {
				w.err = fmt.Errorf("writing a file crashed: %v", cause)
			}
			a.files.done <- w
		}()
		w.what, w.err = finish()
	}()
}

// collect reports the files that are finished. With wait set, it waits for all.
func (a *app) collect(wait bool) {
	for ; a.files.pending > 0; a.files.pending-- {
		if wait {
			a.report(<-a.files.done)
			continue
		}
		select {
		case w := <-a.files.done:
			a.report(w)
		default:
			return
		}
	}
}

func (a *app) report(w written) {
	if a.fail(w.err) {
		a.files.say(w.err.Error())
	} else {
		a.tell("Saved %s", w.what)
		a.files.say("wrote " + w.what)
	}
}

// write makes a new file at once.
func (a *app) write(ending string, contents func(io.Writer) error) written {
	f, err := outfile.Create(a.path(ending))
	if err != nil {
		return written{err: err}
	}
	f.Spare()
	err = f.Fill(contents)
	return written{f.Path, err}
}

// forEachSide writes a file for each, named by its side in a comparison.
func (a *app) forEachSide(ending string, contents func(w io.Writer, sc *scene.Scene, side int) error) (all written) {
	for side, sc := range a.sides {
		name := ending
		if a.comparing() {
			name = "-" + scene.SideName(side) + ending
		}
		all = all.and(a.write(name, func(w io.Writer) error { return contents(w, sc, side) }))
	}
	return all
}

func (w written) and(next written) written {
	if w.what == "" {
		return written{next.what, cmp.Or(w.err, next.err)}
	}
	return written{w.what + " and " + filepath.Base(next.what), cmp.Or(w.err, next.err)}
}

func (a *app) saveRun() {
	a.report(a.forEachSide(".dicty", func(w io.Writer, sc *scene.Scene, _ int) error {
		if err := sc.Settle(); err != nil {
			return err
		}
		return sc.Run.Save(w)
	}))
}

func (a *app) saveScenario() {
	a.report(a.forEachSide(".toml", func(w io.Writer, _ *scene.Scene, side int) error {
		_, err := io.WriteString(w, a.controls()[side].TOML())
		return err
	}))
}

// saveCharts writes those of the side that the controls act on.
func (a *app) saveCharts() {
	result := a.write("-course.csv", func(w io.Writer) error { return table.Course(w, a.scene()) })
	if wave, ok := a.scene().Run.Field().(*field.Wave); ok && result.err == nil {
		result = result.and(a.write("-wave.csv", func(w io.Writer) error { return table.OneWave(w, a.scene(), wave) }))
	}
	a.report(result)
}

// openDropped replaces the run by a file's, or opens its lesson. If the file is bad, the run goes on.
func (a *app) openDropped(dropped fs.FS) {
	entries, err := fs.ReadDir(dropped, ".")
	if err == nil && len(entries) != 1 {
		err = errors.New("drop one file at a time")
	}
	if a.fail(err) {
		return
	}
	name := entries[0].Name()
	c, err := load.File(dropped.Open, name, a.threads)
	if err == nil && c.Lesson != nil {
		a.openLesson(c.Lesson)
		return
	}
	if err == nil && c.Run == nil {
		c.Run, err = history.New(c.Scenario, a.threads)
	}
	if err != nil {
		a.fail(fmt.Errorf("cannot open %w", err))
		return
	}
	if a.tell("Opened %s.", name); c.Blank {
		a.tell("%s has no keys, so all have their defaults.", name)
	}
	a.open(name, c.Run)
}
