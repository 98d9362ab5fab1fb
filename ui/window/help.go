package window

import (
	"cmp"
	"strings"

	"dictyscope/render/paint"
	"dictyscope/ui/widget"
)

// help is the card that lists the keys.
type help struct {
	open   bool
	scroll widget.Scroll
}

// A helpLine is some keys, with spaces between them, and what they do.
type helpLine struct{ keys, about string }

func (a *app) helpLines() []helpLine {
	lines := []helpLine{
		{"Click", "Follow a cell, or use the pipette"},
		{"Drag", "Move the dish"},
		{"+ − Wheel", "Zoom"},
		{"Tab", "Go to the next control; Enter presses it"},
		{"← → ↑ ↓", "Nudge a slider or a value; Shift for ten"},
		{"PgUp PgDn", "Go back or on in a lesson; 1 to 4 answer"},
		{"Esc", "Close what is open"},
	}
	for _, c := range a.keyed() {
		lines = append(lines, helpLine{c.keyName(), cmp.Or(c.about, c.label)})
	}
	return lines
}

func (a *app) drawHelp() {
	if !a.help.open {
		return
	}
	const line, width = 28, 470
	u, screen, lines := &a.ui, a.canvas.Bounds(), a.helpLines()
	columns := min(max(int((screen.W-60)/width), 1), 2)
	rows := (len(lines) + columns - 1) / columns
	u.Veil(screen, u.Theme.Page, 0.65)
	card := screen.Inset(max(8, (screen.W-float64(columns)*width-44)/2), max(8, (screen.H-float64(rows)*line-86)/2))
	u.Box(card, 10, u.Theme.Panel, u.Theme.Axis)
	room := card.Inset(22, 20)
	head := room.CutTop(32)
	closed := u.Button(head.CutRight(70), widget.Button{Label: "Close"})
	u.Text(head, "Keys and mouse", paint.Style{Size: 18, Color: u.Theme.Text, Face: paint.Bold})
	room.CutTop(12)
	u.Scroll("help", room, &a.help.scroll, func(list *paint.Rect) {
		for i, l := range lines {
			each := list.W / float64(columns)
			a.drawHelpLine(paint.Rect{X: list.X + float64(i/rows)*each, Y: list.Y + float64(i%rows)*line, W: each - 12, H: line}, l)
		}
		list.CutTop(float64(rows) * line)
	})
	if closed || u.Typed('?') || u.Key(widget.KeyEscape) || u.ClickedOutside(card) {
		a.help.open = false
	}
}

func (a *app) drawHelpLine(row paint.Rect, l helpLine) {
	u := &a.ui
	caps, style := row.CutLeft(132).Inset(0, 2), paint.Style{Size: 13, Color: u.Theme.Text, Align: paint.Middle}
	for key := range strings.FieldsSeq(l.keys) {
		box := caps.CutLeft(max(caps.H, u.Width(key, style)+14))
		u.Box(box, 4, u.Theme.Control, u.Theme.Axis)
		u.Text(box, key, style)
		caps.CutLeft(5)
	}
	u.Shrunk(row, l.about, paint.Style{Size: 14, Color: u.Theme.Text})
}
