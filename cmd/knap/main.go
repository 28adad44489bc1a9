// Knap solves, draws and compares knapsack problems with precedences, with no display.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"github.com/knapview/knapview/internal/cli"
)

func main() {
	ctx, release := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, release) // A second Ctrl-C ends the program at once.
	os.Exit(cli.Run(ctx, os.Args[1:], os.Stdout, os.Stderr))
}
