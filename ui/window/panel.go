package window

import (
	"slices"
	"strconv"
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

	sought *scenario.Param // is to be scrolled into view
	found  paint.Rect
}

// reveal opens the section of p and scrolls to it. For nil it does nothing.
func (v *panel) reveal(p *scenario.Param) {
	if v.sought = p; p != nil {
		v.open[p.Section] = true
	}
}

func newPanel() panel {
	return panel{open: map[scenario.Section]bool{}, faults: map[*scenario.Param]string{}}
}

func (a *app) drawPanel(room paint.Rect) {
	u := &a.ui
	u.Fill(room, u.Theme.Panel)
	const buttonRow = 32 + buttonGap
	a.drawSideChooser(&room)
	// In a low column the foot scrolls with the rest.
	pending, pinned := slices.ContainsFunc(scenario.Params(), a.awaitsRestart), room.H > 480
	height := buttonRow + 20.0
	if pending {
		height += buttonRow
	}
	if pinned {
		defer a.drawFoot(room.CutBottom(height), pending)
	}

	a.panel.found = paint.Rect{}
	u.Scroll("panel", room, &a.panel.scroll, func(column *paint.Rect) {
		if !a.speedInBar() {
			a.drawSpeed(column.CutTop(48).Inset(margin, 8))
			u.Rule(column.X, column.Y, column.W, 0, u.Theme.Edge)
		}
		column.CutTop(16)
		u.Text(column.CutTop(20).Inset(margin, 0), strings.ToUpper(string(scenario.CellSection)), paint.Style{Size: 12, Color: u.Theme.Muted, Face: paint.Bold})
		column.CutTop(12)
		for _, section := range sections(a.settings) {
			draw := func(inner *paint.Rect) {
				for _, p := range a.paramsOf(section) {
					a.drawParam(inner, p)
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
		if !pinned {
			a.drawFoot(column.CutTop(height), pending)
		}
	})
	if p := &a.panel; p.sought != nil && p.found.H > 0 {
		p.scroll.Show(room, p.found)
		p.sought, a.stale = nil, settling
	}
}

func (a *app) paramsOf(section scenario.Section) []*scenario.Param {
	return slices.DeleteFunc(slices.Clone(scenario.Params()), func(p *scenario.Param) bool {
		return p.Section != section || !p.Applies(a.settings)
	})
}

// drawSideChooser heads a column of controls in a comparison, and cuts that much off it.
func (a *app) drawSideChooser(column *paint.Rect) {
	if a.comparing() {
		row := column.CutTop(44).Inset(margin, 0)
		row.CutTop(12)
		a.choose(a.ui.Choice("side", &row, []string{"Change A", "Change B"}, a.side))
	}
}

// drawLectern is all that a presentation shows beside the dish: the verdict and the main sliders.
func (a *app) drawLectern(room paint.Rect) {
	a.ui.Fill(room, a.ui.Theme.Panel)
	room.CutTop(6)
	a.drawVerdicts(&room)
	a.drawSideChooser(&room)
	params, draw := a.paramsOf(scenario.CellSection), a.drawParam
	if room.H < 115*float64(len(params)) {
		draw = a.drawControl
	}
	a.ui.Scroll("lectern", room, &a.panel.scroll, func(column *paint.Rect) {
		column.CutTop(min(max(room.H/12-14, 8), 24))
		for _, p := range params {
			indented(column, func(inner *paint.Rect) { draw(inner, p) })
		}
	})
}

func (a *app) drawFoot(foot paint.Rect, pending bool) {
	u := &a.ui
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
	room.CutTop(4)
	look.TruePile = !u.Check(room.CutTop(30), "Spread out the mound", !look.TruePile)
	u.Paragraph(room, "The model's cells take no room. At the source they are drawn side by side.", a.captionStyle())
	room.CutTop(8)
	a.prefs.setLight(u.Check(room.CutTop(30), "Light theme", a.prefs.Light))
	u.Text(room.CutTop(30), "Size of text, %", paint.Style{Size: 14, Color: u.Theme.Text})
	var sizes []string
	for percent := leastText; percent <= mostText; percent += textNotch {
		sizes = append(sizes, strconv.Itoa(percent))
	}
	a.prefs.setText(leastText + textNotch*u.Choice("text", room, sizes, (a.prefs.Text-leastText)/textNotch))
	room.CutTop(10)
}

// backToThePaper resets all that can change during a run. The dish and the relay stay as they are.
func (a *app) backToThePaper() {
	s := a.settings
	for _, p := range scenario.Params() {
		if !p.Restart && !p.BeyondPaper() {
			p.Set(&s, p.Default)
		}
	}
	a.steer(s)
	clear(a.panel.faults)
}

func (a *app) awaitsRestart(p *scenario.Param) bool {
	return p.Restart && p.Get(a.settings) != p.Get(a.scene().Run.Scenario())
}
