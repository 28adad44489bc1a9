package cli

import (
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/knapview/knapview/internal/number"
	"github.com/knapview/knapview/problem"
	"github.com/knapview/knapview/solvers"
)

func solveCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "solve FILE",
		Short: "Choose the best vertices of an instance",
		Long:  "Choose the best vertices of an instance. Ctrl-C stops the solver and prints its best solution so far.",
		Example: `  knap solve dag.json
  knap solve dag.json --solver grasp --set alpha=0.5 --seed 7 --json
  knap solve dag.json --capacity 30% --require 12 --forbid 40,41`,
		Args: takes(1, 1, "one file"),
	}
	input, solving := addInputFlags(command), addSolverFlags(command, "exact")
	asJSON := command.Flags().Bool("json", false, "print the result as JSON")
	command.RunE = func(command *cobra.Command, args []string) error {
		solver, err := solving.solver()
		if err != nil {
			return err
		}
		entry, err := input.readOne(args[0])
		if err != nil {
			return err
		}
		result, err := solving.run(solver, entry)
		if err != nil {
			return err
		}
		if *asJSON {
			return printJSON(command, result)
		}
		return printResult(command.OutOrStdout(), entry.Instance, result)
	}
	return command
}

func printResult(out io.Writer, in *problem.Instance, result *solvers.Result) error {
	w := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintf(w, "instance\t%s\nsolver\t%s\nvalue\t%s\n", result.Instance, result.Solver, result.Value)
	fmt.Fprintf(w, "status\t%s (%s)\n", result.Status, result.Stopped)
	if gap, known := result.Gap(); known {
		fmt.Fprintf(w, "bound\t%s (gap %s)\n", result.Bound, number.Percent(gap))
	}
	if best, known := in.BestKnown(); known {
		fmt.Fprintf(w, "best known\t%s\n", best)
	}
	fmt.Fprintf(w, "time\t%s\n", number.Seconds(result.Seconds))
	for d, load := range result.Load {
		fmt.Fprintf(w, "%s\t%s of %s\n", in.DimensionName(d), load, in.WeightDecimal(d, in.Capacity()[d]))
	}
	const mostListed = 200
	var names []string
	for _, v := range result.Selected[:min(mostListed, len(result.Selected))] {
		names = append(names, in.Label(v))
	}
	if len(result.Selected) > mostListed {
		names = append(names, "… (--json lists them all)")
	}
	fmt.Fprintf(w, "selected\t%d of %d\n", len(result.Selected), in.Len())
	if len(names) > 0 {
		fmt.Fprintf(w, "\t%s\n", strings.Join(names, ", "))
	}
	return w.Flush()
}
