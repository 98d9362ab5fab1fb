package window

import (
	"cmp"

	"dictyscope/assets"
	"dictyscope/render/paint"
	"dictyscope/sim/scenario"
	"dictyscope/ui/widget"
)

// menu is the one that is open, or was last.
type menu struct {
	widget.Menu
	actions func() []action
}

// perform does an action, or drops its menu from a box.
func (a *app) perform(c action, from paint.Rect) {
	if c.menu == nil {
		c.do()
		return
	}
	a.menu.Drop(from)
	a.menu.actions = c.menu
}

// cornerOf is where a menu hangs that a key has opened.
func cornerOf(screen paint.Rect) paint.Rect { return paint.Rect{X: screen.Right(), Y: 44} }

func (c action) button() widget.Button {
	b := widget.Button{Label: c.label, Icon: c.icon, Hint: c.about, On: c.on}
	if c.key != 0 {
		b.Hint += " (" + c.keyName() + ")"
	}
	return b
}

func (a *app) widthOf(c action) float64 {
	return a.ui.ButtonWidth(widget.Button{Label: cmp.Or(c.widest, c.label), Icon: c.icon})
}

func (a *app) drawButton(box paint.Rect, c action) {
	if a.ui.Button(box, c.button()) {
		a.perform(c, box)
	}
}

func (a *app) drawMenu() {
	if !a.menu.Open {
		return
	}
	actions := a.menu.actions()
	var items []widget.Item
	for _, c := range actions {
		item := widget.Item{Label: cmp.Or(c.widest, c.label), Remark: c.remark, Key: c.keyName(), Ticked: c.on}
		if item.Label == item.Key {
			item.Label = c.about
		}
		items = append(items, item)
	}
	if i := a.ui.Menu(&a.menu.Menu, items); i >= 0 && i < len(actions) {
		a.perform(actions[i], a.menu.From())
	}
}

func (a *app) presets() []action {
	var all []action
	for _, p := range assets.Presets() {
		all = append(all, action{label: p.Title, remark: p.About, on: a.matches(p.Scenario), do: func() { a.startPreset(p.Scenario) }})
	}
	return all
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
	if a.class != nil && (a.matches(a.class.step().Changed) || a.matches(a.class.step().Dishes[0])) {
		return "The lesson's settings"
	}
	return "Your own settings"
}

// matches reports whether the controls show s, whatever the seed.
func (a *app) matches(s scenario.Scenario) bool {
	s.Seed = a.settings.Seed
	return s == a.settings
}
