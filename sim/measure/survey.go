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
	even   float64 // the cells in a square when they are spread evenly
	counts []int
	sorted []int
	mound  []square // the corners of the mound that is being traced
	traced []bool   // by corner
}

// A square is a column and a row. It also names the corner at its lower left.
type square struct{ x, y int }

// DensestShare is the part of the dish that [Summary.Packed] is about.
const DensestShare = 0.05

// finestSquare is about the width of a stream, in mm.
const finestSquare = 0.175

func newSurvey(radius float64, cells int) survey {
	// With fewer than a dozen cells to a square, chance would pass for clumping.
	across := int(min(max(min(math.Sqrt(float64(cells)/16), 2*radius/finestSquare+1e-9), 12), 200))
	n := across * across
	return survey{
		radius: radius, across: across, even: float64(cells) / (math.Pi / 4 * float64(n)),
		counts: make([]int, n), sorted: make([]int, n), mound: make([]square, 0, n), traced: make([]bool, n),
	}
}

// take fills in the parts of now that tell of clumping, given the number of mounds at the last census.
func (s *survey) take(blocks []cell.Block, known int64, now *Summary) {
	cells := float64(s.count(blocks))
	now.Packed = float64(s.packed()) / cells
	mounds, mounded := s.findMounds(known)
	now.Mounds, now.InMound = mounds, float64(mounded)/cells
}

func (s *survey) count(blocks []cell.Block) (cells int) {
	clear(s.counts)
	perMM := float64(s.across) / 2 / s.radius
	index := func(mm float32) int { return int(min(max((float64(mm)+s.radius)*perMM, 0), float64(s.across-1))) }
	for k := range blocks {
		b := &blocks[k]
		for i := range b.Count {
			s.counts[index(b.Y[i])*s.across+index(b.X[i])]++
		}
		cells += b.Count
	}
	return cells
}

// packed counts the cells in the fullest squares.
func (s *survey) packed() (cells int) {
	copy(s.sorted, s.counts)
	slices.Sort(s.sorted)
	fullest := int(math.Round(DensestShare * math.Pi / 4 * float64(len(s.counts))))
	for _, n := range s.sorted[len(s.sorted)-fullest:] {
		cells += n
	}
	return cells
}

// disc visits the squares whose middles are within reach of a corner, as indexes into counts.
func (s *survey) disc(corner square, reach int, visit func(i int)) {
	for y := max(corner.y-reach, 0); y < min(corner.y+reach, s.across); y++ {
		for x := max(corner.x-reach, 0); x < min(corner.x+reach, s.across); x++ {
			if dx, dy := 2*(x-corner.x)+1, 2*(y-corner.y)+1; dx*dx+dy*dy <= 4*reach*reach {
				visit(y*s.across + x)
			}
		}
	}
}
