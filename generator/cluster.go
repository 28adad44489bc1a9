package generator

import (
	"context"
	"math/rand/v2"
	"slices"
)

// point has whole coordinates, so that clusters are the same on every processor.
type point struct{ x, y int64 }

func randomPoints(random *rand.Rand, n int) []point {
	const side = 1 << 30
	points := make([]point, n)
	for i := range points {
		points[i] = point{random.Int64N(side), random.Int64N(side)}
	}
	return points
}

// nearest returns the position of the candidate that is closest to p.
func (p point) nearest(candidates []point) int {
	best, least := 0, int64(-1)
	for i, c := range candidates {
		if distance := (p.x-c.x)*(p.x-c.x) + (p.y-c.y)*(p.y-c.y); least < 0 || distance < least {
			best, least = i, distance
		}
	}
	return best
}

func centroid(points []point) point {
	var sum point
	for _, p := range points {
		sum = point{sum.x + p.x, sum.y + p.y}
	}
	return point{sum.x / int64(len(points)), sum.y / int64(len(points))}
}

// cluster splits points in random order into at most k clusters, none of them
// empty, by a few rounds of k-means.
func cluster(ctx context.Context, points []point, k int) ([][]point, error) {
	const rounds = 4
	centres := slices.Clone(points[:min(k, len(points))])
	clusters := make([][]point, len(centres))
	for range rounds {
		for c := range clusters {
			clusters[c] = clusters[c][:0]
		}
		for i, p := range points {
			if i%checkEvery == 0 && ctx.Err() != nil {
				return nil, ctx.Err()
			}
			c := p.nearest(centres)
			clusters[c] = append(clusters[c], p)
		}
		for c, members := range clusters {
			if len(members) > 0 {
				centres[c] = centroid(members)
			}
		}
	}
	return slices.DeleteFunc(clusters, func(members []point) bool { return len(members) == 0 }), nil
}

// withoutMostCentral removes, in place, the point that is closest to the centroid.
func withoutMostCentral(points []point) []point {
	central := centroid(points).nearest(points)
	return slices.Delete(points, central, central+1)
}
