package window

import (
	"encoding/json"
	"io"
	"os"
	"path/filepath"

	"dictyscope/render/outfile"
	"dictyscope/render/paint"
)

// A Memory keeps a few bytes from one start to the next. Its failures are no reason to stop, so it reports none.
type Memory interface {
	Recall() []byte
	Keep([]byte)
}

// The sizes of text, in percent.
const leastText, mostText, textNotch = 100, 200, 25

// prefs are what is remembered, as JSON. What is missing or unreadable has its default.
type prefs struct {
	Light  bool `json:"light"`
	Text   int  `json:"text_percent"`
	Width  int  `json:"width"` // of the window, in points of the desktop; 0 for the usual
	Height int  `json:"height"`

	memory Memory // may be nil
}

func recall(m Memory) prefs {
	p := prefs{memory: m}
	if m != nil {
		_ = json.Unmarshal(m.Recall(), &p)
	}
	p.Text = nearestText(p.Text)
	return p
}

func nearestText(percent int) int {
	return min(max(percent, leastText), mostText) / textNotch * textNotch
}

func (p *prefs) keep() {
	if text, err := json.Marshal(p); err == nil && p.memory != nil {
		p.memory.Keep(text)
	}
}

func (p *prefs) setLight(light bool) {
	if light != p.Light {
		p.Light = light
		p.keep()
	}
}

func (p *prefs) setText(percent int) {
	if percent = nearestText(percent); percent != p.Text {
		p.Text = percent
		p.keep()
	}
}

func (p *prefs) theme() *paint.Theme {
	if p.Light {
		return paint.Light()
	}
	return paint.Dark()
}

// configFile is the Memory of a desktop: a file in the user's folder of settings.
type configFile string

func desktopMemory() Memory {
	folder, err := os.UserConfigDir()
	if err != nil {
		return nil
	}
	return configFile(filepath.Join(folder, "dictyscope", "window.json"))
}

func (path configFile) Recall() []byte {
	f, err := os.Open(string(path))
	if err != nil {
		return nil
	}
	defer func() { _ = f.Close() }() // it is only read
	text, _ := io.ReadAll(io.LimitReader(f, 1<<16))
	return text
}

func (path configFile) Keep(text []byte) {
	_ = os.MkdirAll(filepath.Dir(string(path)), 0o750) // if it fails, so does the next
	if f, err := outfile.Create(string(path)); err == nil {
		_ = f.Fill(func(w io.Writer) error {
			_, err := w.Write(text)
			return err
		})
	}
}
