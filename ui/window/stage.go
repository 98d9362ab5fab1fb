package window

import (
	"dictyscope/render/dish"
	"dictyscope/render/paint"
	"dictyscope/ui/widget"
)

// drawStage is the middle of the window: the dish and what is written around it.
func (a *app) drawStage(room paint.Rect) {
	u := &a.ui
	dish.Legend(a.canvas, &room, a.scene, a.look.Show)
	a.painter.Draw(a.canvas, room, a.scene, a.look)

	dish.Labels(a.canvas, room, a.scene, a.look.View)
	a.drawNotices(room)

	zoom := 0.0
	edge := room.Inset(20, 16)
	buttons := edge.CutTop(30)
	if u.Button(buttons.CutRight(30), widget.Button{Icon: widget.Corners, Hint: "Full screen (F)", On: a.fullscreen}) {
		a.fullscreen = !a.fullscreen
	}
	buttons.CutRight(6)
	if u.Button(buttons.CutRight(30), widget.Button{Icon: widget.Plus, Hint: "Zoom in (+)"}) || u.Typed('+') || u.Typed('=') {
		zoom++
	}
	buttons.CutRight(6)
	if u.Button(buttons.CutRight(30), widget.Button{Icon: widget.Minus, Hint: "Zoom out (−)"}) || u.Typed('-') {
		zoom--
	}
	buttons.CutRight(6)
	if a.look.View != (dish.View{}) {
		whole := widget.Button{Label: "Whole dish", Hint: "Zoom all the way out (0)"}
		if u.Button(buttons.CutRight(u.ButtonWidth(whole)), whole) || u.Typed('0') {
			a.look.View = dish.View{}
		}
	}
	a.steerView(room, zoom)
}

// steerView zooms about the pointer with the wheel, and pans with a drag or the arrow keys.
func (a *app) steerView(room paint.Rect, zoom float64) {
	u := &a.ui
	t := u.Area("dish", room)
	u.FocusRing(t, room.Inset(2, 2))
	from, to := room.Center(), room.Center()
	switch {
	case t.Wheel != 0:
		from, to, zoom = t.Pointer, t.Pointer, t.Wheel/3
	case t.Held:
		to = paint.Point{X: from.X + t.Moved.X, Y: from.Y + t.Moved.Y}
	case t.Focused:
		across, up := u.Arrows()
		to = paint.Point{X: from.X - 30*float64(across), Y: from.Y + 30*float64(up)}
	}
	if zoom != 0 || from != to {
		a.look.Move(room, a.scene, zoom, from, to)
	}
}
