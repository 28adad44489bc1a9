// Knapview is the window in which to draw, solve and compare knapsack problems with precedences.
package main

import (
	"os"

	"github.com/knapview/knapview/gui"
)

func main() { os.Exit(gui.Main(os.Args[1:], os.Stdout, os.Stderr)) }
