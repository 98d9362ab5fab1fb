package window

import (
	"math"
	"slices"

	"dictyscope/render/dish"
	"dictyscope/ui/internal/lesson"
	"dictyscope/ui/widget"
)

// A class is a lesson that is being taken. Its methods that say so may be called on nil.
type class struct {
	*lesson.Lesson
	index  int
	stage  stage
	guess  int // from 1, or noGuess; 0 until one is made
	scroll widget.Scroll
}

// noGuess lets the simulation answer though nobody has chosen.
const noGuess = -1

// A stage is how far a step has come.
type stage uint8

const (
	preparing stage = iota // the dish makes for the moment of the question
	asking
	watching
	explaining
)

func (c *class) step() *lesson.Step { return &c.Steps[c.index] }

// limit is the time at which the run is to pause. There is none with no class.
func (c *class) limit() float64 {
	if c == nil || c.stage != watching {
		return math.Inf(1)
	}
	return c.step().From + c.step().Run
}

// pointedTab holds what the step points at. With no class, that is the controls.
func (c *class) pointedTab() tab {
	if c != nil && (c.step().Part == lesson.Verdict || c.step().Part == lesson.Charts) {
		return asideTab
	}
	return controlsTab
}

func (a *app) lessons() []action {
	var all []action
	for _, l := range lesson.All() {
		all = append(all, action{label: l.Title, remark: l.About, on: a.class != nil && a.class.Lesson == l.Lesson, do: func() { a.openLesson(l.Lesson) }})
	}
	return all
}

func (a *app) openLesson(l *lesson.Lesson) {
	a.class, a.origin, a.presenting = &class{Lesson: l}, origin{}, false
	a.goToStep(0)
}

// closeLesson leaves the dish as it is, to play on with.
func (a *app) closeLesson() {
	if a.class != nil {
		a.class = nil
		a.closeAside()
		a.player.setNotch(notchOf(defaultSpeed))
	}
}

// goToStep sets a step's scene. Past the last, the lesson is over.
func (a *app) goToStep(index int) {
	c := a.class
	if index >= len(c.Steps) {
		a.closeLesson()
		return
	}
	*c = class{Lesson: c.Lesson, index: max(index, 0)}
	s := c.step()
	a.closeAside()
	a.start(s.Dishes)
	a.choose(len(a.sides) - 1)
	a.look, a.tab, a.notice = dish.Look{}, lessonTab, notice{}
	a.player.setNotch(notchOf(s.Speed))
	a.panel.reveal(s.Param)
	a.seek(s.From)
}

// teach moves the step on when the dish has got where it should.
func (a *app) teach() {
	c := a.class
	if c == nil {
		return
	}
	if c.stage == preparing && !a.player.seeking {
		if c.stage = asking; c.step().Follow {
			a.fail(a.scene().Follow(typicalCell(a.scene())))
		}
	}
	if c.stage == asking && c.guess == 0 && !a.player.paused { // Play was pressed
		a.guess(noGuess)
	}
	if c.stage == asking && (c.guess != 0 || c.step().Ask == "") {
		c.stage, a.player.paused = watching, false
		a.choose(len(a.sides) - 1)
		a.steer(c.step().Changed)
	}
	if c.stage == watching && a.sides.Time() >= c.limit() {
		c.stage, a.player.paused, a.stale = explaining, true, settling
	}
}

// guess lets the simulation answer. If the dish was played with meanwhile, the scene is set afresh.
func (a *app) guess(choice int) {
	c := a.class
	if c.stage != asking || a.sides.Time() != c.step().From || a.side != len(a.sides)-1 || !slices.Equal(a.controls(), c.step().Dishes) {
		a.goToStep(c.index)
	}
	c.guess = choice
}

// goOn is all that a presenter needs: it runs the step, then skips to its answer, then turns the page.
func (a *app) goOn() {
	switch c := a.class; {
	case c.stage == explaining:
		a.goToStep(c.index + 1)
	case c.stage == watching:
		a.seek(c.limit())
	case c.guess == 0:
		a.guess(noGuess)
	}
}

// obeyLessonKeys takes the keys that a presenter's remote sends, and the numbers of the choices.
func (a *app) obeyLessonKeys() {
	switch u := &a.ui; {
	case a.class == nil:
	case u.Key(widget.KeyPageDown):
		a.goOn()
	case u.Key(widget.KeyPageUp):
		a.goToStep(a.class.index - 1)
	default:
		for i := range a.class.step().Choices {
			if u.Typed('1' + rune(i)) {
				a.guess(i + 1)
			}
		}
	}
}
