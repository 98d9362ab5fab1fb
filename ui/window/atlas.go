package window

import (
	"slices"
	"time"

	"dictyscope/render/paint"
	"dictyscope/sim/scenario"
	"dictyscope/ui/widget"
)

const (
	mapHeight = 390
	mapBudget = 4 * time.Millisecond // of each frame, for filling it in
)

// mapAxes are the parameters that a map can span.
func mapAxes() []*scenario.Param {
	return slices.DeleteFunc(slices.Clone(scenario.Params()), func(p *scenario.Param) bool {
		return !slices.Contains([]string{"b", "tau_a", "tau_d", "gamma", "wave.period"}, p.Key)
	})
}

func (a *app) mappable() bool {
	s := a.scene().Run.Scenario()
	return s.Rests() && s.Signal == scenario.Wave
}

func (a *app) mapping() bool { return a.aside.mapping && a.mappable() }

func (a *app) toggleMap() {
	open := !a.mapping()
	a.closeAside()
	if a.aside.mapping = open; open {
		a.tab = asideTab
	}
}

// surveying fills the map in a little further, and reports whether there was anything to fill.
func (a *app) surveying() bool {
	if !a.mapping() || a.aside.atlas.Done(a.scene().Settings()) {
		return false
	}
	start := time.Now()
	a.aside.atlas.Fill(a.scene().Settings(), func() bool { return time.Since(start) > mapBudget })
	return true
}

func (a *app) drawMap(room paint.Rect) {
	u, atlas := &a.ui, a.aside.atlas
	row := room.CutTop(40)
	row.H = 28
	a.drawAxisChooser(row.CutLeft(row.W/2-3), "↔ ", "across", &atlas.X, &atlas.Y)
	row.CutLeft(6)
	a.drawAxisChooser(row, "↕ ", "upward", &atlas.Y, &atlas.X)

	area := atlas.Draw(a.canvas, room.CutTop(min(room.H-22, room.W+130)), a.settings)
	u.Shrunk(room.CutTop(22), "Drag the dot, and the dish follows.", a.captionStyle())
	t := u.Area("map", area.Inset(-8, -8))
	u.FocusRing(t, area)
	x, y, across, up := atlas.X.Get(a.settings), atlas.Y.Get(a.settings), 0, 0
	if t.Held {
		x, y = atlas.At(t.Pointer)
	} else if t.Focused {
		across, up = u.Arrows()
	}
	next := a.settings
	move := func(p *scenario.Param, v float64, by int) {
		if t.Held || by != 0 {
			p.Set(&next, p.Clamp(min(max(widget.Notch(v, p.Step, by), p.Slider.Min), p.Slider.Max)))
		}
	}
	move(atlas.X, x, across)
	move(atlas.Y, y, up)
	if next != a.settings {
		a.steer(next)
	}
}

// drawAxisChooser swaps the two axes if the choice is the other's.
func (a *app) drawAxisChooser(box paint.Rect, arrow, way string, axis, other **scenario.Param) {
	choices := func() (all []action) {
		for _, p := range mapAxes() {
			all = append(all, action{label: p.Name, on: p == *axis, do: func() {
				if p == *other {
					*other = *axis
				}
				*axis = p
			}})
		}
		return all
	}
	a.drawButton(box, action{label: arrow + (*axis).Name, about: "Choose what varies " + way, icon: widget.Down, menu: choices})
}
