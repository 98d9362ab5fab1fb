package assets

import (
	"embed"
	"io/fs"
	"strings"
)

//go:embed lessons
var lessons embed.FS

// A LessonFile is the text of lessons/ORDER-NAME.toml.
type LessonFile struct{ Name, Text string }

// Lessons returns them all, in order.
func Lessons() []LessonFile {
	var all []LessonFile
	for _, entry := range must(fs.ReadDir(lessons, "lessons")) {
		all = append(all, LessonFile{nameOf(entry), string(must(lessons.ReadFile("lessons/" + entry.Name())))})
	}
	return all
}

func nameOf(entry fs.DirEntry) string {
	_, name, _ := strings.Cut(strings.TrimSuffix(entry.Name(), ".toml"), "-")
	return name
}
