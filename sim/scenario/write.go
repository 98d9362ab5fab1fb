package scenario

import (
	"fmt"
	"strconv"
	"strings"
)

// TOML returns s as a commented file that [Read] reads back exactly. It has
// every key that applies or differs from its default.
func (s Scenario) TOML() string {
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
		fmt.Fprintf(&b, "\n# %s (%s)\n%s = %s\n", p.Caption, p.Legal(), p.Key, value)
	}
	return b.String()
}
