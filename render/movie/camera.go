// Package movie makes pictures and movies of a scene, with no display.
package movie

import (
	"image"
	"slices"
	"strings"

	"dictyscope/render/chart"
	"dictyscope/render/dish"
	"dictyscope/render/paint"
	"dictyscope/render/scene"
	"dictyscope/render/words"
	"dictyscope/sim/scenario"
)

// The sizes that a frame may have, in pixels each way.
const (
	LeastSize = 16
	MostSize  = 4096
)

// A Style is what a frame shows.
type Style struct {
	Size   image.Point
	Title  string
	Charts bool // add the verdict and the charts
	Bare   bool // only the dish
	Light  bool
	Show   dish.Show // at first; a GIF's palette is made for it
}

func (s Style) theme() *paint.Theme {
	if s.Light {
		return paint.Light()
	}
	return paint.Dark()
}

// A Camera lays frames out. It draws with the same code as the window.
type Camera struct {
	style   Style
	canvas  *paint.Canvas
	painter *dish.Painter
}

// NewCamera returns a camera that draws on that many threads; 0 is every core.
func NewCamera(s Style, threads int) *Camera {
	return &Camera{s, paint.NewCanvas(s.Size.X, s.Size.Y, 1, s.theme()), dish.NewPainter(threads)}
}

// Shoot draws the sides. The image is good until the next call.
func (m *Camera) Shoot(sides scene.Sides, look dish.Look) *image.RGBA {
	c := m.canvas
	// Type is set large, as for a slide, unless charts or a second dish need the room.
	width, height := 660.0, 540.0
	if m.style.Charts {
		width, height = 960, 720
	}
	width += 260 * float64(len(sides)-1)
	size := m.style.Size
	c.Resize(size.X, size.Y, min(float64(size.X)/width, float64(size.Y)/height))

	room := c.Bounds()
	c.Fill(room, c.Theme.Page)
	if m.style.Title != "" {
		room.CutTop(10)
		c.Shrunk(room.CutTop(40).Inset(20, 0), m.style.Title, paint.Style{Size: 24, Color: c.Theme.Text, Face: paint.Bold, Align: paint.Middle})
	}
	if m.style.Charts {
		chart.Column(c, room.CutRight(350), sides)
	}
	for side, room := range dish.Divide(room, len(sides)) {
		sc := sides[side]
		if m.style.Bare {
			m.painter.Draw(c, room, sc, look)
			continue
		}
		dish.Heading(c, &room, sides, side)
		if column := 290.0; room.W-column >= 0.95*room.H {
			// The dish and the column beside it are centered together.
			room = room.Inset(max(0, (room.W-column-1.2*room.H)/2), 0)
			m.drawSide(room.CutRight(column), sc, look.Show)
		} else {
			m.drawFoot(&room, sides, side, look.Show)
		}
		m.painter.Draw(c, room, sc, look)
		dish.Labels(c, room, sc, look.View)
	}
	return c.Image
}

// mostShown bounds the list of parameters.
const mostShown = 8

// shown lists the main parameters, and any others that were moved from the paper's values.
func shown(s scenario.Scenario) []*scenario.Param {
	all := slices.DeleteFunc(slices.Clone(scenario.Params()), func(p *scenario.Param) bool {
		return !p.Applies(s) || p.Restart || (p.Section != scenario.CellSection && p.Get(s) == p.Default)
	})
	return all[:min(len(all), mostShown)]
}

// drawSide lists the parameters and the legend in a column.
func (m *Camera) drawSide(room paint.Rect, sc *scene.Scene, show dish.Show) {
	const line, gap = 28, 30
	c, s := m.canvas, sc.Run.Scenario()
	params := shown(s)
	room = room.Inset(0, (room.H-line*float64(len(params))-gap-dish.KeyHeight(sc))/2)
	room.CutRight(24)
	for _, p := range params {
		row := room.CutTop(line)
		c.Text(row.CutLeft(28), p.Symbol, paint.Style{Size: 17, Color: c.Theme.Text, Face: paint.Italic})
		row.CutRight(c.Text(row, words.Quantity(p, s), paint.Style{Size: 14, Color: c.Theme.Text, Align: paint.Right}) + 8)
		c.Shrunk(row, p.Name, paint.Style{Size: 14, Color: c.Theme.Muted})
	}
	middle := room.CutTop(gap).Center().Y
	c.Rule(room.X, middle, room.W, 0, c.Theme.Edge)
	dish.Key(c, room, sc, show)
}

// drawFoot sets them in rows below the dish instead.
func (m *Camera) drawFoot(room *paint.Rect, sides scene.Sides, side int, show dish.Show) {
	c, style := m.canvas, paint.Style{Size: 13, Color: m.canvas.Theme.Muted, Align: paint.Middle}
	wrapped := func(sc *scene.Scene) []string {
		var terms []string
		for _, p := range shown(sc.Run.Scenario()) {
			terms = append(terms, strings.ReplaceAll(words.Term(p, sc.Run.Scenario()), " ", "\u00a0"))
		}
		return c.Wrap(strings.Join(terms, ",\u00a0 "), style, room.W-20)
	}
	// Both sides give up as much room, so that their dishes are of one size.
	lines := wrapped(sides[side])
	foot := room.CutBottom(float64(max(len(lines), len(wrapped(sides[len(sides)-1-side]))))*style.Leading() + 10)
	for _, line := range lines {
		c.Text(foot.CutTop(style.Leading()), line, style)
	}
	dish.Legend(c, room, sides[side], show)
}
