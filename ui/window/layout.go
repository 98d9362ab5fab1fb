package window

import (
	"math"
	"slices"

	"dictyscope/render/chart"
	"dictyscope/render/paint"
)

// The layout is made for sizes between these, in layout units. A window
// outside them scales everything instead.
const (
	snugWidth, snugHeight   = 1120, 720
	roomyWidth, roomyHeight = 1440, 860
)

// Large text and small screens leave less. The columns then share one place, down to the least size.
const (
	threeColumns            = 1100
	leastWidth, leastHeight = 440, 400
	leastZoom               = 0.8
)

const panelWidth = 300

func (a *app) resize(width, height int, device float64) {
	w, h := float64(width)/device, float64(height)/device
	zoom := max(leastZoom, min(w/snugWidth, h/snugHeight, max(1, math.Floor(4*min(w/roomyWidth, h/roomyHeight))/4)))
	zoom = min(zoom*float64(a.prefs.Text)/100, w/leastWidth, h/leastHeight)
	if size := a.canvas.Image.Rect.Size(); size.X != width || size.Y != height || a.canvas.Scale != device*zoom {
		a.canvas.Resize(width, height, device*zoom)
		a.stale = settling
	}
}

func (a *app) draw() {
	u, menu, help := &a.ui, a.menu.Open, a.help.open
	u.Beneath(menu || help, a.drawPage)
	// What has just been opened must not take the click that opened it.
	u.Beneath(!menu, a.drawMenu)
	u.Beneath(!help, a.drawHelp)
	u.Beneath(menu || help, a.obeyKeys)
}

func (a *app) drawPage() {
	u, room := &a.ui, a.canvas.Bounds()
	wide := room.W >= threeColumns
	if !a.presenting {
		a.drawBar(room.CutTop(56))
	}
	var column, right paint.Rect
	if room.W < 720 && room.H > room.W {
		column = room.CutBottom(room.H - min(room.W+70, 0.58*room.H))
	} else {
		column = room.CutLeft(panelWidth)
	}
	asideWanted := !a.presenting || a.asideOpen() || a.class.pointedTab() == asideTab
	if wide && asideWanted {
		right = room.CutRight(min(360, 0.38*room.W))
	}
	lessonAbove := room.W >= 440 && room.H >= 580
	lessonFits := lessonAbove || a.class == nil
	// What is opened during a presentation shares the column, if it has no place of its own.
	a.lectern = a.presenting && lessonFits && (wide || !asideWanted)
	switch {
	case a.lectern:
		a.drawLectern(column)
	case wide && lessonFits:
		a.drawPanel(column)
	default:
		a.drawTabs(column, wide, lessonAbove)
	}
	a.drawStage(room, lessonAbove)
	if right.W > 0 {
		a.drawAside(right)
		u.Rule(right.X, right.Y, 0, right.H, u.Theme.Edge)
	}
	if column.Y > room.Y {
		u.Rule(column.X, column.Y, column.W, 0, u.Theme.Edge)
	} else {
		u.Rule(room.X, room.Y, 0, room.H, u.Theme.Edge)
	}
	if !a.presenting {
		u.Rule(0, room.Y, u.Bounds().W, 0, u.Theme.Edge)
	}
}

// A tab is one of the things that share a column where there is no room for each.
type tab int

const (
	controlsTab tab = iota
	asideTab
	lessonTab
)

func (a *app) drawTabs(room paint.Rect, asideApart, lessonApart bool) {
	u, tabs, names := &a.ui, []tab{controlsTab}, []string{"Controls"}
	if !asideApart {
		tabs, names = append(tabs, asideTab), append(names, a.asideName())
	}
	if a.class != nil && !lessonApart {
		tabs, names = append(tabs, lessonTab), append(names, "Lesson")
	}
	shown := slices.Index(tabs, a.tab)
	if shown < 0 {
		shown = max(0, slices.Index(tabs, a.class.pointedTab()))
	}
	strip := room.CutTop(44)
	u.Fill(strip, u.Theme.Panel)
	strip = strip.Inset(15, 9)
	if picked := u.Choice("tabs", &strip, names, shown); picked != shown {
		a.tab = tabs[picked]
	}
	switch tabs[shown] {
	case asideTab:
		a.drawAside(room)
	case lessonTab:
		a.drawLessonColumn(room, !asideApart)
	case controlsTab:
		if !asideApart && room.H > 250+80*float64(len(a.sides)) {
			a.drawVerdicts(&room)
		}
		a.drawPanel(room)
	}
}

// drawVerdicts puts them at the top of a column, and cuts that much off it.
func (a *app) drawVerdicts(column *paint.Rect) {
	a.ui.Fill(*column, a.ui.Theme.Panel)
	inner := column.Inset(15, 8)
	chart.Verdicts(a.canvas, &inner, a.sides)
	column.CutTop(inner.Y - column.Y - 10)
}
