package cli

import (
	"cmp"
	"context"
	"encoding/csv"
	"fmt"
	"io"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"dictyscope/render/figure"
	"dictyscope/render/outfile"
	"dictyscope/render/table"
	"dictyscope/sim/measure"
	"dictyscope/sim/scenario"
	"dictyscope/sim/sweep"
	"dictyscope/ui/internal/load"
)

type sweepCommand struct {
	Source  source   `embed:""`
	Vary    []string `required:"" sep:"none" placeholder:"KEY=A,B,C|FROM:TO:STEP" help:"A key and its values; repeat it for a grid."`
	Until   minutes  `required:"" placeholder:"MIN" help:"The time at which each run stops."`
	Repeats int      `default:"1" placeholder:"N" help:"Runs of each setting, with successive seeds (default: 1)."`
	Shard   shard    `default:"1/1" placeholder:"K/N" help:"Do only the Kth of N parts, counting from 1."`
	Columns columns  `embed:""`
	Plot    string   `placeholder:"F" help:"Draw a column as F.png, F.svg or F.pdf: a curve for one key, a heat map for two."`
	Column  string   `placeholder:"NAME" help:"The column for --plot (default: mean_radius_mm)."`
}

type shard struct{ k, n int64 }

func (s *shard) UnmarshalText(text []byte) error {
	k, n, _ := strings.Cut(string(text), "/")
	// What is not a number reads as 0, and so is out of range.
	s.k, _ = strconv.ParseInt(k, 10, 32)
	s.n, _ = strconv.ParseInt(n, 10, 32)
	if s.k < 1 || s.k > s.n {
		return fmt.Errorf("must be K/N with K from 1 to N, not %s", scenario.Quote(string(text)))
	}
	return nil
}

// of returns the shard's runs. They are consecutive, so the shards' rows in order are the whole sweep.
func (s shard) of(runs int) (first, end int) {
	return int((s.k - 1) * int64(runs) / s.n), int(s.k * int64(runs) / s.n)
}

func (c *sweepCommand) grid(t *terminal, base load.Contents) (*sweep.Grid, error) {
	var axes []sweep.Axis
	for _, text := range c.Vary {
		axis, err := sweep.ParseAxis(text)
		if err != nil {
			return nil, refuse("--vary: %v", err)
		}
		axes = append(axes, axis)
	}
	g, err := sweep.NewGrid(base.Scenario, axes, c.Repeats)
	if err != nil {
		return nil, inputError{err}
	}
	last := g.At(g.Runs() - 1)
	if base.Run != nil {
		if _, err := c.Until.end(base.Run); err != nil {
			return nil, err
		}
		if err := cmp.Or(base.Run.Scenario().CanBecome(g.At(0)), base.Run.Scenario().CanBecome(last)); err != nil {
			return nil, inputError{err}
		}
	}
	if !slices.ContainsFunc(axes, func(a sweep.Axis) bool { return a.Param.Restart && a.Param.Choices != nil }) {
		warnIdle(t, last)
	}
	return g, nil
}

func (c *sweepCommand) Run(t *terminal) error {
	base, err := c.Source.contents(t)
	if err != nil {
		return err
	}
	g, err := c.grid(t, base)
	if err != nil {
		return err
	}
	if c.Plot == "" {
		if c.Column != "" {
			return refuse("--column needs --plot FILE")
		}
		return c.print(t, g, base.Run != nil, func(measure.Summary) {})
	}

	format, err := figure.FormatOf(c.Plot)
	if err = cmp.Or(err, figure.CanPlot(g)); err != nil {
		return refuse("--plot %v", err)
	} else if c.Shard.n > 1 {
		return refuse("--plot needs the whole sweep, not a shard")
	}
	column, err := table.FindColumn(cmp.Or(c.Column, "mean_radius_mm"))
	if err != nil {
		return refuse("--column %v", err)
	}
	file, err := outfile.Create(c.Plot)
	if err != nil {
		return err
	}
	defer file.Discard()
	var values []float64
	if err := c.print(t, g, base.Run != nil, func(s measure.Summary) { values = append(values, column.Value(s)) }); err != nil {
		return err
	}
	plot, err := figure.Sweep(g, column, float64(c.Until), values)
	if err != nil {
		return err
	}
	return file.Fill(func(w io.Writer) error { return plot.Write(w, format) })
}

type outcome struct {
	summary measure.Summary
	warning string
	err     error
}

// print does the shard's runs, and prints each row as soon as those before it are out.
func (c *sweepCommand) print(t *terminal, g *sweep.Grid, saved bool, also func(measure.Summary)) error {
	var keys []*scenario.Param
	var header []string
	for _, axis := range g.Axes {
		if axis.Param.Key != "seed" {
			keys, header = append(keys, axis.Param), append(header, axis.Param.Key)
		}
	}
	rows := csv.NewWriter(t.out)
	if err := rows.WriteAll([][]string{slices.Concat(header, []string{"seed"}, table.Header(c.Columns.RelayColumns))}); err != nil {
		return err
	}

	ctx, cancel := context.WithCancel(t.ctx)
	defer cancel()
	first, end := c.Shard.of(g.Runs())
	const perRun = 1000
	progress := newProgress(t, perRun*int64(end-first))
	defer progress.clear()
	threads := cmp.Or(c.Source.Threads, runtime.GOMAXPROCS(0))
	workers := max(1, min(threads, end-first))
	warned := false
	for i, o := range inOrder(first, end, workers, func(i int) outcome {
		return c.runOne(ctx, g.At(i), saved, threads/workers, progress.part(perRun))
	}) {
		if o.err != nil {
			return o.err
		}
		s := g.At(i)
		var row []string
		for _, p := range keys {
			row = append(row, p.Format(p.Get(s)))
		}
		progress.makeWay()
		if o.warning != "" && !warned {
			warned = true
			t.say("warning: at " + strings.Join(header, ",") + " = " + strings.Join(row, ",") + ", " + o.warning)
		}
		if err := rows.WriteAll([][]string{slices.Concat(row, []string{fmt.Sprint(s.Seed)}, table.Row(o.summary, c.Columns.RelayColumns))}); err != nil {
			return err
		}
		also(o.summary)
	}
	return nil
}

// runOne starts afresh, or from the end of the saved run.
func (c *sweepCommand) runOne(ctx context.Context, s scenario.Scenario, saved bool, threads int, report func(share float64)) outcome {
	var contents load.Contents
	var err error
	if saved {
		if contents, err = read(c.Source.Scenario, threads); err != nil {
			return outcome{err: err}
		}
	}
	contents.Scenario = s
	r, err := begin(contents, threads)
	if err != nil {
		return outcome{err: err}
	}
	from, end := r.Step(), c.Until.steps(r)
	err = advance(ctx, r, end, func(int64) { report(float64(r.Step()-from) / float64(end-from)) })
	report(1)
	return outcome{r.Summary(), r.Warning(), err}
}
