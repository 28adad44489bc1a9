//go:build !unix

package outside

import (
	"os"
	"os/exec"
)

// isolate has nothing to do where there are no process groups.
func isolate(*exec.Cmd) {}

func killAll(process *os.Process) {
	_ = process.Kill() // It fails only if the process has ended.
}
