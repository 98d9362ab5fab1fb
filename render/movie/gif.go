package movie

import (
	"bytes"
	"compress/lzw"
	"encoding/binary"
	"image"
	"io"
	"slices"
)

// FastestGIF is the highest frame rate that browsers honor.
const FastestGIF = 50

// gif writes a looping GIF89a frame by frame. Package image/gif would keep them all in memory.
type gif struct {
	to      io.Writer
	fps     int
	frames  int
	palette *palette
	shown   []uint8 // the picture so far
	row     []uint8
	pending []byte
	packed  bytes.Buffer
	lzw     lzw.Writer
}

func newGIF(s Spec, to io.Writer) encoder {
	g := &gif{
		to: to, fps: s.FPS, palette: newPalette(s.Show.Theme(s.theme())),
		shown: bytes.Repeat([]byte{transparent}, s.Size.X*s.Size.Y), row: make([]uint8, s.Size.X),
	}
	b := appendPairs([]byte("GIF89a"), s.Size.X, s.Size.Y)
	b = append(b, 0xf7, 0, 0) // one palette of 256 colors
	for _, c := range g.palette.colors {
		b = append(b, byte(c>>16), byte(c>>8), byte(c))
	}
	b = append(b, "\x21\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00"...) // loop for ever
	g.pending = appendBlocks(append(b, 0x21, 0xfe), []byte(s.Note))
	return g
}

func appendPairs(b []byte, values ...int) []byte {
	for _, v := range values {
		b = binary.LittleEndian.AppendUint16(b, uint16(v))
	}
	return b
}

func appendBlocks(b, data []byte) []byte {
	for block := range slices.Chunk(data, 255) {
		b = append(append(b, byte(len(block))), block...)
	}
	return append(b, 0)
}

func (g *gif) add(frame *image.RGBA) error {
	// Delays are whole hundredths of a second. Rounding their sum keeps the duration true.
	end := func(frames int) int { return (100*frames + g.fps/2) / g.fps }
	g.frames++
	b := append(g.pending, 0x21, 0xf9, 4, 0b101) //nolint:gocritic // keep the last frame beneath; one color is transparent
	b = append(appendPairs(b, end(g.frames)-end(g.frames-1)), transparent, 0)
	width, height := frame.Rect.Dx(), frame.Rect.Dy()
	b = append(appendPairs(append(b, 0x2c), 0, 0, width, height), 0, 8)

	g.packed.Reset()
	g.lzw.Reset(&g.packed, lzw.LSB, 8)
	for y := range height {
		g.palette.match(g.row, frame.Pix[y*frame.Stride:])
		hideUnchanged(g.row, g.shown[y*width:])
		_, _ = g.lzw.Write(g.row) // a buffer cannot fail
	}
	_ = g.lzw.Close()
	b = appendBlocks(b, g.packed.Bytes())
	g.pending = b[:0]
	_, err := g.to.Write(b)
	return err
}

// hideUnchanged makes stretches of the row transparent where they are shown
// already, and brings shown up to date. Short ones pack better as they are.
func hideUnchanged(row, shown []uint8) {
	const worthHiding = 12
	same := 0
	for x := 0; x <= len(row); x++ {
		if x < len(row) && row[x] == shown[x] {
			same++
			continue
		}
		if same >= worthHiding {
			for i := x - same; i < x; i++ {
				row[i] = transparent
			}
		}
		if same = 0; x < len(row) {
			shown[x] = row[x]
		}
	}
}

func (g *gif) finish() error {
	_, err := g.to.Write([]byte{0x3b})
	return err
}

func (*gif) abandon() {}
