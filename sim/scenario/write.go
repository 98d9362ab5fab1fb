package scenario

import (
	"fmt"
	"strconv"
	"strings"
)

// TOML returns s as a commented file that [Read] reads back exactly. It has
// every key that applies or differs from its default.
func (s Scenario) TOML() string { return s.toml(true) }

// Terse is [Scenario.TOML] without the comments.
func (s Scenario) Terse() string { return s.toml(false) }

func (s Scenario) toml(comments bool) string {
	var b strings.Builder
	fmt.Fprintf(&b, "format = %d\n", formatVersion)
	for _, p := range params {
		v := p.Get(s)
		if !p.Applies(s) && v == p.Default {
			continue
		}
		value := p.Format(v)
		if p.Choices != nil {
			value = strconv.Quote(value)
		}
		if comments {
			fmt.Fprintf(&b, "\n# %s (%s)\n", p.CaptionFor(s), p.Legal())
		}
		fmt.Fprintf(&b, "%s = %s\n", p.Key, value)
	}
	return b.String()
}
