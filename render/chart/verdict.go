package chart

import (
	"dictyscope/render/dish"
	"dictyscope/render/paint"
	"dictyscope/render/scene"
	"dictyscope/sim/measure"
	"dictyscope/sim/scenario"
)

// Verdicts draws a card for each side that says what its cells are doing, and cuts that much off the top of room.
func Verdicts(c *paint.Canvas, room *paint.Rect, sides scene.Sides) {
	size := 1.0
	if len(sides) > 1 {
		size = 0.86
	}
	for side, sc := range sides {
		s, tone := say(sc), toneOf(c.Theme, sc)
		height := 86 * size
		if s.caveat != "" {
			height += 17
		}
		card := room.CutTop(height)
		room.CutTop(6)
		c.Box(card, 7, c.Theme.Panel.Mix(tone, 0.12), tone)
		card = card.Inset(13, 9*size)
		head := card.CutTop(26 * size)
		if len(sides) > 1 {
			dish.Tag(c, &head, side)
		}
		c.Shrunk(head, s.headline, paint.Style{Size: 18 * size, Color: c.Theme.Text, Face: paint.Bold})
		c.Shrunk(card.CutTop(23*size), s.detail, paint.Style{Size: 14, Color: c.Theme.Text})
		c.Shrunk(card.CutTop(19*size), s.footnote, paint.Style{Size: 13, Color: c.Theme.Muted})
		c.Shrunk(card, s.caveat, paint.Style{Size: 12, Color: c.Theme.Muted, Face: paint.Italic})
	}
	room.CutTop(6)
}

func toneOf(theme *paint.Theme, sc *scene.Scene) paint.Color {
	switch v := sc.Reading().Verdict; {
	case v == measure.Measuring, v == measure.Relaying, v == measure.Clumping:
		return theme.Axis
	case v == measure.Toward, v == measure.Gathered, v == measure.AtRim && sc.Run.Scenario().Signal == scenario.Gradient:
		return theme.Accent
	}
	return theme.Bad
}
