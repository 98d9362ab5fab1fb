package dish

import (
	"math"

	"dictyscope/sim/field"
)

// A ramp colors the signal: shade number S·gain + offset.
type ramp struct {
	gain, offset float32
	shades       [256]uint32
}

func (f *frame) ramp(hide bool) *ramp {
	slope := f.scene.Run.Field().Limits().Slope
	// The full ramp spans the signal, whatever its size; a weak signal is dimmer.
	var low, high, mean float64
	strength, blur := slope/(slope+0.25), f.scene.Blur()
	if wave, ok := f.scene.Run.Field().(*field.Wave); ok {
		width := f.scene.Run.Scenario().Wave.Width
		high, mean = wave.Level(width/2), width/2
		// Rings that are only a few pixels wide would turn into moiré.
		blur = max(blur, min(2-wave.Limits().Length*f.perMM/3, 1))
	} else {
		high, strength = slope*extent(f.scene), slope/(slope+0.05)
		low = -high
	}
	if hide {
		strength = 0
	}
	gain := 255 / max(high-low, 1e-20)
	r := &ramp{gain: float32(gain), offset: float32(0.5 - low*gain)}
	for i := range r.shades {
		level := mean*blur + float64(i)/255*(1-blur)
		r.shades[i] = f.Theme.Agar.Mix(f.Theme.Wave, strength*level*math.Sqrt(math.Sqrt(level))).Pixel()
	}
	return r
}

// drawSignal paints the page, and on it the cAMP as the cells would sense it at each pixel.
func (p *Painter) drawSignal(f *frame, hide bool) {
	ramp, signal, page := f.ramp(hide), f.scene.Run.Field(), f.Theme.Page.Pixel()
	radius := f.scene.Run.Scenario().DishRadius
	if radius == 0 {
		radius = math.Inf(1)
	}
	pixel := float32(1 / f.perMM)
	p.inBands(f, func(b *bench, y int) {
		row := f.Row(y)
		from, to := f.chord(y, radius)
		fill(row[f.box.Min.X:from], page)
		fill(row[to:f.box.Max.X], page)
		fill(b.Y[:], float32((f.origin.Y-float64(y)-0.5)/f.perMM))
		for x := from; x < to; x += field.Width {
			left := float32((float64(x) + 0.5 - f.origin.X) / f.perMM)
			for i := range b.X {
				b.X[i] = left + pixel*columns[i]
			}
			signal.Sample(f.scene.Time(), &b.X, &b.Y, &b.sample)
			ramp.paint(row[x:min(x+field.Width, to)], &b.sample.S)
		}
	})
}

var columns = func() (l field.Lane) {
	for i := range l {
		l[i] = float32(i)
	}
	return l
}()

func (r *ramp) paint(pixels []uint32, s *field.Lane) {
	for i, v := range s[:len(pixels)] {
		pixels[i] = r.shades[min(max(int32(v*r.gain+r.offset), 0), 255)]
	}
}

func fill[T uint32 | float32](all []T, v T) {
	for i := range all {
		all[i] = v
	}
}
