package window

import (
	"fmt"
	"time"
	"unicode"
	"unicode/utf8"

	"dictyscope/render/dish"
	"dictyscope/render/paint"
)

// A notice is a message that shows over the dish for a while.
type notice struct {
	text  string
	bad   bool
	until time.Time
}

// expires removes a notice whose time is up, and reports that it did.
func (n *notice) expires(now time.Time) bool {
	if n.text == "" || now.Before(n.until) {
		return false
	}
	*n = notice{}
	return true
}

func (n *notice) withdraw(text string) {
	if n.text == text {
		*n = notice{}
	}
}

func (a *app) tell(format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	a.notice = notice{text: text, until: a.now.Add(2*time.Second + time.Duration(len(text))*70*time.Millisecond)}
	a.stale = settling
}

// fail shows err, if there is one, and reports whether there was.
func (a *app) fail(err error) bool {
	if err != nil {
		a.tell("%v", err)
		a.notice.bad = true
	}
	return err != nil
}

func sentence(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + text[size:] + "."
}

// drawNotices stacks the notice, and whatever the viewer must know of the run, at the foot of the dish.
func (a *app) drawNotices(room paint.Rect) {
	u := &a.ui
	room = room.Inset(20, 0)
	room.CutBottom(min(100, room.H/5)) // the legend and the scale bar
	card := func(text string, bad bool) {
		style, border := paint.Style{Size: 13, Color: u.Theme.Text, Align: paint.Middle}, u.Theme.Axis
		if bad {
			border = u.Theme.Bad
		}
		width := min(u.Width(text, style)+1, room.W-24, 560)
		box := room.CutBottom(float64(len(u.Wrap(text, style, width)))*style.Leading() + 16)
		box = box.Inset((box.W-width)/2-12, 0)
		u.Box(box, 6, u.Theme.Control, border)
		box = box.Inset(12, 8)
		box.W = width
		u.Paragraph(&box, text, style)
		room.CutBottom(6)
	}
	if a.scene().Blur() > 0.8 && a.look.Show != dish.OnlyCells {
		card("The waves are too fast to follow, so their average is shown.", false)
	}
	if warning := a.scene().Run.Warning(); warning != "" {
		card(sentence(warning), true)
	}
	if a.notice.text != "" {
		card(a.notice.text, a.notice.bad)
	}
}
