package window

import (
	"strings"

	"dictyscope/render/paint"
	"dictyscope/ui/widget"
)

// obeyKeys acts on the keys that no control has taken.
func (a *app) obeyKeys() {
	u := &a.ui
	either := func(lower, upper rune) bool { return u.Typed(lower) || u.Typed(upper) }
	if u.Typed(' ') {
		a.player.toggle()
	}
	if u.Typed('.') {
		a.player.step(a.scene)
	}
	for u.Typed(']') {
		a.player.setNotch(a.player.notch + 1)
	}
	for u.Typed('[') {
		a.player.setNotch(a.player.notch - 1)
	}
	if either('r', 'R') {
		a.restart()
	}
	if either('n', 'N') {
		a.newSeed()
	}
	if either('p', 'P') {
		a.takePicture()
	}
	if either('m', 'M') {
		a.toggleFilming()
	}
	if u.Command('s') {
		a.saveRun()
	}
	if either('f', 'F') || u.Key(widget.KeyF11) || (a.fullscreen && u.Key(widget.KeyEscape)) {
		a.fullscreen = !a.fullscreen
	}
	if u.Typed('?') {
		a.help = true
	}
	if u.Command('q') {
		a.quit = true
	}
}

var keyHelp = [][2]string{
	{"Space", "Pause or play"},
	{".", "Take one step"},
	{"[ ]", "Slower, faster"},
	{"R", "Restart"},
	{"N", "Restart with a new seed"},
	{"+ − Wheel", "Zoom"},
	{"Drag", "Move the dish"},
	{"0", "Show the whole dish"},
	{"Tab", "Go to the next control; Enter presses it"},
	{"← → ↑ ↓", "Nudge a slider or a value; Shift for ten"},
	{"P", "Save a picture"},
	{"M", "Start or stop a movie"},
	{"Ctrl+S", "Save the run; drop its file here to open it"},
	{"F", "Full screen"},
	{"?", "Show or hide this list"},
	{"Ctrl+Q", "Quit"},
}

func (a *app) drawHelp() {
	if !a.help {
		return
	}
	const line = 28
	u, screen := &a.ui, a.canvas.Bounds()
	u.Veil(screen, u.Theme.Page, 0.65)
	card := screen.Inset((screen.W-540)/2, (screen.H-float64(len(keyHelp))*line-96)/2)
	u.Box(card, 10, u.Theme.Panel, u.Theme.Axis)
	room := card.Inset(26, 22)
	head := room.CutTop(32)
	closed := u.Button(head.CutRight(70), widget.Button{Label: "Close"})
	u.Text(head, "Keys and mouse", paint.Style{Size: 18, Color: u.Theme.Text, Face: paint.Bold})
	room.CutTop(16)
	for _, entry := range keyHelp {
		row := room.CutTop(line)
		caps, style := row.CutLeft(160).Inset(0, 2), paint.Style{Size: 13, Color: u.Theme.Text, Align: paint.Middle}
		for key := range strings.FieldsSeq(entry[0]) {
			box := caps.CutLeft(max(caps.H, u.Width(key, style)+14))
			u.Box(box, 4, u.Theme.Control, u.Theme.Axis)
			u.Text(box, key, style)
			caps.CutLeft(5)
		}
		u.Text(row, entry[1], paint.Style{Size: 14, Color: u.Theme.Text})
	}
	if closed || u.Typed('?') || u.Key(widget.KeyEscape) || u.ClickedOutside(card) {
		a.help = false
	}
}
