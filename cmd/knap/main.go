// Knap solves, draws and compares knapsack problems with precedences, with no display.
package main

import (
	"github.com/knapview/knapview/cmd/knap/internal/early"
	"github.com/knapview/knapview/internal/sheet/workbook"
)

// main is reached only if the command, which package early has started, opens a workbook.
func main() { early.Continue(workbook.Read) }
