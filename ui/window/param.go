package window

import (
	"math"
	"strings"

	"dictyscope/render/paint"
	"dictyscope/render/words"
	"dictyscope/sim/scenario"
	"dictyscope/ui/widget"
)

func (a *app) captionStyle() paint.Style { return paint.Style{Size: 13, Color: a.ui.Theme.Muted} }

// drawParam is one parameter's name, value, slider and caption.
func (a *app) drawParam(room *paint.Rect, p *scenario.Param) {
	box := *room
	a.drawControl(room, p)
	a.drawCaption(room, p)
	if box = box.CutTop(room.Y-box.Y).Inset(-11, -7); a.class != nil && a.class.step().Param == p {
		a.ui.Outline(box, 2, a.ui.Theme.Lit)
	}
	if a.panel.sought == p {
		a.panel.found = box.Inset(0, -8)
	}
	room.CutTop(17)
}

func (a *app) drawControl(room *paint.Rect, p *scenario.Param) {
	u, id := &a.ui, widget.ID(p.Key)
	row := room.CutTop(26)
	if p.Choices != nil {
		a.set(p, float64(u.Choice(id, room, p.Choices, int(p.Get(a.settings)))))
	} else {
		width := 104.0
		if p.Unit == "" && !p.Whole {
			width = 70
		}
		width = max(width, u.FieldWidth(widget.Field{Text: words.Value(p, p.Slider.Max), Unit: p.Unit}))
		a.drawValue(row.CutRight(width), p)
		if p.Slider != (scenario.Range{}) {
			slider := widget.Slider{Min: p.Slider.Min, Max: p.Slider.Max, Step: p.Step, Mark: p.Default}
			if p.BeyondPaper() {
				slider.Mark = math.NaN()
			}
			a.set(p, p.Clamp(u.Slider(id+" slider", room.CutTop(34).Inset(2, 2), slider, p.Get(a.settings))))
		}
		room.CutTop(3)
	}
	if p.Symbol != "" {
		row.CutLeft(max(28, u.Text(row, p.Symbol, paint.Style{Size: 18, Color: u.Theme.Text, Face: paint.Italic})+8))
	}
	u.Shrunk(row, p.Name, paint.Style{Size: 15, Color: u.Theme.Text})
}

func (a *app) drawCaption(room *paint.Rect, p *scenario.Param) {
	u := &a.ui
	caption, style := p.CaptionFor(a.settings), a.captionStyle()
	if fault := a.panel.faults[p]; fault != "" {
		caption, style.Color = fault, u.Theme.Bad
	}
	u.Paragraph(room, caption, style)
	if p.Restart {
		if style = a.captionStyle(); a.awaitsRestart(p) {
			style.Color = u.Theme.Accent
		}
		style.Face = paint.Italic
		u.Paragraph(room, "Needs a restart.", style)
	}
}

func (a *app) drawValue(box paint.Rect, p *scenario.Param) {
	field := widget.Field{Text: words.Value(p, p.Get(a.settings)), Unit: p.Unit, Wrong: a.panel.faults[p] != ""}
	edit := a.ui.Field(widget.ID(p.Key), box, field)
	if edit.Entered && strings.TrimSpace(edit.Text) != "" {
		if v, err := p.Parse(edit.Text); err != nil {
			a.panel.faults[p] = "It " + err.Error() + "."
		} else {
			delete(a.panel.faults, p)
			a.set(p, v)
		}
	}
	if edit.Nudge != 0 {
		a.set(p, p.Clamp(widget.Notch(p.Get(a.settings), p.Step, edit.Nudge)))
	}
}

// set changes one parameter, or says at its control why it cannot.
func (a *app) set(p *scenario.Param, v float64) {
	if v == p.Get(a.settings) {
		return
	}
	next := a.settings
	p.Set(&next, v)
	if err := next.Validate(); err != nil {
		a.panel.faults[p] = "Not set: " + err.Error() + "."
		return
	}
	a.steer(next)
	delete(a.panel.faults, p)
}
