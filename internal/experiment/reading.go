package experiment

import (
	"strconv"
	"strings"

	"github.com/knapview/knapview/internal/formats"
)

// readingFlags are the flags of knap that give these options.
func readingFlags(options formats.Options) []string {
	var flags []string
	add := func(name, value string) {
		if value != "" {
			flags = append(flags, "--"+name+"="+value)
		}
	}
	add("format", options.Format)
	if options.Index != nil {
		add("index", strconv.Itoa(*options.Index))
	}
	add("capacity", strings.Join(options.Capacity, ","))
	add("columns", strings.Join(options.Columns, ","))
	add("sheet", options.Sheet)
	if options.ReverseEdges {
		flags = append(flags, "--reverse-edges")
	}
	return flags
}
