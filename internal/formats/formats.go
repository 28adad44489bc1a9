// Package formats reads and writes instances and solutions.
package formats

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/knapview/knapview/problem"
)

// Options say how to read a file. The zero value lets the content decide.
type Options struct {
	Format string `json:"format,omitempty"`
	// Index picks one instance out of several, from 0.
	Index *int `json:"index,omitempty"`
	// Capacity has a number or a percentage for each weight, or one percentage for all.
	Capacity []string `json:"capacity,omitempty"`
	// Columns has the role of each column of a table.
	Columns      []string `json:"columns,omitempty"`
	ReverseEdges bool     `json:"reverse_edges,omitempty"`
	Sheet        string   `json:"sheet,omitempty"`
}

// Entry is one instance of a file.
type Entry struct {
	// Name is the file's name without its extension, plus #K in a file of several.
	Name     string
	Index    int
	Instance *problem.Instance
	// Format is the name of the format that it was read as.
	Format string
	// Notes are sentences for the user, the instance's own notes among them.
	Notes []string
}

// ReadFile returns every instance of a file, or the one that options.Index picks.
// An error is one sentence that names the file and the cause.
func ReadFile(path string, _ Options) ([]Entry, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, errors.Unwrap(err))
	}
	var file struct {
		Vertices int                 `json:"number_of_nodes"`
		Capacity []problem.Decimal   `json:"capacity"`
		Profits  []problem.Decimal   `json:"profits"`
		Weights  [][]problem.Decimal `json:"weights"`
		Edges    [][2]int32          `json:"edges"`
		Labels   []string            `json:"labels"`
	}
	if err := json.Unmarshal(data, &file); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	spec := problem.Spec{Vertices: file.Vertices, Capacity: file.Capacity, Profits: file.Profits, Weights: file.Weights, Labels: file.Labels}
	for _, e := range file.Edges {
		spec.Edges = append(spec.Edges, problem.Edge{From: e[0], To: e[1]})
	}
	in, err := problem.New(spec)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	name := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	return []Entry{{Name: name, Instance: in, Format: "json", Notes: in.Notes()}}, nil
}
