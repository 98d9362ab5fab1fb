//go:build !purego

package field

import (
	"slices"

	"golang.org/x/sys/cpu"
)

func (w *rings) sample(p profile, x, y *Lane, out *Sample) {
	if cpu.X86.HasAVX2 && p.pieces() == pulse.pieces() {
		sampleAVX2(w, &packedPulse, x, y, out)
	} else {
		w.sampleGo(p, x, y, out)
	}
}

// packed is a profile of six lines, laid out so that a register holds each column.
type packed struct {
	start, area, rise, bend [8]float32
	ends                    [5][8]float32 // of the lines, eight times each
}

var packedPulse = func() (k packed) {
	lines := slices.Compact(slices.Clone(pulse))
	for i, l := range lines {
		k.start[i], k.area[i], k.rise[i], k.bend[i] = l.start, l.area, l.rise, l.bend
		if i > 0 {
			k.ends[i-1] = [8]float32(slices.Repeat([]float32{float32(slices.Index(pulse, l))}, 8))
		}
	}
	return k
}()

// sampleAVX2 gives the same bits as sampleGo, eight points at a time.
//
//go:noescape
func sampleAVX2(w *rings, p *packed, x, y *Lane, out *Sample)
