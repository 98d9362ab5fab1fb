package measure

// A mound is told from a stream by its core, and is then traced as far as it
// is wider than a stream. Lengths here are in squares of the survey.

// cores are the discs that make a mound, with how many times as dense as an even spread they must be.
// A mound is either very dense, or, where the cells push apart, fairly dense and wide.
var cores = [...]struct {
	reach, squares int
	density        float64
}{{1, 4, 11}, {3, 32, 5.5}}

const (
	// lasting is the part of that density that keeps a mound once it is known, so that their number does not flicker.
	lasting = 0.8

	// fewestInCore keeps a few stray cells from counting as a mound.
	fewestInCore = 10

	// A mound's body is where a disc of this reach is filled to that part of its core's density.
	bodyReach, bodyFill = 2, 0.4
)

// findMounds takes the mounds out of the counts, densest first, and returns their number and their cells.
func (s *survey) findMounds(known int64) (mounds int64, cells int) {
	clear(s.traced)
	for _, core := range cores {
		for {
			least := core.density * float64(core.squares) * s.even
			if mounds < known {
				least *= lasting
			}
			at, held := s.densest(core.reach)
			if float64(held) < max(least, fewestInCore) {
				break
			}
			mounds, cells = mounds+1, cells+s.claim(at, bodyFill*float64(held)/float64(core.squares))
		}
	}
	return mounds, cells
}

// densest returns the corner that has the most cells within reach.
func (s *survey) densest(reach int) (at square, most int) {
	for y := 1; y < s.across; y++ {
		for x := 1; x < s.across; x++ {
			held := 0
			if s.disc(square{x, y}, reach, func(i int) { held += s.counts[i] }); held > most {
				at, most = square{x, y}, held
			}
		}
	}
	return at, most
}

// claim traces a body outward from a core, through squares with at least fill cells.
// It empties the body and one ring of squares around it, and returns what they held.
func (s *survey) claim(core square, fill float64) (cells int) {
	s.mound = append(s.mound[:0], core)
	s.traced[core.y*s.across+core.x] = true
	for next := 0; next < len(s.mound); next++ {
		// The corners of the squares around this one.
		s.disc(s.mound[next], 2, func(i int) {
			if at := (square{i % s.across, i / s.across}); !s.traced[i] && s.filled(at, fill) {
				s.traced[i], s.mound = true, append(s.mound, at)
			}
		})
	}
	for _, at := range s.mound {
		s.disc(at, bodyReach+1, func(i int) { cells, s.counts[i] = cells+s.counts[i], 0 })
	}
	return cells
}

func (s *survey) filled(at square, fill float64) bool {
	all := true
	s.disc(at, bodyReach, func(i int) { all = all && float64(s.counts[i]) >= fill })
	return all
}
