// Pitchline is a timing-belt drive designer for the terminal.
package main

import (
	"os"

	"pitchline/ui/cli"
)

func main() { os.Exit(cli.Run(os.Args[1:])) }
