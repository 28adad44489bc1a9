// Package resources has the files that are built into the programs.
package resources

import _ "embed" // For the files below.

// Icon is the program's icon, as a PNG of 256 × 256 pixels rendered from icon.svg.
//
//go:embed icon.png
var Icon []byte

// TownProjects is an invented planner's instance in JSON, with names, profits and two weights.
//
//go:embed examples/town-projects.json
var TownProjects []byte
