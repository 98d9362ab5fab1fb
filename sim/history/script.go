package history

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"dictyscope/sim/scenario"
)

// A script is a run's history as text. Each line is a step and the keys that
// were set before it. The first line has every key:
//
//	0 b=2 tau_a=0.5 …
//	1500 b=1.95

func (c change) words() string {
	var b strings.Builder
	for _, s := range c.settings {
		b.WriteString(" " + s.param.Key + "=" + s.param.Format(s.value))
	}
	return b.String()
}

func (r *Run) script() []byte {
	var first change
	for _, p := range scenario.Params() {
		first.settings = append(first.settings, setting{p, p.Get(r.origin)})
	}
	text := fmt.Appendf(nil, "0%s\n", first.words())
	for _, c := range r.changes[:r.made] {
		text = fmt.Appendf(text, "%d%s\n", c.step, c.words())
	}
	return text
}

// readScript fills in r's history, and returns the settings at its end.
func (r *Run) readScript(from io.Reader) (now scenario.Scenario, err error) {
	lines := bufio.NewScanner(from)
	if !lines.Scan() {
		return now, errors.New("it has no scenario")
	}
	first, err := parseChange(lines.Text())
	if err != nil {
		return now, err
	}
	// A key that is newer than the file keeps its default.
	r.origin = first.to(scenario.Default())
	if err := r.origin.Validate(); err != nil {
		return now, err
	}
	now = r.origin
	for step := int64(0); lines.Scan(); r.made++ {
		c, err := parseChange(lines.Text())
		if err != nil {
			return now, err
		}
		if c.step < step || r.made == mostChanges {
			return now, errors.New("its changes are out of order, or too many")
		}
		if err := now.CanBecome(c.to(now)); err != nil {
			return now, err
		}
		r.changes, now, step = append(r.changes, c), c.to(now), c.step
	}
	return now, lines.Err()
}

func parseChange(line string) (c change, err error) {
	number, rest, _ := strings.Cut(line, " ")
	if c.step, err = strconv.ParseInt(number, 10, 64); err != nil {
		return c, fmt.Errorf("%s is not a step", scenario.Quote(number))
	}
	var scratch scenario.Scenario
	for pair := range strings.SplitSeq(rest, " ") {
		key, text, _ := strings.Cut(pair, "=")
		p, err := scratch.Assign(key, text)
		if err != nil {
			return c, err
		}
		if c.settings = append(c.settings, setting{p, p.Get(scratch)}); len(c.settings) > len(scenario.Params()) {
			return c, errors.New("a change repeats its keys")
		}
	}
	return c, nil
}
