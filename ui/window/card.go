package window

import (
	"fmt"
	"math"
	"strconv"

	"dictyscope/render/paint"
	"dictyscope/render/words"
	"dictyscope/ui/internal/lesson"
	"dictyscope/ui/widget"
)

const cardHead, cardGap = 36, 6

func (a *app) lessonStyles() (plain, bold paint.Style) {
	plain = paint.Style{Size: 15, Color: a.ui.Theme.Text}
	bold = plain
	bold.Face = paint.Bold
	return plain, bold
}

// verdictOn is what is said once the simulation has answered.
func verdictOn(s *lesson.Step, guess int) string {
	switch {
	case s.Explain == "" && s.Ask == "":
		return s.Say
	case s.Ask == "" || guess == noGuess:
		return s.Explain
	case guess == s.Answer:
		return "Right. " + s.Explain
	}
	return "Not so. " + s.Explain
}

// choices have the numbers of their keys, and at the end the marks for right and wrong.
func (c *class) choices() (labels []string) {
	for i, choice := range c.step().Choices {
		mark := strconv.Itoa(i+1) + "."
		if c.stage == explaining && i+1 == c.step().Answer {
			mark = "✓"
		} else if c.stage == explaining && i+1 == c.guess {
			mark = "✗"
		}
		labels = append(labels, mark+" "+choice)
	}
	return labels
}

// textHeights are those of the step's text, with room for all that it will say, and of its question.
func (a *app) textHeights(width float64) (text, question float64) {
	u, s := &a.ui, a.class.step()
	plain, bold := a.lessonStyles()
	text = float64(max(len(u.Wrap(s.Say, plain, width)), len(u.Wrap(verdictOn(s, 0), plain, width)))) * plain.Leading()
	if s.Ask != "" {
		question = float64(len(u.Wrap(s.Ask, bold, width)))*bold.Leading() + cardGap + u.ChoiceHeight(width, a.class.choices())
	}
	return text + cardGap, question
}

// drawLessonCard puts the step above the dish, and cuts that much off room.
func (a *app) drawLessonCard(room *paint.Rect) {
	const edge, inside = 12, 14
	u, side := &a.ui, max(edge, (room.W-860)/2)
	text, question := a.textHeights(room.W - 2*side - 2*inside)
	room.CutTop(edge)
	card := room.CutTop(cardHead+text+question+18).Inset(side, 0)
	u.Box(card, 8, u.Theme.Panel, u.Theme.Axis)
	card = card.Inset(inside, 10)
	a.drawLesson(&card)
}

// drawLessonColumn hides the controls, and perhaps the charts, so what the step needs of them follows it.
func (a *app) drawLessonColumn(view paint.Rect, withAside bool) {
	a.ui.Fill(view, a.ui.Theme.Panel)
	a.ui.Scroll("lesson", view, &a.class.scroll, func(column *paint.Rect) {
		p := a.class.step().Param
		if indented(column, a.drawLesson); p != nil && p.Applies(a.settings) {
			column.CutTop(16)
			indented(column, func(inner *paint.Rect) { a.drawParam(inner, p) })
		}
		if withAside {
			a.fillAside(column, 0)
		}
	})
}

func (a *app) drawLesson(room *paint.Rect) {
	u, c := &a.ui, *a.class // a copy, since a button may leave the step
	s, head := c.step(), room.CutTop(cardHead)
	plain, bold := a.lessonStyles()
	height, _ := a.textHeights(room.W)
	text, said, lit := room.CutTop(height), s.Say, c.guess
	if c.stage == explaining {
		said, lit = verdictOn(s, c.guess), s.Answer
		tone := u.Theme.Accent
		if c.guess > 0 && c.guess != s.Answer {
			tone = u.Theme.Bad
		}
		u.Fill(paint.Rect{X: text.X - 9, Y: text.Y + 2, W: 3, H: text.H - cardGap - 4}, tone)
	}
	u.Paragraph(&text, said, plain)
	if s.Ask != "" {
		u.Paragraph(room, s.Ask, bold)
		room.CutTop(cardGap)
		if choice := u.Choice("guess", room, c.choices(), lit-1) + 1; choice != lit {
			a.guess(choice)
		}
	}
	head.H = 28
	a.drawLessonHead(head, &c)
}

func (a *app) drawLessonHead(row paint.Rect, c *class) {
	next := action{label: "Next", about: "Go to the next step", on: c.stage == explaining, widest: "Next", do: func() { a.goToStep(c.index + 1) }}
	if c.index == len(c.Steps)-1 {
		next.label = "End"
	}
	buttons := []action{next, {icon: widget.Cross, about: "Leave the lesson", do: a.closeLesson}}
	if c.index > 0 {
		buttons = append([]action{{label: "Back", about: "Go back (PgUp)", do: func() { a.goToStep(c.index - 1) }}}, buttons...)
	}
	right := row.CutRight(a.widthOfRow(buttons))
	row.CutRight(buttonGap)

	style, title := a.captionStyle(), c.Title
	if c.stage == watching {
		style.Color, title = a.ui.Theme.Accent, "Watch: "+words.Count(int(math.Ceil(max(0, c.limit()-a.sides.Time()))))+" min to go"
	}
	if c.stage == explaining && a.controls()[len(a.sides)-1] != c.step().Changed {
		style.Color, title = a.ui.Theme.Bad, "The settings are no longer the lesson's"
	}
	count := fmt.Sprintf("%d of %d", c.index+1, len(c.Steps))
	if both := count + "  ·  " + title; a.ui.Width(both, style) <= row.W {
		count = both
	}
	a.ui.Text(row, count, style)
	a.drawRow(&right, buttons)
}

// pointOut outlines a part of the window, if a lesson points at it.
func (a *app) pointOut(part lesson.Part, box paint.Rect) {
	if a.class != nil && a.class.step().Part == part {
		a.ui.Outline(box, 2, a.ui.Theme.Lit)
	}
}
