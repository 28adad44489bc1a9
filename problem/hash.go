package problem

import (
	"bufio"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"slices"
)

// Hash identifies the instance by its numbers and edges. Names, the order of
// the edges and the file's format do not affect it. Runs files store it, so it
// is the same in every release.
func (in *Instance) Hash() string {
	sum := sha256.New()
	w := bufio.NewWriter(sum)
	put := func(values ...int64) {
		for _, value := range values {
			_, _ = w.Write(binary.AppendVarint(w.AvailableBuffer(), value)) // A hash takes every write.
		}
	}
	put(int64(in.Len()), int64(in.Dimensions()), int64(in.profitPlaces))
	for _, places := range in.weightPlaces {
		put(int64(places))
	}
	put(in.capacity...)
	put(in.profits...)
	put(in.weights...)
	var prerequisites []int32
	for v := range in.Len() {
		prerequisites = append(prerequisites[:0], in.up.of(v)...)
		slices.Sort(prerequisites)
		put(int64(len(prerequisites)))
		for _, u := range prerequisites {
			put(int64(u))
		}
	}
	_ = w.Flush()
	return hex.EncodeToString(sum.Sum(nil)[:16])
}
