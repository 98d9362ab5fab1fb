package window

import (
	"math"

	"dictyscope/render/dish"
	"dictyscope/render/paint"
	"dictyscope/render/scene"
	"dictyscope/sim/relay"
	"dictyscope/ui/widget"
)

// gesture is what the pointer is doing on a dish.
type gesture struct {
	tool   int     // of the pipette
	travel float64 // since the button went down
	chose  bool    // the press chose a side, and does no more
	wiped  relay.Point
}

// doublingNotches is what the wheel must turn to double the dish.
const doublingNotches = 3

// A drag that is no longer than this is a click.
const clickTravel = 5

// handleDish zooms with the wheel and pans with a drag or the arrow keys. A click, or Enter, follows a cell or uses the pipette.
func (a *app) handleDish(room paint.Rect, side int) {
	u, g, sc := &a.ui, &a.gesture, a.sides[side]
	t := u.Area(widget.ID("dish "+scene.SideName(side)), room)
	if t.Pressed {
		g.travel, g.chose = 0, side != a.side && !a.following()
	} else if t.Held {
		g.travel += math.Hypot(t.Moved.X, t.Moved.Y)
	}
	if t.Pressed || (t.Keyed && t.Clicked) {
		a.choose(side)
	}
	at := t.Pointer
	if t.Keyed {
		at = room.Center()
		a.drawCrosshair(room, t)
	}
	lens, tool := a.look.Lens(room, sc), a.toolFor(sc)
	if tool != "" && (t.Hover || t.Keyed) {
		u.Within(room, func() { u.Ring(at, reachOf(tool)*lens.PerMM, 1.5, u.Theme.Text) })
	}
	mm := lens.ToDish(at)
	switch clicked := t.Clicked && (t.Keyed || (g.travel <= clickTravel && !g.chose)); {
	case tool == relay.Wipe && t.Held:
		a.wipeTo(relay.Point(mm), t.Pressed)
		t.Held = false
	case clicked && tool == relay.Wipe: // by the keyboard
		a.wipeTo(relay.Point(mm), true)
	case clicked && tool != "":
		a.touch(relay.Touch{Tool: tool, At: relay.Point(mm)})
	case clicked:
		a.followNear(mm, lens)
	}
	a.steerView(room, t)
}

func (a *app) drawCrosshair(room paint.Rect, t widget.Touch) {
	u, at := &a.ui, room.Center()
	u.FocusRing(t, room.Inset(2, 2))
	u.Disc(at, 9, u.Theme.Page)
	u.Icon(widget.Plus, at, u.Theme.Text)
	u.Hint(t, paint.Rect{X: at.X, Y: room.Y}, "Arrows move the dish; Enter clicks at the cross")
}

func (a *app) steerView(room paint.Rect, t widget.Touch) {
	from, to, zoom := room.Center(), room.Center(), 0.0
	switch {
	case t.Wheel != 0:
		from, to, zoom = t.Pointer, t.Pointer, t.Wheel/doublingNotches
	case t.Held && a.gesture.travel > clickTravel:
		to = paint.Point{X: from.X + t.Moved.X, Y: from.Y + t.Moved.Y}
	case t.Focused:
		across, up := a.ui.Arrows()
		to = paint.Point{X: from.X - 30*float64(across), Y: from.Y + 30*float64(up)}
	}
	if zoom != 0 || from != to {
		a.look.Move(room, a.scene(), zoom, from, to)
	}
}

// followNear follows the cell that was clicked, if any was.
func (a *app) followNear(mm paint.Point, lens dish.Lens) {
	const reach = 24 // layout units
	if number, off := a.scene().Nearest(mm.X, mm.Y); off*lens.PerMM <= reach {
		a.follow(number)
	}
}
