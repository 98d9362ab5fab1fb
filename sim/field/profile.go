package field

import "dictyscope/sim/internal/exact"

// A profile is P(u), the rate at which one pulse rises, as straight lines over
// equal pieces of 0 ≤ u < 1. A last, flat piece stands for the quiet gap.
type profile []line

// A line is P from one corner on. Lengths are counted in pieces.
type line struct {
	start float32
	area  float32 // under P before start
	rise  float32 // P at start
	bend  float32 // half the slope of P
}

// A corner is the value of P at the start of a piece.
type corner struct {
	piece int
	rise  float64
}

var (
	// pulse has the paper's phases: arrival, front, peak, back and gap.
	pulse = join([]corner{{0, 0}, {1, 1}, {9, 1}, {11, -1}, {19, -1}, {20, 0}})

	// sine is within 2·10⁻⁵ of P = sin 2πu.
	sine = join(sineCorners(512))
)

func sineCorners(pieces int) []corner {
	corners := make([]corner, pieces+1)
	for i := range corners {
		_, sin := exact.Turn(float64(i) / float64(pieces))
		corners[i] = corner{i, sin}
	}
	return corners
}

func join(corners []corner) profile {
	var p profile
	area := 0.0
	for i, to := range corners[1:] {
		from := corners[i]
		length := float64(to.piece - from.piece)
		l := line{float32(from.piece), float32(area), float32(from.rise), float32((to.rise - from.rise) / length / 2)}
		for len(p) < to.piece {
			p = append(p, l)
		}
		area += float64(length / 2 * (from.rise + to.rise))
	}
	return append(p, line{})
}

func (p profile) pieces() int { return len(p) - 1 }

// at returns ∫P and P at u ≥ 0, which is counted in pieces.
func (p profile) at(u float32) (area, rise float32) {
	l := &p[min(int(u), len(p)-1)]
	u -= l.start
	half := float32(u * l.bend)
	mean := l.rise + half
	return l.area + float32(u*mean), mean + half
}
