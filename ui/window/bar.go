package window

import (
	"math"
	"slices"

	"dictyscope/render/paint"
	"dictyscope/ui/widget"
)

const buttonGap = 8

// drawBar is the strip along the top. What it has no room for goes into its last menu.
func (a *app) drawBar(bar paint.Rect) {
	u := &a.ui
	u.Fill(bar, u.Theme.Panel)
	room := bar.Inset(15, 12)
	presets := action{label: a.title(), icon: widget.Down, about: "Start one of the experiments", menu: a.presets}
	if bar.W >= 720 {
		a.drawButton(room.CutLeft(panelWidth-30), presets)
		room.CutLeft(30)
	} else {
		a.drawButton(room.CutLeft(min(room.W-170, 200)), presets)
		room.CutLeft(buttonGap)
	}

	more, least := action{label: "More", icon: widget.Down, about: "Save, present, and all else"}, 0
	above := func(all []action, keep bool) []action {
		return slices.DeleteFunc(all, func(c action) bool { return (c.rank > least) != keep })
	}
	for least < 8 && a.widthOfRow(append(above(append(a.transport(), a.tools()...), true), more)) > room.W {
		least++
	}
	more.menu = func() []action { return append(above(append(a.transport(), a.tools()...), false), a.extras()...) }

	tools := append(above(a.tools(), true), more)
	right := room.CutRight(a.widthOfRow(tools))
	a.drawRow(&room, above(a.transport(), true))
	if a.speedInBar() {
		a.drawSpeed(room.Inset(12, 0))
	}
	a.drawRow(&right, tools)
}

func (a *app) widthOfRow(row []action) float64 {
	width := -float64(buttonGap)
	for _, c := range row {
		width += a.widthOf(c) + buttonGap
	}
	return width
}

func (a *app) drawRow(room *paint.Rect, row []action) {
	for _, c := range row {
		a.drawButton(room.CutLeft(a.widthOf(c)), c)
		room.CutLeft(buttonGap)
	}
}

// speedInBar reports whether there is room for it. If not, the speed heads the panel.
func (a *app) speedInBar() bool { return a.canvas.Bounds().W >= 1400 }

func (a *app) drawSpeed(room paint.Rect) {
	u, p := &a.ui, &a.player
	style := paint.Style{Size: 14, Color: u.Theme.Muted}
	room.CutLeft(u.Text(room, "Speed", style) + 16)
	slider := widget.Slider{Max: float64(len(speeds) - 1), Step: 1, Mark: math.NaN()}
	p.setNotch(int(u.Slider("speed", room.CutLeft(min(130, room.W-96)), slider, float64(p.notch))))
	room.CutLeft(16)
	speed, remark := p.describe()
	if remark != "" {
		u.Text(room.CutBottom(14), remark, paint.Style{Size: 12, Color: u.Theme.Muted})
	}
	style.Color = u.Theme.Text
	u.Shrunk(room, speed, style)
}
