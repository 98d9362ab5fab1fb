package movie

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"image"
	"image/png"
	"io"
	"os"
	"path/filepath"
	"strings"

	"dictyscope/render/outfile"
)

// writePNG writes a picture with the note as its comment.
func writePNG(w io.Writer, picture *image.RGBA, note string) error {
	var plain bytes.Buffer
	if err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&plain, picture); err != nil {
		return err
	}
	// A tEXt chunk, which more programs read than iTXt; a note is ASCII. It follows the header chunk.
	const afterHeader = 33
	body := []byte("tEXtComment\x00" + note)
	whole := binary.BigEndian.AppendUint32(bytes.Clone(plain.Next(afterHeader)), uint32(len(body)-4))
	whole = binary.BigEndian.AppendUint32(append(whole, body...), crc32.ChecksumIEEE(body))
	_, err := w.Write(append(whole, plain.Bytes()...))
	return err
}

// still is a single picture. It takes one frame.
type still struct {
	to   io.Writer
	note string
}

func (s still) add(frame *image.RGBA) error { return writePNG(s.to, frame, s.note) }
func (still) finish() error                 { return nil }
func (still) abandon()                      {}

// folder is frame-00001.png and so on.
type folder struct {
	Spec
	count int
}

func newFolder(s Spec) (encoder, error) {
	if err := os.MkdirAll(s.Path, 0o777); err != nil {
		return nil, fmt.Errorf("cannot make the folder %s: %w", s.Path, outfile.Cause(err))
	}
	entries, err := os.ReadDir(s.Path)
	for _, entry := range entries {
		if name := entry.Name(); strings.HasPrefix(name, "frame-") && strings.HasSuffix(name, ".png") {
			return nil, fmt.Errorf("%s already holds frames, which would mix with the new ones; name another folder, or remove them", s.Path)
		}
	}
	return &folder{Spec: s}, err
}

func (f *folder) add(frame *image.RGBA) error {
	f.count++
	file, err := outfile.Create(filepath.Join(f.Path, fmt.Sprintf("frame-%05d.png", f.count)))
	if err != nil {
		return err
	}
	return file.Fill(func(w io.Writer) error { return writePNG(w, frame, f.Note) })
}

func (*folder) finish() error { return nil }
func (*folder) abandon()      {}
