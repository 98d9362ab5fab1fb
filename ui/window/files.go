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
	"dictyscope/render/table"
	"dictyscope/sim/field"
	"dictyscope/sim/history"
	"dictyscope/sim/scenario"
	"dictyscope/ui/internal/load"
	"dictyscope/ui/widget"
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
		what, err := finish()
		a.files.done <- written{what, err}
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

func (a *app) saveRun() {
	if !a.fail(a.scene.Settle()) {
		a.report(a.write(".dicty", a.scene.Run.Save))
	}
}

func (a *app) saveScenario() {
	a.report(a.write(".toml", func(w io.Writer) error {
		_, err := io.WriteString(w, a.settings.TOML())
		return err
	}))
}

func (a *app) saveCharts() {
	result := a.write("-course.csv", func(w io.Writer) error { return table.Course(w, a.scene) })
	if wave, ok := a.scene.Run.Field().(*field.Wave); ok && result.err == nil {
		second := a.write("-wave.csv", func(w io.Writer) error { return table.OneWave(w, a.scene, wave) })
		result = written{result.what + " and " + filepath.Base(second.what), second.err}
	}
	a.report(result)
}

func (a *app) drawSaves() {
	items := []widget.Item{
		{Label: "The run (Ctrl+S)", Remark: "A .dicty file, to resume or film later."},
		{Label: "The settings", Remark: "A .toml scenario, to start new runs from."},
		{Label: "The charts' data", Remark: "As .csv, for a spreadsheet."},
	}
	if a.files.copyLink != nil {
		items = append(items, widget.Item{Label: "Copy link", Remark: "It opens these settings and this seed."})
	}
	if i := a.ui.Menu(&a.saves, items); i >= 0 {
		[]func(){a.saveRun, a.saveScenario, a.saveCharts, func() { a.tell("%s", a.files.copyLink(a.settings)) }}[i]()
	}
}

// openDropped replaces the run by a file's. If the file is bad, the run goes on.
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
	if err == nil && c.Run == nil {
		c.Run, err = history.New(c.Scenario, a.threads)
	}
	if err != nil {
		a.fail(fmt.Errorf("cannot open %w", err))
		return
	}
	a.tell("Opened %s.", name)
	a.open(c.Run, name)
}
