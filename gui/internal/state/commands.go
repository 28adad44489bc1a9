package state

import (
	"errors"
	"slices"
	"strconv"

	"github.com/knapview/knapview/generator"
)

// Commands returns the arguments of the knap commands that apply a subcommand
// to Instance: one for a file, and first another that generates it if need be.
func (d *Document) Commands(subcommand string, flags []string) ([][]string, error) {
	origin := d.Origin()
	var commands [][]string
	if origin.Generator != "" {
		kind, err := generator.Find(origin.Generator)
		if err != nil {
			return nil, err
		}
		origin.Path = d.Name + ".json"
		generate := []string{"generate", kind.Name, "--seed", strconv.FormatUint(origin.Seed, 10)}
		for _, setting := range origin.Parameters.Changed(kind.Parameters) {
			generate = append(generate, "--set", setting)
		}
		commands = append(commands, append(generate, "-o", origin.Path))
	}
	if origin.Path == "" {
		return nil, errors.New("save the instance first, so that a command can name its file")
	}
	return append(commands, slices.Concat([]string{subcommand, origin.Path}, origin.Options.Flags(), flags)), nil
}
