package window

import (
	"cmp"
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

	a.drawTools(&room, a.transport())
	tools, width := a.tools(), -float64(buttonGap)
	for _, t := range tools {
		width += t.width(u) + buttonGap
	}
	right := room.CutRight(width)
	if roomForSpeed(bar) {
		a.drawSpeed(room.Inset(12, 0))
	}
	a.drawTools(&right, tools)
}

// A tool is a button of the bar.
type tool struct {
	widget.Button
	act    func()
	menu   *widget.Menu // that it opens instead
	widest string       // of its labels, if they change
}

func (t tool) width(u *widget.UI) float64 {
	return u.ButtonWidth(widget.Button{Label: cmp.Or(t.widest, t.Label), Icon: t.Icon})
}

func (a *app) drawTools(room *paint.Rect, tools []tool) {
	for _, t := range tools {
		box := room.CutLeft(t.width(&a.ui))
		room.CutLeft(buttonGap)
		if clicked := a.ui.Button(box, t.Button); clicked && t.menu != nil {
			t.menu.Drop(box)
		} else if clicked {
			t.act()
		}
	}
}

func (a *app) transport() []tool {
	pause := widget.Button{Label: "Pause", Hint: "Pause or play (Space)", On: a.player.paused}
	if a.player.paused {
		pause.Label = "Play"
	}
	return []tool{
		{Button: pause, act: a.player.toggle, widest: "Pause"},
		{Button: widget.Button{Label: "Step", Hint: "Take one step (.)"}, act: func() { a.player.step(a.scene) }},
		{Button: widget.Button{Label: "Restart", Hint: "Start again with these settings (R)"}, act: a.restart},
		{Button: widget.Button{Label: "New seed", Hint: "Start again with other random numbers (N)"}, act: a.newSeed},
	}
}

func (a *app) tools() []tool {
	record := widget.Button{Label: "Record", Icon: widget.Dot, Hint: "Start or stop a movie (M)"}
	if a.filming != nil {
		record.Label, record.Icon, record.On = a.filming.length(), widget.Square, true
	}
	return []tool{
		{Button: widget.Button{Label: "Save", Icon: widget.Down, Hint: "Save the run, its settings or its data"}, menu: &a.saves},
		{Button: widget.Button{Label: "Picture", Hint: "Save a picture (P)"}, act: a.takePicture},
		{Button: record, act: a.toggleFilming, widest: "Record"},
		{Button: widget.Button{Label: "?", Hint: "Keys and mouse (?)"}, act: func() { a.help = true }},
	}
}

func roomForSpeed(bar paint.Rect) bool { return bar.W >= 1400 }

// drawSpeedStrip is where the speed goes in a narrow window.
func (a *app) drawSpeedStrip(strip paint.Rect) {
	a.ui.Fill(strip, a.ui.Theme.Page)
	a.drawSpeed(strip.Inset(20, 6))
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
