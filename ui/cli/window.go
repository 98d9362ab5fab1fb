package cli

import (
	"errors"
	"fmt"
	"path/filepath"

	"dictyscope/ui/window"
)

type windowCommand struct {
	Source source `embed:""`
	Folder string `type:"existingdir" placeholder:"DIR" help:"Where the window puts its pictures, movies and saved runs (default: here)."`
}

func (c *windowCommand) Run(t *terminal) error {
	w, err := c.Source.run(t)
	if err != nil {
		return err
	}
	options := window.Options{Run: w, Folder: c.Folder, Say: t.say, Threads: c.Source.Threads}
	if isFile(c.Source.Scenario) {
		options.Name = filepath.Base(c.Source.Scenario)
	}
	err = window.Open(t.ctx, options)
	if errors.Is(err, window.ErrNoDisplay) {
		return fmt.Errorf("%w.\nThese commands need none: run, record, sweep, presets, params. Try \"dictyscope run --until 600 --every 60\"", err)
	}
	return err
}
