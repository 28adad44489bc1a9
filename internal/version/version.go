// Package version names this release.
package version

// Number is the release of both programs. FyneApp.toml repeats it for the packager.
const Number = "1.0.0"
