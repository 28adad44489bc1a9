package analysistab

import (
	"slices"
	"strconv"

	"github.com/knapview/knapview/generator"
)

// copyCommand copies the knap analyze that repeats the report, with further flags.
func (a *analyser) copyCommand(flags ...string) {
	document := a.shell.Workspace.Current()
	if document == nil {
		a.shell.Say("Open an instance first.")
		return
	}
	source := document.Origin()
	flags = slices.Concat(source.Options.Flags(), []string{"--time-limit", a.limit.String()}, flags)
	family, err := generator.Find(source.Generator)
	switch {
	case source.Path != "":
		a.shell.CopyCommand(append([]string{"analyze", source.Path}, flags...)...)
	case err == nil:
		file := source.Name + ".json"
		generate := []string{"generate", family.Name, "--seed", strconv.FormatUint(source.Seed, 10), "-o", file}
		for _, setting := range source.Parameters.Changed(family.Parameters) {
			generate = append(generate, "--set", setting)
		}
		a.shell.CopyCommands(generate, append([]string{"analyze", file}, flags...))
	default:
		a.shell.Say("Save the instance first: a command needs its file.")
	}
}
