package cli

import (
	"strings"

	"github.com/alecthomas/kong"

	"dictyscope/sim/scenario"
)

// usageError adds the remedy to a complaint about the arguments.
func usageError(parser *kong.Kong, args []string, err error) error {
	if len(args) > 0 && !strings.HasPrefix(args[0], "-") {
		var names []string
		for _, command := range parser.Model.Children {
			if names = append(names, command.Name); command.Name == args[0] {
				return refuse("%v; see \"dictyscope %s --help\"", err, args[0])
			}
		}
		// A mistyped command is taken for a scenario, and its flags then seem to be at fault.
		if hint := scenario.Suggest(args[0], names); hint != "" {
			return refuse("unknown command %s%s", scenario.Quote(args[0]), hint)
		}
	}
	return refuse("%v; see \"dictyscope --help\"", err)
}
