package movie

import (
	"errors"
	"fmt"
	"image"
	"os"
	"path/filepath"
	"strings"

	"dictyscope/render/outfile"
)

// A Format is a way to store frames.
type Format uint8

// The formats.
const (
	MP4 Format = iota
	GIF
	PNG    // one picture
	Frames // numbered pictures in a folder
)

// FormatOf tells the format from a path.
func FormatOf(path string) (Format, error) {
	if info, err := os.Stat(path); (err == nil && info.IsDir()) || (path != "" && os.IsPathSeparator(path[len(path)-1])) {
		return Frames, nil
	}
	format, ok := map[string]Format{".mp4": MP4, ".gif": GIF, ".png": PNG}[strings.ToLower(filepath.Ext(path))]
	if !ok {
		return 0, errors.New("must end in .mp4, .gif or .png, or in / for a folder of pictures")
	}
	return format, nil
}

// A Spec is a movie to be made.
type Spec struct {
	Style
	Format Format
	Path   string
	FPS    int
	Note   string // goes into the metadata
}

// NewSpec returns the size and frame rate that suit a format. A GIF is smaller, since it packs far worse.
func NewSpec(format Format, path string) Spec {
	if format == GIF {
		return Spec{Style: Style{Size: image.Pt(800, 450)}, Format: format, Path: path, FPS: 20}
	}
	return Spec{Style: Style{Size: image.Pt(1920, 1080)}, Format: format, Path: path, FPS: 30}
}

// Describe says where a finished movie is, and how long.
func (s Spec) Describe(path string, frames int) string {
	if s.Format == PNG {
		return path
	}
	return fmt.Sprintf("%s (%d frames, %.1f s)", path, frames, float64(frames)/float64(s.FPS))
}

// An encoder stores frames. After an error, only abandon may be called.
type encoder interface {
	add(*image.RGBA) error
	finish() error
	abandon()
}

// open returns the encoder, and the file that it fills unless it makes a folder.
func (s Spec) open() (encoder, *outfile.File, error) {
	if s.Format == Frames {
		e, err := newFolder(s)
		return e, nil, err
	}
	file, err := outfile.Create(s.Path)
	if err != nil {
		return nil, nil, err
	}
	switch s.Format {
	case MP4:
		e, err := newMP4(s, file.TempPath())
		if err != nil {
			file.Discard()
		}
		return e, file, err
	case GIF:
		return newGIF(s, file), file, nil
	}
	return still{file, s.Note}, file, nil
}
