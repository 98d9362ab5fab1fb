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
	// Type is set large, as for a slide, unless the charts need the room.
	width, height := 660.0, 540.0
	if s.Charts {
		width, height = 960, 700
	}
	scale := min(float64(s.Size.X)/width, float64(s.Size.Y)/height)
	return &Camera{s, paint.NewCanvas(s.Size.X, s.Size.Y, scale, s.theme()), dish.NewPainter(threads)}
}

// Shoot draws the scene. The image is good until the next call.
func (m *Camera) Shoot(sc *scene.Scene, look dish.Look) *image.RGBA {
	c := m.canvas
	room := c.Bounds()
	c.Fill(room, c.Theme.Page)
	if m.style.Title != "" {
		room.CutTop(10)
		c.Shrunk(room.CutTop(40).Inset(20, 0), m.style.Title, paint.Style{Size: 24, Color: c.Theme.Text, Face: paint.Bold, Align: paint.Middle})
	}
	if m.style.Charts {
		chart.Column(c, room.CutRight(350), sc)
	}
	if m.style.Bare {
		m.painter.Draw(c, room, sc, look)
		return c.Image
	}
	if side := 290.0; room.W-side >= 0.95*room.H {
		// The dish and the column beside it are centered together.
		room = room.Inset(max(0, (room.W-side-1.2*room.H)/2), 0)
		m.drawSide(room.CutRight(side), sc)
	} else {
		m.drawFoot(&room, sc)
	}
	m.painter.Draw(c, room, sc, look)
	dish.Labels(c, room, sc, look.View)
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

func valueOf(p *scenario.Param, s scenario.Scenario) string {
	return strings.TrimSpace(words.Value(p, p.Get(s)) + " " + p.Unit)
}

// drawSide lists the parameters and the legend in a column.
func (m *Camera) drawSide(room paint.Rect, sc *scene.Scene) {
	const line, gap = 28, 30
	c, s := m.canvas, sc.Run.Scenario()
	params := shown(s)
	room = room.Inset(0, (room.H-line*float64(len(params))-gap-dish.KeyHeight(sc))/2)
	room.CutRight(24)
	for _, p := range params {
		row := room.CutTop(line)
		c.Text(row.CutLeft(28), p.Symbol, paint.Style{Size: 17, Color: c.Theme.Text, Face: paint.Italic})
		row.CutRight(c.Text(row, valueOf(p, s), paint.Style{Size: 14, Color: c.Theme.Text, Align: paint.Right}) + 8)
		c.Shrunk(row, p.Name, paint.Style{Size: 14, Color: c.Theme.Muted})
	}
	middle := room.CutTop(gap).Center().Y
	c.Rule(room.X, middle, room.W, 0, c.Theme.Edge)
	dish.Key(c, room, sc)
}

// drawFoot sets them in rows below the dish instead.
func (m *Camera) drawFoot(room *paint.Rect, sc *scene.Scene) {
	c, s := m.canvas, sc.Run.Scenario()
	var terms []string
	for _, p := range shown(s) {
		name := p.Symbol
		if name == "" {
			name = p.Name
		}
		terms = append(terms, strings.ReplaceAll(name+" = "+valueOf(p, s), " ", "\u00a0"))
	}
	style := paint.Style{Size: 13, Color: c.Theme.Muted, Align: paint.Middle}
	lines := c.Wrap(strings.Join(terms, ",\u00a0 "), style, room.W-20)
	room.CutBottom(10)
	for _, line := range slices.Backward(lines) {
		c.Text(room.CutBottom(style.Leading()), line, style)
	}
	dish.Legend(c, room, sc)
}
