package movie

import (
	"encoding/binary"
	"slices"

	"dictyscope/render/paint"
)

// transparent is the palette's last entry, which no pixel is matched to.
const transparent = 255

// A palette is the blends that the drawing code makes from a theme. It is the
// same for every frame, so nothing shimmers.
type palette struct {
	colors [256]paint.Color
	used   int
	recent [1 << 16]uint32 // by a hash of a pixel: the pixel, with its entry in place of its alpha
}

func newPalette(t *paint.Theme) *palette {
	p := new(palette)
	ramp := func(from, to paint.Color, steps int) {
		for i := range steps + 1 {
			if c := from.Mix(to, float64(i)/float64(steps)); !slices.Contains(p.colors[:p.used], c) && p.used < transparent {
				p.colors[p.used] = c
				p.used++
			}
		}
	}
	ramp(t.Page, t.Text, 14)
	ramp(t.Agar, t.Wave, 28)
	ramp(t.Panel, t.Accent, 7)
	ramp(t.Panel, t.Bad, 7)
	ramp(t.Panel, t.Sides[1], 3)
	ramp(t.Edge, t.Axis, 1)
	ramp(t.Muted, t.Muted, 1)
	for i, state := range t.States {
		for _, under := range []float64{0, 0.5, 1} {
			ramp(t.Agar.Mix(t.Wave, under), state, 6)
		}
		ramp(state, 0xffffff, 5)
		ramp(state, 0, 4)
		next := t.States[(i+1)%len(t.States)]
		ramp(state, next, 6)
		for _, share := range []float64{0.25, 0.5, 0.75} {
			ramp(t.Agar.Mix(t.Wave, 0.5), state.Mix(next, share), 4)
		}
	}
	for _, under := range []float64{0, 0.5, 1} {
		for _, over := range []paint.Color{t.Halo, t.Headings[0], t.Headings[1]} {
			ramp(t.Agar.Mix(t.Wave, under), over, 6)
		}
	}
	ramp(t.Headings[0], t.Headings[1], 4)
	for i := range p.recent {
		p.recent[i] = transparent << 24
	}
	return p
}

// match fills out with the entries nearest to the RGBA pixels.
func (p *palette) match(out []uint8, pixels []byte) {
	for i := range out {
		pixel := binary.LittleEndian.Uint32(pixels[4*i:]) & 0xffffff
		slot := &p.recent[pixel*0x9e3779b1>>16]
		if *slot&0xffffff != pixel || *slot>>24 == transparent {
			*slot = pixel | uint32(p.nearest(pixels[4*i:]))<<24
		}
		out[i] = uint8(*slot >> 24)
	}
}

func (p *palette) nearest(pixel []byte) (entry uint8) {
	least := 1 << 30
	for i, c := range p.colors[:p.used] {
		r, g, b := int(c>>16)-int(pixel[0]), int(c>>8&0xff)-int(pixel[1]), int(c&0xff)-int(pixel[2])
		if d := 3*r*r + 4*g*g + 2*b*b; d < least {
			entry, least = uint8(i), d
		}
	}
	return entry
}
