package window

import (
	"math"

	"dictyscope/assets"
	"dictyscope/render/paint"
	"dictyscope/sim/scenario"
	"dictyscope/ui/widget"
)

const buttonGap = 8

// drawBar is the strip along the top. The preset menu is as wide as the panel below it.
func (a *app) drawBar(bar paint.Rect, panelWidth float64) {
	u := &a.ui
	u.Fill(bar, u.Theme.Panel)
	room := bar.Inset(15, 12)
	menu := room.CutLeft(panelWidth - 30)
	if u.Button(menu, widget.Button{Label: a.title(), Icon: widget.Down, Hint: "Start one of the experiments"}) {
		a.presets.Drop(menu)
	}
	room.CutLeft(30)

	button := func(b widget.Button, widest string) bool {
		box := room.CutLeft(u.ButtonWidth(widget.Button{Label: widest, Icon: b.Icon}))
		room.CutLeft(buttonGap)
		return u.Button(box, b)
	}
	pause := widget.Button{Label: "Pause", Hint: "Pause or play (Space)", On: a.player.paused}
	if a.player.paused {
		pause.Label = "Play"
	}
	if button(pause, "Pause") {
		a.player.toggle()
	}
	if button(widget.Button{Label: "Step", Hint: "Take one step (.)"}, "Step") {
		a.player.step(a.scene)
	}
	if button(widget.Button{Label: "Restart", Hint: "Start again with these settings (R)"}, "Restart") {
		a.restart()
	}
	if button(widget.Button{Label: "New seed", Hint: "Start again with other random numbers (N)"}, "New seed") {
		a.newSeed()
	}

	ends := room.CutRight(2*32 + buttonGap)
	a.drawSpeed(room.Inset(12, 0))
	room = ends
	if button(widget.Button{Icon: widget.Corners, Hint: "Full screen (F)", On: a.fullscreen}, "") {
		a.fullscreen = !a.fullscreen
	}
	if u.Button(room, widget.Button{Label: "?", Hint: "Keys and mouse (?)"}) {
		a.help = true
	}
}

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
	u.Text(room, speed, style)
}

// title names the settings: by their file or preset if they are unchanged, or by a preset that they now match.
func (a *app) title() string {
	if a.origin.title != "" && a.matches(a.origin.settings) {
		return a.origin.title
	}
	for _, p := range assets.Presets() {
		if a.matches(p.Scenario) {
			return p.Title
		}
	}
	return "Your own settings"
}

// matches reports whether the controls show s, whatever the seed.
func (a *app) matches(s scenario.Scenario) bool {
	s.Seed = a.settings.Seed
	return s == a.settings
}

func (a *app) drawPresets() {
	if !a.presets.Open {
		return
	}
	var items []widget.Item
	for _, p := range assets.Presets() {
		items = append(items, widget.Item{Label: p.Title, Remark: p.About, Ticked: a.matches(p.Scenario)})
	}
	if i := a.ui.Menu(&a.presets, items); i >= 0 {
		a.settings, a.player.paused = assets.Presets()[i].Scenario, false
		clear(a.panel.faults)
		a.restart()
	}
}
