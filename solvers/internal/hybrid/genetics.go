package hybrid

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/knapview/knapview/problem"
	"github.com/knapview/knapview/solvers/internal/selection"
)

// genome is a selection with a bit for each vertex, in order of efficiency.
type genome struct {
	genes []uint64
	room  []int64
	value int64
}

func (g *genome) has(gene int32) bool { return g.genes[gene>>6]>>(gene&63)&1 == 1 }

// genetics has the operators on genomes, and the instance in the order of the genes.
type genetics struct {
	instance *problem.Instance
	meter    *selection.Meter
	// order has each gene's vertex. Prerequisites come first.
	order            []int32
	profits, weights []int64
	// above and below list each gene's prerequisites and dependants. They are nil without edges.
	above, below [][]int32
	// gainful marks the genes with a profit.
	gainful []uint64
	cone    []int32
}

func newGenetics(in *problem.Instance, order []int32, meter *selection.Meter) *genetics {
	n := in.Len()
	g := &genetics{instance: in, meter: meter, order: order, gainful: make([]uint64, (n+63)/64)}
	geneOf := make([]int32, n)
	for gene, v := range order {
		geneOf[v] = int32(gene)
		g.profits, g.weights = append(g.profits, in.Profits()[v]), append(g.weights, in.Weights(int(v))...)
		if in.Profits()[v] > 0 {
			g.gainful[gene>>6] |= 1 << (gene & 63)
		}
	}
	if len(in.Edges()) > 0 {
		g.above, g.below = make([][]int32, n), make([][]int32, n)
	}
	for _, e := range in.Edges() {
		from, to := geneOf[e.From], geneOf[e.To]
		g.above[to], g.below[from] = append(g.above[to], from), append(g.below[from], to)
	}
	return g
}

func (g *genetics) newGenome() *genome {
	return &genome{genes: make([]uint64, len(g.gainful)), room: slices.Clone(g.instance.Capacity())}
}

func (g *genetics) encode(into *genome, s problem.Solution) {
	clear(into.genes)
	copy(into.room, g.instance.Capacity())
	into.value = 0
	for gene, v := range g.order {
		if s[v] {
			g.toggle(into, int32(gene))
		}
	}
}

func (g *genetics) decode(from *genome) problem.Solution {
	s := make(problem.Solution, len(g.order))
	for gene, v := range g.order {
		s[v] = from.has(int32(gene))
	}
	return s
}

func (g *genetics) toggle(c *genome, gene int32) {
	c.genes[gene>>6] ^= 1 << (gene & 63)
	sign := int64(-1)
	if c.has(gene) {
		sign = 1
	}
	c.value += sign * g.profits[gene]
	selection.Add(c.room, -sign, g.weights[int(gene)*len(c.room):])
}

// cross is uniform crossover. It weighs only the genes in which the child differs from its mother.
func (g *genetics) cross(child, mother, father *genome, random *rand.Rand) {
	copy(child.genes, mother.genes)
	copy(child.room, mother.room)
	child.value = mother.value
	for word, genes := range father.genes {
		for changed := (genes ^ mother.genes[word]) & random.Uint64(); changed != 0; changed &= changed - 1 {
			g.toggle(child, int32(word<<6+bits.TrailingZeros64(changed)))
		}
	}
}

// mend makes a genome feasible, and then fills it.
func (g *genetics) mend(c *genome) {
	g.meter.Spend(len(g.order) + 4*len(g.instance.Edges()) + 200)
	for gene, prerequisites := range g.above {
		if c.has(int32(gene)) && slices.ContainsFunc(prerequisites, func(u int32) bool { return !c.has(u) }) {
			g.toggle(c, int32(gene))
		}
	}
	g.dropUnneededLosses(c)
	for word := len(c.genes) - 1; selection.Overdrawn(c.room); {
		if c.genes[word] == 0 {
			word--
		} else {
			g.toggle(c, int32(word<<6+bits.Len64(c.genes[word])-1))
		}
	}
	g.dropUnneededLosses(c)
	g.fill(c)
}

func (g *genetics) dropUnneededLosses(c *genome) {
	for word := len(c.genes) - 1; word >= 0; word-- {
		for losses := c.genes[word] &^ g.gainful[word]; losses != 0; {
			bit := bits.Len64(losses) - 1
			losses ^= 1 << bit
			if gene := int32(word<<6 + bit); g.below == nil || !slices.ContainsFunc(g.below[gene], c.has) {
				g.toggle(c, gene)
			}
		}
	}
}

// fill adds each gainful gene that fits, the most efficient first.
func (g *genetics) fill(c *genome) {
	m := len(c.room)
	for word, gainful := range g.gainful {
		for absent := gainful &^ c.genes[word]; absent != 0; absent &= absent - 1 {
			gene := word<<6 + bits.TrailingZeros64(absent)
			switch {
			case !selection.Fits(g.weights[gene*m:][:m], c.room):
			case g.above == nil:
				g.toggle(c, int32(gene))
			case !g.meter.Stopped():
				g.addWithPrerequisites(c, int32(gene))
			}
		}
	}
}

// addWithPrerequisites adds a gene and the prerequisites that it lacks, if together they fit and gain something.
func (g *genetics) addWithPrerequisites(c *genome, gene int32) {
	before := c.value
	g.toggle(c, gene)
	g.cone = append(g.cone[:0], gene)
	for next := 0; next < len(g.cone) && !selection.Overdrawn(c.room); next++ {
		for _, u := range g.above[g.cone[next]] {
			if !c.has(u) {
				g.toggle(c, u)
				g.cone = append(g.cone, u)
			}
		}
	}
	g.meter.Spend(len(g.cone) * (10 + len(c.room)))
	if c.value <= before || selection.Overdrawn(c.room) {
		for _, added := range g.cone {
			g.toggle(c, added)
		}
	}
}
