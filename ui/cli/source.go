package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"dictyscope/assets"
	"dictyscope/sim"
	"dictyscope/sim/scenario"
)

// mostThreads keeps a slip of the finger from exhausting memory.
const mostThreads = 1024

// source is the arguments that say what to simulate.
type source struct {
	Scenario string   `arg:"" optional:"" default:"aggregation" help:"A preset's name or a .toml file (default: aggregation)."`
	Set      []string `sep:"none" placeholder:"KEY=VALUE" help:"Change one key; may be repeated. \"dictyscope params\" lists the keys."`
	Threads  int      `placeholder:"N" help:"Threads to use (default: one a core). Results do not depend on it."`
}

func isPreset(name string) bool {
	_, err := assets.FindPreset(name)
	return err == nil
}

// isFile tells a file from a preset. A preset's name is never a file's, whatever lies in the folder.
func isFile(name string) bool {
	_, err := os.Stat(name)
	return !isPreset(name) && (err == nil || strings.ContainsAny(name, `./\`))
}

// settings reads the scenario and applies --set.
func (s *source) settings(t *terminal) (scenario.Scenario, error) {
	if s.Threads < 0 || s.Threads > mostThreads {
		return scenario.Scenario{}, refuse("--threads must be from 1 to %d, or 0 for one a core, not %d", mostThreads, s.Threads)
	}
	settings, err := s.read()
	if err != nil {
		return settings, inputError{err}
	}
	if info, err := os.Stat(s.Scenario); err == nil && isFile(s.Scenario) && info.Mode().IsRegular() && info.Size() == 0 {
		t.say("warning: " + s.Scenario + " is empty, so every key has its default")
	}
	for _, pair := range s.Set {
		key, value, ok := strings.Cut(pair, "=")
		if !ok {
			return settings, refuse("--set takes KEY=VALUE, as in --set b=1, not %s", scenario.Quote(pair))
		}
		if _, err := settings.Assign(key, value); err != nil {
			return settings, inputError{err}
		}
	}
	for _, p := range settings.Diff(scenario.Default()) {
		if !p.Applies(settings) && p.Key != "wave.period" {
			t.say("warning: " + p.Key + " has no effect with this model and signal")
		}
	}
	return settings, nil
}

func (s *source) read() (scenario.Scenario, error) {
	if !isFile(s.Scenario) {
		preset, err := assets.FindPreset(s.Scenario)
		return preset.Scenario, err
	}
	f, err := os.Open(s.Scenario)
	if err != nil {
		return scenario.Scenario{}, fileError(s.Scenario, err)
	}
	defer func() { _ = f.Close() }()
	settings, err := scenario.Read(f)
	return settings, fileError(s.Scenario, err)
}

// fileError names the file once, and the cause without the system call.
func fileError(path string, err error) error {
	if err == nil {
		return nil
	}
	if inner := new(fs.PathError); errors.As(err, &inner) {
		err = inner.Err
	}
	return fmt.Errorf("%s: %w", path, err)
}

// world sets the run up.
func (s *source) world(t *terminal) (*sim.World, error) {
	settings, err := s.settings(t)
	if err != nil {
		return nil, err
	}
	w, err := sim.New(settings, s.Threads)
	if err != nil {
		return nil, inputError{err}
	}
	if warning := w.Warning(); warning != "" {
		t.say("warning: " + warning)
	}
	return w, nil
}
