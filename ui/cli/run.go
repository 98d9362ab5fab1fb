package cli

import (
	"encoding/csv"
	"math"

	"dictyscope/render/table"
	"dictyscope/sim"
)

type runCommand struct {
	Source source   `embed:""`
	Until  minutes  `required:"" placeholder:"MIN" help:"The time at which to stop."`
	Every  *minutes `placeholder:"MIN" help:"Print a row at each multiple of this time too."`
}

func (c *runCommand) Run(t *terminal) error {
	if c.Every != nil && *c.Every == 0 {
		return refuse("--every must be above 0")
	}
	w, err := c.Source.world(t)
	if err != nil {
		return err
	}
	end := c.Until.steps(w)
	progress := newProgress(t, end-w.Step())
	defer progress.clear()

	rows := csv.NewWriter(t.out)
	if err := rows.Write(table.Header()); err != nil {
		return err
	}
	for {
		progress.makeWay()
		if err := rows.WriteAll([][]string{table.Row(w.Summary())}); err != nil || w.Step() >= end {
			return err
		}
		if err := advance(t, w, min(c.nextRow(w), end), progress.add); err != nil {
			return err
		}
	}
}

// nextRow is the first step after the present one that is nearest to a multiple of --every.
func (c *runCommand) nextRow(w *sim.World) int64 {
	if c.Every == nil {
		return math.MaxInt64
	}
	every := max(*c.Every, minutes(w.Scenario().DT))
	for k := minutes(math.Floor(w.Time() / float64(every))); ; k++ {
		if step := (k * every).steps(w); step > w.Step() {
			return step
		}
	}
}

// advance runs w up to a step, in stretches short enough to report progress and to answer Ctrl+C.
func advance(t *terminal, w *sim.World, end int64, report func(steps int64)) error {
	const cellTicks = 1e8 // a fraction of a second
	for w.Step() < end {
		if t.ctx.Err() != nil {
			return errInterrupted
		}
		steps := min(end-w.Step(), 1+cellTicks/(int64(w.Scenario().Cells+500)*int64(w.Parts())))
		w.Advance(steps)
		report(steps)
	}
	return nil
}
