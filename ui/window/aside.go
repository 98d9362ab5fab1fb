package window

import (
	"dictyscope/render/chart"
	"dictyscope/render/paint"
	"dictyscope/ui/internal/lesson"
	"dictyscope/ui/widget"
)

// aside is the right-hand column: the charts, or in their place a cell's story or the map.
type aside struct {
	scroll  widget.Scroll
	mapping bool
	atlas   *chart.Atlas
	hurried int // the notch of the speed before following slowed it; 0 if it did not
}

func newAside() aside { return aside{atlas: &chart.Atlas{X: mapAxes()[0], Y: mapAxes()[1]}} }

func (a *app) asideOpen() bool { return a.following() || a.mapping() }

func (a *app) closeAside() {
	a.unfollow()
	a.aside.mapping = false
}

func (a *app) asideName() string {
	switch {
	case a.following():
		return "One cell"
	case a.mapping():
		return "Map"
	}
	return "Charts"
}

func (a *app) drawAside(view paint.Rect) {
	a.ui.Fill(view, a.ui.Theme.Panel)
	a.ui.Scroll("aside", view, &a.aside.scroll, func(column *paint.Rect) { a.fillAside(column, view.H) })
}

// fillAside cuts that height off the column, or more if it needs more.
func (a *app) fillAside(column *paint.Rect, height float64) {
	switch {
	case a.following():
		a.drawStory(a.headAside(column, height, chart.StoryHeight, a.cellName()))
	case a.mapping():
		a.drawMap(a.headAside(column, height, mapHeight, "The drift that theory predicts"))
	default:
		room := column.CutTop(max(height, chart.ColumnHeight+60*float64(len(a.sides)-1)))
		chart.Column(a.canvas, room, a.sides)
		verdicts := room.Inset(9, 8)
		a.pointOut(lesson.Verdict, verdicts.CutTop(chart.VerdictsHeight(a.sides)))
		a.pointOut(lesson.Charts, verdicts.Inset(-3, 0))
	}
}

// headAside gives what has taken the charts' place a title and a way to close it, below the verdicts if they fit.
// It returns the room that is left, which is at least that high.
func (a *app) headAside(column *paint.Rect, height, least float64, title string) paint.Rect {
	const head, margins = 38, 28
	u, room := &a.ui, column.CutTop(max(height, least+head+margins)).Inset(15, margins/2)
	if !a.lectern && room.H >= least+head+chart.VerdictsHeight(a.sides) {
		chart.Verdicts(a.canvas, &room, a.sides)
	}
	a.pointOut(lesson.Charts, room.Inset(-8, -6))
	row := room.CutTop(head)
	row.H = 28
	if u.Button(row.CutRight(30), widget.Button{Icon: widget.Cross, Hint: "Back to the charts (Esc)"}) {
		a.closeAside()
	}
	u.Shrunk(row, title, paint.Style{Size: 15, Color: u.Theme.Text, Face: paint.Bold})
	return room
}
