package window

import (
	"dictyscope/render/dish"
	"dictyscope/render/paint"
	"dictyscope/ui/internal/lesson"
	"dictyscope/ui/widget"
)

// drawStage is the middle of the window: the dishes and what is written around them.
func (a *app) drawStage(room paint.Rect, withLesson bool) {
	u := &a.ui
	u.Fill(room, u.Theme.Page)
	if a.class != nil && withLesson {
		a.drawLessonCard(&room)
	}
	a.drawPipette(&room)
	var timeline paint.Rect
	if !a.presenting {
		timeline = room.CutBottom(38)
	}
	sides, chosen := a.sides, a.side
	for side, part := range dish.Divide(room, len(sides)) {
		whole := part
		dish.Heading(a.canvas, &part, sides, side)
		dish.Legend(a.canvas, &part, sides[side], a.look.Show)
		a.painter.Draw(a.canvas, part, sides[side], a.look)
		dish.Labels(a.canvas, part, sides[side], a.look.View)
		if side == len(sides)-1 {
			a.drawCornerButtons(part)
		}
		a.handleDish(part, side)
		if len(sides) > 1 && side == chosen {
			u.Outline(whole.Inset(1.5, 4), 1, u.Theme.Sides[side])
		}
	}
	a.pointOut(lesson.Dish, room.Inset(4, 2))
	a.drawNotices(room)
	if !a.presenting {
		a.drawTimeline(timeline)
	}
}

// drawCornerButtons are over the upper right of a dish, as far as they leave the dish itself free.
func (a *app) drawCornerButtons(room paint.Rect) {
	zoom := func(by float64) func() {
		return func() { a.look.Move(room, a.scene(), by, room.Center(), room.Center()) }
	}
	in := action{icon: widget.Plus, about: "Zoom in", key: '+', do: zoom(1)}
	out := action{icon: widget.Minus, about: "Zoom out", key: '-', do: zoom(-1)}
	if a.ui.Typed(in.key) || a.ui.Typed('=') {
		in.do()
	}
	if a.ui.Typed(out.key) {
		out.do()
	}

	var row []action
	if a.look.View != (dish.View{}) {
		row = append(row, action{label: "Whole dish", about: "Zoom all the way out", key: '0', do: a.showWholeDish})
	}
	edge := room.Inset(20, 16)
	switch {
	case a.presenting:
		edge = room.Inset(8, 8)
		row = append(row, action{icon: widget.Cross, about: "Leave the presentation", key: 'h', do: func() { a.presenting = false }})
	case max(room.W, room.H) > 620 && room.W > 420:
		full := action{icon: widget.Corners, about: "Full screen", key: 'f', on: a.fullscreen, do: a.toggleFullscreen}
		row = append(row, out, in, full)
	}
	edge = edge.CutTop(30)
	edge = edge.CutRight(a.widthOfRow(row))
	a.drawRow(&edge, row)
}
