package bestfirst

type entry struct {
	bound       int64
	node, depth int32
}

// before puts the higher bound first, and of equal ones the deeper node.
func (e entry) before(other entry) bool {
	return e.bound > other.bound || e.bound == other.bound && e.depth > other.depth
}

// queue is a binary heap. Package heap would allocate for each of its millions of entries.
type queue []entry

func (q *queue) add(e entry) {
	*q = append(*q, e)
	heap, at := *q, len(*q)-1
	for ; at > 0 && e.before(heap[(at-1)/2]); at = (at - 1) / 2 {
		heap[at] = heap[(at-1)/2]
	}
	heap[at] = e
}

func (q *queue) takeBest() entry {
	heap, size := *q, len(*q)-1
	best, last, at := heap[0], heap[size], 0
	for child := 1; child < size; at, child = child, 2*child+1 {
		if child+1 < size && heap[child+1].before(heap[child]) {
			child++
		}
		if !heap[child].before(last) {
			break
		}
		heap[at] = heap[child]
	}
	heap[at], *q = last, heap[:size]
	return best
}
