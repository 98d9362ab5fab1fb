// Package load reads the files that a user names or drops.
package load

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"dictyscope/render/outfile"
	"dictyscope/sim/history"
	"dictyscope/sim/scenario"
	"dictyscope/sim/scenario/keyfile"
	"dictyscope/ui/internal/lesson"
)

// Contents is what a file holds: settings, and with them a run if it is a saved one; or a lesson.
type Contents struct {
	Scenario scenario.Scenario
	Run      *history.Run
	Lesson   *lesson.Lesson // Scenario is then that of its first step
	Blank    bool           // the file has no keys at all
}

// File reads a scenario, a lesson or a saved run. Its errors name the file.
func File(open func(string) (fs.File, error), name string, threads int) (c Contents, err error) {
	f, err := open(name)
	if err == nil {
		c, err = read(f, strings.EqualFold(filepath.Ext(name), ".dicty"), threads)
		_ = f.Close() // it was only read
	}
	if err != nil {
		return c, fmt.Errorf("%s: %w", name, outfile.Cause(err))
	}
	return c, nil
}

// longestStream bounds a saved run that must be held in memory, because it comes from a pipe or a browser.
const longestStream = 64 << 20

func read(f fs.File, saved bool, threads int) (c Contents, err error) {
	info, err := f.Stat()
	if err != nil {
		return c, err
	} else if info.IsDir() {
		return c, errors.New("this is a folder; name a .toml or .dicty file")
	}
	stream := bufio.NewReader(f)
	start, err := stream.Peek(stream.Size())
	if err != nil && !errors.Is(err, io.EOF) {
		return c, err
	} else if !saved && !history.IsSaved(bytes.NewReader(start)) {
		return readText(stream)
	}
	at, ok := f.(io.ReaderAt)
	size := info.Size()
	if !ok || !info.Mode().IsRegular() {
		all, err := slurp(stream)
		if err != nil {
			return c, err
		}
		at, size = bytes.NewReader(all), int64(len(all))
	}
	if c.Run, err = history.Load(at, size, threads); err == nil {
		c.Scenario = c.Run.Scenario()
	}
	return c, err
}

// slurp reads a stream in pieces, so that one that is too long is never copied.
func slurp(stream io.Reader) ([]byte, error) {
	const piece = 1 << 20
	var pieces [][]byte
	for size := 0; size <= longestStream; {
		data := make([]byte, piece)
		n, err := io.ReadFull(stream, data)
		if pieces, size = append(pieces, data[:n]), size+n; err == nil || size > longestStream {
			continue
		} else if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
			return slices.Concat(pieces...), nil
		}
		return nil, err
	}
	return nil, errors.New("a saved run of over 64 MB can be opened only as a file on disk")
}

func readText(r io.Reader) (c Contents, err error) {
	entries, err := keyfile.Read(r)
	if err != nil {
		return c, err
	}
	if !lesson.Is(entries) {
		c.Scenario, err = scenario.Parse(entries)
		c.Blank = entries == nil
		return c, err
	}
	l, err := lesson.Parse(entries)
	if err != nil {
		return c, err
	}
	return Lesson(l), nil
}

// Lesson returns what a file that holds l gives.
func Lesson(l *lesson.Lesson) Contents { return Contents{Scenario: l.Steps[0].Dishes[0], Lesson: l} }
