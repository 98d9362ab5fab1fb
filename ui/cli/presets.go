package cli

import (
	"encoding/csv"
	"fmt"

	"dictyscope/assets"
)

type presetsCommand struct {
	Name string `arg:"" optional:"" help:"The preset to print as commented TOML."`
}

func (c *presetsCommand) Run(t *terminal) error {
	if c.Name == "" {
		rows := [][]string{{"name", "title", "about"}}
		for _, p := range assets.Presets() {
			rows = append(rows, []string{p.Name, p.Title, p.About})
		}
		return csv.NewWriter(t.out).WriteAll(rows)
	}
	p, err := assets.FindPreset(c.Name)
	if err != nil {
		return inputError{err}
	}
	_, err = fmt.Fprintf(t.out, "# %s\n# %s\n\n%s", p.Title, p.About, p.Scenario.TOML())
	return err
}
