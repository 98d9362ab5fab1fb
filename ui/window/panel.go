package window

import (
	"slices"
	"strings"

	"dictyscope/render/dish"
	"dictyscope/render/paint"
	"dictyscope/sim/scenario"
	"dictyscope/ui/widget"
)

// margin is the space at the panel's sides.
const margin = 20

// A panel is the state of the column of parameters.
type panel struct {
	scroll widget.Scroll
	open   map[scenario.Section]bool
	faults map[*scenario.Param]string
}

func newPanel() panel {
	return panel{open: map[scenario.Section]bool{}, faults: map[*scenario.Param]string{}}
}

func (a *app) drawPanel(room paint.Rect) {
	u := &a.ui
	u.Fill(room, u.Theme.Panel)
	const buttonRow = 32 + buttonGap
	pending := slices.ContainsFunc(scenario.Params(), a.awaitsRestart)
	foot := room.CutBottom(buttonRow + 20)
	if pending {
		foot.Y, foot.H = room.CutBottom(buttonRow).Y, foot.H+buttonRow
	}

	u.Scroll("panel", room, &a.panel.scroll, func(column *paint.Rect) {
		column.CutTop(16)
		u.Text(column.CutTop(20).Inset(margin, 0), strings.ToUpper(string(scenario.CellSection)), paint.Style{Size: 12, Color: u.Theme.Muted, Face: paint.Bold})
		column.CutTop(12)
		for _, section := range sections(a.settings) {
			draw := func(inner *paint.Rect) {
				for _, p := range scenario.Params() {
					if p.Section == section && p.Applies(a.settings) && len(p.Choices) != 1 {
						a.drawParam(inner, p)
					}
				}
			}
			if section == scenario.CellSection {
				indented(column, draw)
			} else {
				a.drawFold(room, column, section, draw)
			}
		}
		a.drawFold(room, column, "Display", a.drawDisplay)
		a.drawFold(room, column, "Pictures and movies", a.drawFilmOptions)
	})

	u.Rule(foot.X, foot.Y, foot.W, 0, u.Theme.Edge)
	foot = foot.Inset(margin, 14)
	if pending && u.Button(foot.CutTop(32), widget.Button{Label: "Restart to apply the changes", On: true}) {
		a.restart()
	}
	if u.Button(foot.CutBottom(32), widget.Button{Label: "Back to the paper's values"}) {
		a.backToThePaper()
	}
}

// sections lists those with a parameter that applies, in the order of the table.
func sections(s scenario.Scenario) []scenario.Section {
	var all []scenario.Section
	for _, p := range scenario.Params() {
		if p.Applies(s) && !slices.Contains(all, p.Section) {
			all = append(all, p.Section)
		}
	}
	return all
}

// indented lets draw cut rows off the column, within the margins.
func indented(column *paint.Rect, draw func(*paint.Rect)) {
	inner := column.Inset(margin, 0)
	draw(&inner)
	column.CutTop(inner.Y - column.Y)
}

func (a *app) drawFold(view paint.Rect, column *paint.Rect, section scenario.Section, draw func(*paint.Rect)) {
	p, whole := &a.panel, *column
	was := p.open[section]
	if p.open[section] = a.ui.Fold(column.CutTop(42), string(section), was); !p.open[section] {
		return
	}
	column.CutTop(4)
	indented(column, draw)
	if !was {
		p.scroll.Show(view, whole.CutTop(column.Y-whole.Y))
	}
}

func (a *app) drawDisplay(room *paint.Rect) {
	u, look := &a.ui, &a.look
	look.Show = dish.Show(u.Choice("show", room, dish.ShowNames(), int(look.Show)))
	look.TruePile = !u.Check(room.CutTop(30), "Spread out the mound", !look.TruePile)
	u.Paragraph(room, "The model's cells take no room. At the source they are drawn side by side.", a.captionStyle())
	room.CutTop(14)
}

// backToThePaper resets all that can change during a run. The dish stays as it is.
func (a *app) backToThePaper() {
	for _, p := range scenario.Params() {
		if !p.Restart {
			p.Set(&a.settings, p.Default)
		}
	}
	clear(a.panel.faults)
}

func (a *app) awaitsRestart(p *scenario.Param) bool {
	return p.Restart && p.Get(a.settings) != p.Get(a.scene.Run.Scenario())
}
