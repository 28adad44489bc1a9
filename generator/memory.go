package generator

import (
	"fmt"
	"math"
	"os"
	"runtime/debug"
	"strconv"
	"strings"

	"github.com/knapview/knapview/internal/number"
)

const gibibyte = 1 << 30

// size is what a generator expects to make.
type size struct {
	vertices, dimensions int
	edges                float64
}

// bytes estimates the peak memory of making the instance and saving it.
func (s size) bytes() float64 {
	const perVertex, perWeight, perEdge = 180, 40, 60
	return float64(s.vertices)*(perVertex+perWeight*float64(s.dimensions)) + perEdge*s.edges
}

func (s size) checkMemory(limit float64) error {
	if s.bytes() <= limit {
		return nil
	}
	advice := "lower n or dimensions"
	if s.edges > 4*float64(s.vertices) {
		advice = "lower n or edge-probability"
	}
	return fmt.Errorf("%s vertices with about %s edges would need about %s of memory, and the limit here is %s; %s",
		number.Count(s.vertices), number.Count(int(s.edges)), gibibytes(s.bytes()), gibibytes(limit), advice)
}

func gibibytes(bytes float64) string {
	if bytes >= 100*gibibyte {
		return number.Count(int(bytes/gibibyte)) + " GiB"
	}
	return fmt.Sprintf("%.3g GiB", bytes/gibibyte)
}

// memoryLimit is GOMEMLIMIT if that is set. Otherwise it is half the memory of
// a Linux machine or container, and 4 GiB on other systems.
func memoryLimit() float64 {
	if limit := debug.SetMemoryLimit(-1); limit != math.MaxInt64 {
		return float64(limit)
	}
	installed := min(1024*firstNumberIn("/proc/meminfo"), firstNumberIn("/sys/fs/cgroup/memory.max"))
	if math.IsInf(installed, 1) {
		return 4 * gibibyte
	}
	return installed / 2
}

// firstNumberIn returns infinity if the file is missing or has no number.
func firstNumberIn(path string) float64 {
	content, _ := os.ReadFile(path) // A missing file has no words.
	for word := range strings.FieldsSeq(string(content)) {
		if value, err := strconv.ParseUint(word, 10, 64); err == nil {
			return float64(value)
		}
	}
	return math.Inf(1)
}
