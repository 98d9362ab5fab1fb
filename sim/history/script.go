package history

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"dictyscope/sim/relay"
	"dictyscope/sim/scenario"
)

// A script is a run's history as text. Each line is a step and the keys that
// were set before it, or a use of the pipette with its points. The first line has every key:
//
//	0 b=2 tau_a=0.5 …
//	1500 b=1.95
//	1620 wipe -1 0.5 1.25 0.5

func (c change) words() string {
	if t := c.touch; t != nil && t.Tool == relay.Wipe {
		return fmt.Sprint(" ", t.Tool, " ", t.At.X, t.At.Y, t.To.X, t.To.Y)
	} else if t != nil {
		return fmt.Sprint(" ", t.Tool, " ", t.At.X, t.At.Y)
	}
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
	if first.touch != nil {
		return now, errors.New("it has no scenario")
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
		if err = now.CanBecome(c.to(now)); c.touch != nil {
			err = c.touch.Check(now)
		}
		if err != nil {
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
	if !strings.Contains(rest, "=") {
		c.touch, err = parseTouch(rest)
		return c, err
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

func parseTouch(text string) (_ *relay.Touch, err error) {
	tool, rest, _ := strings.Cut(text, " ")
	t := &relay.Touch{Tool: relay.Tool(tool)}
	numbers := []*float64{&t.At.X, &t.At.Y, &t.To.X, &t.To.Y}
	if t.Tool != relay.Wipe {
		numbers = numbers[:2]
	}
	words := strings.Fields(rest)
	for i := 0; i < len(numbers) && len(words) == len(numbers) && err == nil; i++ {
		*numbers[i], err = strconv.ParseFloat(words[i], 64)
	}
	if err != nil || len(words) != len(numbers) {
		return nil, fmt.Errorf("%s is not a change", scenario.Quote(text))
	}
	return t, nil
}
