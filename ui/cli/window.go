package cli

import (
	"path/filepath"

	"dictyscope/assets"
	"dictyscope/ui/internal/lesson"
	"dictyscope/ui/internal/load"
	"dictyscope/ui/window"
)

type windowCommand struct {
	Source source     `embed:""`
	Beside comparison `embed:""`
	Lesson *string    `placeholder:"NAME" help:"Open a lesson. \"dictyscope lessons\" lists them; a lesson's file opens as SCENARIO too."`
	Folder string     `type:"existingdir" placeholder:"DIR" help:"Where the window puts its pictures, movies and saved runs (default: here)."`
}

func (c *windowCommand) Run(t *terminal) error {
	options, err := c.options(t)
	if err != nil {
		return err
	}
	return window.Open(t.ctx, options)
}

// options reads all that the window starts with.
func (c *windowCommand) options(t *terminal) (window.Options, error) {
	o := window.Options{Folder: c.Folder, Say: t.say, Threads: c.Source.Threads}
	a, err := c.open(t)
	if err != nil {
		return o, err
	}
	if o.Lesson = a.Lesson; o.Lesson != nil && (c.Source.Set != nil || c.Beside.wanted()) {
		return o, refuse("a lesson sets its own dishes, so it takes no --set, --compare or --compare-set; change a copy of its file instead")
	}
	if isFile(c.Source.Scenario) && o.Lesson == nil {
		o.Name = filepath.Base(c.Source.Scenario)
	}
	sides, err := c.Beside.sides(t, &c.Source, a)
	if err != nil {
		return o, err
	}
	runs, err := c.Source.start(t, sides...)
	if err != nil {
		return o, err
	}
	if o.Run = runs[0]; len(runs) > 1 {
		o.Compare = runs[1]
		err = align(t, o.Run, o.Compare)
	}
	return o, err
}

// open reads SCENARIO, or what --lesson names.
func (c *windowCommand) open(t *terminal) (load.Contents, error) {
	if c.Lesson == nil {
		return c.Source.open(t, c.Source.Scenario)
	} else if c.Source.Scenario != assets.Presets()[0].Name {
		return load.Contents{}, refuse("give either SCENARIO or --lesson, not both")
	}
	l, err := lesson.Find(*c.Lesson)
	if err == nil {
		return load.Lesson(l.Lesson), checkThreads(c.Source.Threads)
	} else if !isFile(*c.Lesson) {
		return load.Contents{}, inputError{err}
	}
	file, err := c.Source.open(t, *c.Lesson)
	if err == nil && file.Lesson == nil {
		err = refuse("%s is not a lesson, which has steps under [[step]]; open it without --lesson", *c.Lesson)
	}
	return file, err
}
