package cli

import (
	"errors"
	"fmt"
	"path/filepath"

	"dictyscope/ui/window"
)

type windowCommand struct {
	Source source `embed:""`
}

func (c *windowCommand) Run(t *terminal) error {
	w, err := c.Source.world(t)
	if err != nil {
		return err
	}
	options := window.Options{World: w, Threads: c.Source.Threads}
	if isFile(c.Source.Scenario) {
		options.Name = filepath.Base(c.Source.Scenario)
	}
	err = window.Open(t.ctx, options)
	if errors.Is(err, window.ErrNoDisplay) {
		return fmt.Errorf("%w.\nThese commands need none: run, presets, params. Try \"dictyscope run --until 600 --every 60\"", err)
	}
	return err
}
