package gui_test

import (
	"fmt"
	"os"

	"github.com/knapview/knapview/gui"
)

// A program passes its arguments on, and exits with the code. These are wrong, so no window opens.
func ExampleMain() {
	code := gui.Main([]string{"plan.json", "--solve"}, os.Stdout, os.Stdout)
	fmt.Println("exit code", code)
	// Output:
	// knapview: unknown flag: --solve
	// See 'knapview --help'.
	// exit code 2
}
