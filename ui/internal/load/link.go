package load

import (
	"fmt"

	"dictyscope/sim/scenario"
)

// Link reads the settings that a link carries. Its errors say that a link is at fault.
func Link(link string) (Contents, error) {
	s, err := scenario.ReadLink(link)
	if err != nil {
		return Contents{}, fmt.Errorf("the link is broken: %w", err)
	}
	return Contents{Scenario: s}, nil
}
