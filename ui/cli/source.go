package cli

import (
	"io/fs"
	"os"
	"strings"

	"dictyscope/assets"
	"dictyscope/sim/history"
	"dictyscope/sim/scenario"
	"dictyscope/ui/internal/load"
)

// mostThreads keeps a slip of the finger from exhausting memory.
const mostThreads = 1024

func checkThreads(n int) error {
	if n < 0 || n > mostThreads {
		return refuse("--threads must be from 1 to %d, or 0 for one a core, not %d", mostThreads, n)
	}
	return nil
}

// source is the arguments that say what to simulate.
type source struct {
	Scenario string   `arg:"" optional:"" default:"aggregation" help:"A preset's name, a .toml scenario, a .dicty saved run or a link (default: aggregation)."`
	Set      []string `sep:"none" placeholder:"KEY=VALUE" help:"Change one key; may be repeated. \"dictyscope params\" lists the keys."`
	Threads  int      `placeholder:"N" help:"Threads to use (default: one a core). Results do not depend on it."`
}

func isPreset(name string) bool {
	_, err := assets.FindPreset(name)
	return err == nil
}

// isFile tells a file from a preset or a link. A preset's name is never a file's, whatever lies in the folder.
func isFile(name string) bool {
	_, err := os.Stat(name)
	return !isPreset(name) && !scenario.IsLink(name) && (err == nil || strings.ContainsAny(name, `./\`))
}

func read(name string, threads int) (load.Contents, error) {
	if scenario.IsLink(name) {
		return load.Link(name)
	}
	if isFile(name) {
		return load.File(func(path string) (fs.File, error) { return os.Open(path) }, name, threads)
	}
	preset, err := assets.FindPreset(name)
	return load.Contents{Scenario: preset.Scenario}, err
}

// contents reads SCENARIO and applies --set to its settings.
func (s *source) contents(t *terminal) (load.Contents, error) {
	if err := checkThreads(s.Threads); err != nil {
		return load.Contents{}, err
	}
	c, err := read(s.Scenario, s.Threads)
	if err != nil {
		return c, inputError{err}
	}
	if info, err := os.Stat(s.Scenario); err == nil && isFile(s.Scenario) && info.Mode().IsRegular() && info.Size() == 0 {
		t.say("warning: " + s.Scenario + " is empty, so every key has its default")
	}
	for _, pair := range s.Set {
		key, value, ok := strings.Cut(pair, "=")
		if !ok {
			return c, refuse("--set takes KEY=VALUE, as in --set b=1, not %s", scenario.Quote(pair))
		}
		if _, err := c.Scenario.Assign(key, value); err != nil {
			return c, inputError{err}
		}
	}
	return c, nil
}

// warnIdle points out keys that were set to no purpose.
func warnIdle(t *terminal, s scenario.Scenario) {
	for _, p := range s.Diff(scenario.Default()) {
		// The period also sets how often the drift is measured.
		if !p.Applies(s) && p.Key != "wave.period" {
			t.say("warning: " + p.Key + " has no effect with this model and signal")
		}
	}
}

// begin starts a run with the settings of c, or carries its saved run on with them.
func begin(c load.Contents, threads int) (r *history.Run, err error) {
	if r = c.Run; r != nil {
		err = r.Apply(c.Scenario)
	} else {
		r, err = history.New(c.Scenario, threads)
	}
	if err != nil {
		return nil, inputError{err}
	}
	return r, nil
}

// run sets the run up.
func (s *source) run(t *terminal) (*history.Run, error) {
	c, err := s.contents(t)
	if err != nil {
		return nil, err
	}
	r, err := begin(c, s.Threads)
	if err != nil {
		return nil, err
	}
	warnIdle(t, c.Scenario)
	if warning := r.Warning(); warning != "" {
		t.say("warning: " + warning)
	}
	return r, nil
}
