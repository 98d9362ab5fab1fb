//go:build !js

package main

import (
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"dictyscope/ui/internal/need"
)

// scratch is a folder that outlasts each test.
var scratch string

func TestMain(m *testing.M) {
	var err error
	if scratch, err = os.MkdirTemp("", "dictyscope-web-"); err != nil {
		panic(err)
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	m.Run()
}

// build makes the folder with the documented command.
var build = sync.OnceValues(func() ([]byte, error) {
	// "go test" keeps a pass until a file that the test has looked at changes.
	for _, source := range []string{"../../assets", "../../render", "../../sim", "../../ui"} {
		_ = filepath.WalkDir(source, func(string, fs.DirEntry, error) error { return nil })
	}
	return exec.Command("go", "run", "../pack", "-o", scratch, "web").CombinedOutput()
})

// serve starts a plain file server on loopback, and returns the address of the page, which is
// not at its root. If meddle is not nil, it answers for the program's file, and may call usual.
func serve(t *testing.T, meddle func(w http.ResponseWriter, usual func())) string {
	need.Programs(t, "chromium")
	if out, err := build(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	const path = "/class/week%203/"
	files := http.StripPrefix("/class/week 3/", http.FileServer(http.Dir(filepath.Join(scratch, "web"))))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if meddle != nil && strings.Contains(r.URL.Path, ".wasm") {
			meddle(w, func() { files.ServeHTTP(w, r) })
		} else {
			files.ServeHTTP(w, r)
		}
	}))
	t.Cleanup(server.Close)
	return server.URL + path
}
