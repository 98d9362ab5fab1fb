package lesson

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"dictyscope/sim/scenario"
	"dictyscope/sim/scenario/keyfile"
)

const (
	formatVersion = 1
	mostSteps     = 100
)

func keyOf(e keyfile.Entry) string { return strings.ToLower(e.Key) }

// inStep returns the key of an entry within its step, if it is in one.
func inStep(e keyfile.Entry) (string, bool) {
	if table, key, dotted := strings.Cut(keyOf(e), "."); dotted && (table == "step" || table == "steps") {
		return key, true
	}
	return keyOf(e), false
}

// Is tells the entries of a lesson from those of a scenario.
func Is(entries []keyfile.Entry) bool {
	titled, sets := false, false
	for _, e := range entries {
		if _, ok := inStep(e); ok {
			return true
		}
		titled = titled || keyOf(e) == "title"
		sets = sets || !slices.Contains([]string{"format", "title", "about"}, keyOf(e))
	}
	// Without steps, a title among settings is more likely a slip in a scenario.
	return titled && !sets
}

// Parse makes a lesson of a file's entries. An error names the line at fault.
func Parse(entries []keyfile.Entry) (*Lesson, error) {
	entries, err := scenario.TakeFormat(entries, formatVersion)
	if err != nil {
		return nil, err
	}
	l := &Lesson{Title: "Lesson"}
	var head []keyfile.Entry
	var steps [][]keyfile.Entry
	for _, e := range entries {
		key, ok := inStep(e)
		if e.Key = key; !ok {
			head = append(head, e)
			continue
		}
		if e.Opens || steps == nil {
			steps = append(steps, nil)
		}
		steps[len(steps)-1] = append(steps[len(steps)-1], e)
	}
	if err := fill(head, fields{"title": text(&l.Title, 60), "about": text(&l.About, 120)}); err != nil {
		return nil, err
	}
	if len(steps) == 0 || len(steps) > mostSteps {
		return nil, fmt.Errorf("a lesson needs from 1 to %d steps, each under a line [[step]]", mostSteps)
	}
	for _, entries := range steps {
		step, err := parseStep(entries)
		if err != nil {
			return nil, err
		}
		l.Steps = append(l.Steps, step)
	}
	return l, nil
}

// fields maps each key to what reads its value. An error completes a sentence that starts with the key.
type fields map[string]func(keyfile.Entry) error

func fill(entries []keyfile.Entry, known fields) error {
	lines := map[string]int{}
	for _, e := range entries {
		read, ok := known[e.Key]
		if !ok {
			keys := slices.Sorted(maps.Keys(known))
			hint := scenario.Suggest(e.Key, keys)
			if _, err := scenario.Lookup(e.Key); err == nil {
				hint = "; within a step, write set." + e.Key
			} else if hint == "" {
				hint = "; here the keys are " + strings.Join(keys, ", ")
			}
			return e.Fault(fmt.Errorf("unknown key %s%s", scenario.Quote(e.Key), hint))
		}
		if first, repeated := lines[e.Key]; repeated {
			return e.Fault(fmt.Errorf("%s is already set on line %d; remove one of the two, or start a new [[step]]", e.Key, first))
		}
		lines[e.Key] = e.Line
		if e.List != nil && e.Key != "choices" {
			return e.Fault(fmt.Errorf("%s takes one value, not a list", e.Key))
		}
		if err := read(e); err != nil {
			return e.Fault(fmt.Errorf("%s %w", e.Key, err))
		}
	}
	return nil
}

// tidy puts text on one line, and checks that the window has room for it.
func tidy(text string, most int) (string, error) {
	text = strings.Join(strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }), " ")
	if n := len([]rune(text)); n == 0 || n > most {
		return "", fmt.Errorf("must have from 1 to %d characters, not %d", most, n)
	}
	return text, nil
}

func text(to *string, most int) func(keyfile.Entry) error {
	return func(e keyfile.Entry) (err error) {
		*to, err = tidy(e.Value, most)
		return err
	}
}

func number(to *float64, low, high float64) func(keyfile.Entry) error {
	return func(e keyfile.Entry) (err error) {
		if *to, err = scenario.ParseNumber(e.Value); err != nil || *to < low || *to > high {
			return fmt.Errorf("must be a number from %v to %v, not %s", low, high, scenario.Quote(e.Value))
		}
		return nil
	}
}

func yesOrNo(to *bool) func(keyfile.Entry) error {
	return func(e keyfile.Entry) error {
		word := strings.ToLower(strings.TrimSpace(e.Value))
		if *to = word == "true"; !*to && word != "false" {
			return errors.New("must be true or false, not " + scenario.Quote(e.Value))
		}
		return nil
	}
}
