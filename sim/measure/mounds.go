package measure

import (
	"math"
	"slices"

	"dictyscope/sim/cell"
)

// A survey finds where relaying cells have gathered, which may be anywhere and
// in several places. It counts them in squares that cover the dish.
type survey struct {
	radius float64
	across int
	counts []int
	sorted []int
}

const (
	// DensestShare is the part of the dish that [Summary.Packed] is about.
	DensestShare = 0.05

	// A mound's core, two squares by two, is this many times as dense as an even spread.
	coreDensity = 11

	// A mound ends where a ring around its core is less dense than this on average. Streams alone stay below it.
	edgeDensity = 3
)

func newSurvey(radius float64, cells int) survey {
	// With fewer than a dozen cells to a square, chance would pass for clumping.
	across := int(min(max(math.Sqrt(float64(cells)/16), 12), 40))
	return survey{radius, across, make([]int, across*across), make([]int, across*across)}
}

// take fills in the parts of now that tell of clumping.
func (s *survey) take(blocks []cell.Block, now *Summary) {
	clear(s.counts)
	cells, perMM := 0, float64(s.across)/2/s.radius
	square := func(mm float32) int { return int(min(max((float64(mm)+s.radius)*perMM, 0), float64(s.across-1))) }
	for k := range blocks {
		b := &blocks[k]
		for i := range b.Count {
			s.counts[square(b.Y[i])*s.across+square(b.X[i])]++
		}
		cells += b.Count
	}
	inDish := math.Pi / 4 * float64(len(s.counts))
	copy(s.sorted, s.counts)
	slices.Sort(s.sorted)
	packed := 0
	for _, n := range s.sorted[len(s.sorted)-int(math.Round(DensestShare*inDish)):] {
		packed += n
	}
	now.Packed = float64(packed) / float64(cells)

	mounded, even := 0, float64(cells)/inDish
	for least := max(coreDensity*4*even, 10); ; now.Mounds++ {
		x, y, core := s.densest()
		if float64(core) < least {
			break
		}
		for reach := 1; ; reach++ {
			ring := s.claim(x, y, reach)
			if mounded += ring; float64(ring) < edgeDensity*math.Pi*float64(2*reach-1)*even {
				break
			}
		}
	}
	now.InMound = float64(mounded) / float64(cells)
}

// densest returns the corner that has the most cells in its four squares.
func (s *survey) densest() (x, y, most int) {
	for row := 1; row < s.across; row++ {
		below, above := s.counts[(row-1)*s.across:], s.counts[row*s.across:]
		for column := 1; column < s.across; column++ {
			if n := below[column-1] + below[column] + above[column-1] + above[column]; n > most {
				x, y, most = column, row, n
			}
		}
	}
	return x, y, most
}

// claim empties the squares within reach of a corner, and returns what they held.
func (s *survey) claim(x, y, reach int) (cells int) {
	for i, n := range s.counts {
		dx, dy := 2*(i%s.across-x)+1, 2*(i/s.across-y)+1 // in half squares
		if dx*dx+dy*dy <= 4*reach*reach {
			cells, s.counts[i] = cells+n, 0
		}
	}
	return cells
}
