package cli

import (
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// progress is a bar with the time left. It shows only on a terminal, and only
// once the work has taken a moment. Its methods cannot usefully fail.
type progress struct {
	bar         *progressbar.ProgressBar
	t           *terminal
	total, done int64
	began       time.Time
	visible     bool
	shared      bool // the results go to a terminal too
}

func isTerminal(w io.Writer) bool {
	f, ok := w.(*os.File)
	return ok && term.IsTerminal(int(f.Fd()))
}

func newProgress(t *terminal, total int64) *progress {
	return &progress{t: t, total: total, began: time.Now(), visible: isTerminal(t.messages), shared: isTerminal(t.out)}
}

func (p *progress) add(amount int64) {
	p.done += amount
	if !p.visible || time.Since(p.began) < 300*time.Millisecond {
		return
	}
	if p.bar == nil {
		p.total, p.done = p.total-p.done, 0
		p.bar = progressbar.NewOptions64(max(p.total, 1), progressbar.OptionSetWriter(p.t.messages),
			progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionClearOnFinish())
	}
	_ = p.bar.Set64(p.done)
}

// makeWay clears the line for a result.
func (p *progress) makeWay() {
	if p.shared {
		p.clear()
	}
}

func (p *progress) clear() {
	if p.bar != nil {
		_ = p.bar.Clear()
	}
}
