// Dictyscope lets you watch and steer Dictyostelium amoebae as they gather in
// waves of cAMP. Run it with --help for its commands.
package main

import (
	"os"

	"dictyscope/ui/cli"
)

func main() { os.Exit(cli.Main(os.Args[1:], os.Stdout, os.Stderr)) }
