package cli

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"dictyscope/render/outfile"
	"dictyscope/render/table"
	"dictyscope/sim/scenario"
	"dictyscope/sim/theory"
)

type namedEquations struct {
	name      string
	equations interface {
		Solve(minutes float64) (theory.Profile, error)
	}
}

// writeProfiles writes the density by each set of equations that has a solution.
func (r *report) writeProfiles(path string) error {
	if len(r.lines) == 0 {
		return refuse("--profile: there is no equation for the density of model = %s with these settings", choice(r.s, "model"))
	}
	file, err := outfile.Create(path)
	if err != nil {
		return err
	}
	defer file.Discard()
	rows := [][]string{{"equations", "x_mm", "density_per_mm"}}
	var failures []string
	for _, line := range r.lines {
		if r.t.interrupted() {
			return errInterrupted
		}
		p, err := line.equations.Solve(float64(*r.until))
		switch {
		case err != nil:
			failures = append(failures, line.name+": "+err.Error())
		case p.Unstable:
			r.warn(line.name + ": the equations are unstable with so little noise; trust only the total and the mean position")
		case p.Coarse:
			r.warn(line.name + ": the profile has detail finer than its bins")
		}
		for i := 0; err == nil && i < len(p.X); i++ {
			rows = append(rows, []string{line.name, table.Number(p.X[i]), table.Number(p.Density[i])})
		}
	}
	if len(failures) == len(r.lines) {
		return refuse("--profile: %s", failures[0])
	}
	for _, failure := range failures {
		r.warn("no profile for " + failure)
	}
	return file.Fill(func(w io.Writer) error { return csv.NewWriter(w).WriteAll(rows) })
}

// readColumns reads the named columns of a CSV file. The first of them must rise from row to row.
func readColumns(path string, names ...string) ([][]float64, error) {
	const mostBytes = 64 << 20
	file, err := os.Open(path)
	if err != nil {
		return nil, outfile.Cause(err)
	}
	defer func() { _ = file.Close() }() // it was only read
	limited := &io.LimitedReader{R: file, N: mostBytes + 1}
	rows, err := csv.NewReader(limited).ReadAll()
	switch {
	case limited.N == 0:
		return nil, fmt.Errorf("the file is over %d MB; keep fewer rows", mostBytes>>20)
	case err != nil:
		return nil, outfile.Cause(err)
	case len(rows) == 0:
		return nil, errors.New("the file is empty")
	}
	rows[0][0] = strings.TrimPrefix(rows[0][0], "\ufeff") // as a spreadsheet writes it
	columns := make([][]float64, len(names))
	for k, name := range names {
		at := slices.Index(rows[0], name)
		if at < 0 {
			return nil, fmt.Errorf("there is no column %s; it needs %s", name, strings.Join(names, ", "))
		}
		for i, row := range rows[1:] {
			v, err := scenario.ParseNumber(row[at])
			if err != nil {
				return nil, fmt.Errorf("row %d: %s must be a number, not %s", i+2, name, scenario.Quote(row[at]))
			} else if k == 0 && i > 0 && v <= columns[0][i-1] {
				return nil, fmt.Errorf("row %d: %s must rise from row to row", i+2, name)
			}
			columns[k] = append(columns[k], v)
		}
	}
	return columns, nil
}
