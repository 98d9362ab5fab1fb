package cli

import (
	"slices"
	"strings"

	"github.com/alecthomas/kong"

	"dictyscope/sim/scenario"
)

// usageError adds the remedy to a complaint about the arguments.
func usageError(parser *kong.Kong, args []string, err error) error {
	if len(args) > 0 && slices.Contains(commandNames(parser), args[0]) {
		return refuse("%v; see \"dictyscope %s --help\"", err, args[0])
	}
	return refuse("%v; see \"dictyscope --help\"", err)
}

// mistypedCommand catches a first argument that would be taken for a scenario, though there is no such scenario.
func mistypedCommand(parser *kong.Kong, args []string) error {
	names := commandNames(parser)
	if len(args) == 0 || strings.HasPrefix(args[0], "-") || slices.Contains(names, args[0]) ||
		isPreset(args[0]) || isFile(args[0]) || scenario.IsLink(args[0]) {
		return nil
	}
	if hint := scenario.Suggest(args[0], names); hint != "" {
		return refuse("unknown command %s%s", scenario.Quote(args[0]), hint)
	}
	return nil
}

func commandNames(parser *kong.Kong) []string {
	var names []string
	for _, command := range parser.Model.Children {
		names = append(names, command.Name)
	}
	return names
}
