package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/knapview/knapview/internal/formats"
)

// inputFlags are the flags of every command that reads instances.
type inputFlags struct {
	command *cobra.Command
	given   formats.Options
	index   int
}

func addInputFlags(command *cobra.Command) *inputFlags {
	f := &inputFlags{command: command}
	flags := command.Flags()
	flags.StringVar(&f.given.Format, "format", "", "read the file as this format, whatever it looks like")
	flags.IntVar(&f.index, "index", 0, "which instance of a file of several, from 0")
	flags.StringSliceVar(&f.given.Capacity, "capacity", nil, "the limits, as 10,20 or as 30% of each weight's total")
	flags.StringSliceVar(&f.given.Columns, "columns", nil, "the role of each column of a table: id, profit, weight, requires or -")
	flags.BoolVar(&f.given.ReverseEdges, "reverse-edges", false, "read an edge from u to v as \"u requires v\"")
	flags.StringVar(&f.given.Sheet, "sheet", "", "the sheet of a workbook (default the first)")
	return f
}

func (f *inputFlags) options() formats.Options {
	options := f.given
	if f.command.Flags().Changed("index") {
		options.Index = &f.index
	}
	return options
}

// readOne reads the one instance that path and the flags name, and prints its notes.
func (f *inputFlags) readOne(path string) (formats.Entry, error) {
	entries, err := formats.ReadFile(path, f.options())
	if err != nil {
		return formats.Entry{}, err
	}
	if len(entries) > 1 {
		return formats.Entry{}, fmt.Errorf("%s holds %d instances; choose one with --index 0 to %d", path, len(entries), len(entries)-1)
	}
	printNotes(f.command, entries[0].Notes...)
	return entries[0], nil
}
