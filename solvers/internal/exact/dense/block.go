package dense

import "math"

const blockSize = 4

// block is a piece of a vector. Vectors are kept in blocks because the compiler does not unroll loops.
// Converting each product forbids a fused multiply-add, which only some machines have.
type block [blockSize]float64

func at(vector []block, i int) *float64 { return &vector[uint(i)/blockSize][uint(i)%blockSize] }

// subtractScaled takes factor × other from vector.
func subtractScaled(vector []block, factor float64, other []block) {
	for i := range other[:len(vector)] {
		a, b := &vector[i], &other[i]
		a[0] -= float64(factor * b[0])
		a[1] -= float64(factor * b[1])
		a[2] -= float64(factor * b[2])
		a[3] -= float64(factor * b[3])
	}
}

func multiply(vector []block, factor float64) {
	for i := range vector {
		a := &vector[i]
		a[0], a[1], a[2], a[3] = factor*a[0], factor*a[1], factor*a[2], factor*a[3]
	}
}

func dot(vector, other []block) (total float64) {
	for i := range other[:len(vector)] {
		a, b := &vector[i], &other[i]
		total += (float64(a[0]*b[0]) + float64(a[1]*b[1])) + (float64(a[2]*b[2]) + float64(a[3]*b[3]))
	}
	return total
}

// addAbsolute adds factor × the absolute values of other to vector.
func addAbsolute(vector []block, factor float64, other []block) {
	for i := range other[:len(vector)] {
		a, b := &vector[i], &other[i]
		a[0] += float64(factor * math.Abs(b[0]))
		a[1] += float64(factor * math.Abs(b[1]))
		a[2] += float64(factor * math.Abs(b[2]))
		a[3] += float64(factor * math.Abs(b[3]))
	}
}
