package assets

import (
	"embed"
	"io/fs"
)

//go:embed web
var web embed.FS

// Page returns the files of the web page. Its index.html is a template.
func Page() fs.FS { return must(fs.Sub(web, "web")) }
