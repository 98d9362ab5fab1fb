//go:build !js

package outfile

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// A draft holds the contents until Commit.
type draft struct {
	target string // Path, with links followed
	temp   *os.File
	direct bool // temp is the target: a device or a pipe, which cannot be replaced
	ended  bool
}

// Create begins a file that will replace any at path. Most causes of failure show here, before any work is done.
func Create(path string) (*File, error) {
	f := &File{Path: path, draft: draft{target: path}}
	if linked, err := filepath.EvalSymlinks(path); err == nil {
		f.target = linked
	}
	info, err := os.Stat(path)
	switch {
	case path == "" || os.IsPathSeparator(path[len(path)-1]) || (err == nil && info.IsDir()):
		err = errors.New("a file's name is needed here, not a folder")
	case err == nil && !info.Mode().IsRegular():
		f.temp, err = os.OpenFile(path, os.O_WRONLY, 0)
		f.direct = true
	case err == nil || errors.Is(err, fs.ErrNotExist):
		name := filepath.Join(filepath.Dir(f.target), ".dictyscope-"+rand.Text()[:8]+".part")
		if f.temp, err = os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666); errors.Is(err, fs.ErrNotExist) {
			err = errors.New("its folder does not exist")
		}
	}
	if err != nil {
		return nil, f.Fault(err)
	}
	f.Writer = bufio.NewWriterSize(f.temp, 1<<16)
	return f, nil
}

// TempPath is where the contents are until Commit, for another program to write to.
func (f *File) TempPath() string { return f.temp.Name() }

// Commit puts the file in place. If it fails, the file is discarded.
func (f *File) Commit() error {
	defer f.Discard()
	err := f.Flush()
	if err == nil && !f.direct {
		err = errors.Join(f.temp.Sync(), f.temp.Close())
		if err == nil && f.fresh {
			err = f.reserve()
		}
		if err == nil {
			err = os.Rename(f.TempPath(), f.target)
		}
	}
	return f.Fault(err)
}

// reserve claims a free name with an empty file, so that no other writer can take it too.
func (f *File) reserve() error {
	ext := filepath.Ext(f.Path)
	stem := strings.TrimSuffix(f.Path, ext)
	for n := 2; ; n++ {
		claim, err := os.OpenFile(f.Path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if err == nil {
			f.target = f.Path
			return claim.Close()
		} else if !errors.Is(err, fs.ErrExist) {
			return err
		}
		f.Path = fmt.Sprintf("%s-%d%s", stem, n, ext)
	}
}

// Discard removes what was written. After Commit it does nothing, so it can be deferred.
func (f *File) Discard() {
	if f == nil || f.ended {
		return
	}
	f.ended = true
	if _ = f.temp.Close(); !f.direct {
		_ = os.Remove(f.TempPath()) // it is gone already if it was committed
	}
}
