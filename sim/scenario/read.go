package scenario

import (
	"errors"
	"fmt"
	"io"
	"strconv"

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
	// The version comes first: a newer file may well have keys that are unknown here.
	var settings []keyfile.Entry
	for _, e := range entries {
		if normalKey(e.Key) != "format" {
			settings = append(settings, e)
		} else if err := checkFormat(e.Value); err != nil {
			return Scenario{}, e.Fault(err)
		}
	}
	s := Default()
	lines := map[*Param]int{}
	for _, e := range settings {
		p, err := s.Assign(e.Key, e.Value)
		if err != nil {
			return Scenario{}, e.Fault(err)
		}
		if first, repeated := lines[p]; repeated {
			return Scenario{}, e.Fault(fmt.Errorf("%s is already set on line %d; remove one of the two", p.Key, first))
		}
		lines[p] = e.Line
	}
	return s, s.Validate()
}

func checkFormat(text string) error {
	switch v, err := parseNumber(text, true); {
	case err == nil && v == formatVersion:
		return nil
	case err == nil && v > formatVersion:
		return fmt.Errorf("format %s is newer than this program reads; get a newer dictyscope", shorten(text))
	}
	return errors.New("format must be " + strconv.Itoa(formatVersion) + ", not " + Quote(text))
}
