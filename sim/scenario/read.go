package scenario

import (
	"fmt"
	"io"
	"slices"

	"dictyscope/sim/scenario/keyfile"
)

// formatVersion is the newest version of the scenario file.
const formatVersion = 1

// Read reads a TOML scenario. Keys that it leaves out keep their defaults.
// An error names the line at fault.
func Read(r io.Reader) (Scenario, error) {
	entries, err := keyfile.Read(r)
	if err != nil {
		return Scenario{}, err
	}
	return Parse(entries)
}

// Parse is [Read] for a file that is already split into entries.
func Parse(entries []keyfile.Entry) (Scenario, error) {
	entries, err := TakeFormat(entries, formatVersion)
	if err != nil {
		return Scenario{}, err
	}
	s, err := Default().With(entries)
	if err != nil {
		return Scenario{}, err
	}
	return s, s.Validate()
}

// With returns s with the entries' keys set. It checks each value, but not whether they go together.
func (s Scenario) With(entries []keyfile.Entry) (Scenario, error) {
	lines := map[*Param]int{}
	for _, e := range entries {
		if e.List != nil {
			return s, e.Fault(fmt.Errorf("%s takes one value, not a list", Quote(e.Key)))
		}
		p, err := s.Assign(e.Key, e.Value)
		if err != nil {
			return s, e.Fault(err)
		}
		if first, repeated := lines[p]; repeated {
			return s, e.Fault(fmt.Errorf("%s is already set on line %d; remove one of the two", p.Key, first))
		}
		lines[p] = e.Line
	}
	return s, nil
}

// TakeFormat checks a file's version, and returns its other entries.
// It comes first, since a newer file may well have keys that are unknown here.
func TakeFormat(entries []keyfile.Entry, newest float64) ([]keyfile.Entry, error) {
	isFormat := func(e keyfile.Entry) bool { return normalKey(e.Key) == "format" }
	for _, e := range entries {
		if !isFormat(e) {
			continue
		}
		if v, err := parseNumber(e.Value, true); err == nil && v > newest {
			return nil, e.Fault(fmt.Errorf("format %s is newer than this program reads; get a newer dictyscope", shorten(e.Value)))
		} else if err != nil || v != newest {
			return nil, e.Fault(fmt.Errorf("format must be %v, not %s", newest, Quote(e.Value)))
		}
	}
	return slices.DeleteFunc(slices.Clone(entries), isFormat), nil
}
