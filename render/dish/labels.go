package dish

import (
	"dictyscope/render/paint"
	"dictyscope/render/scene"
	"dictyscope/render/words"
	"dictyscope/sim/cell"
)

// Labels writes the clock in the upper left corner of a dish that was drawn in
// room, and a scale bar in the lower right.
func Labels(c *paint.Canvas, room paint.Rect, sc *scene.Scene, view View) {
	// Where the corners show cells, text needs a plate to stand on.
	plate := func(box paint.Rect) {
		if view != (View{}) || sc.World.Scenario().DishRadius == 0 {
			c.Box(box.Inset(-10, -6), 6, c.Theme.Page, c.Theme.Edge)
		}
	}
	edge := room.Inset(20, 16)

	large, small := paint.Style{Size: 21, Color: c.Theme.Text}, paint.Style{Size: 13, Color: c.Theme.Muted}
	clock, lines := words.Clock(sc.Time()), []string{words.Count(sc.World.Scenario().Cells) + " cells"}
	if sc.World.Scenario().Cells == 1 {
		lines[0] = "1 cell"
	}
	if moundShare(sc) > 0.01 {
		lines = append(lines, words.Percent(sc.Glance().InMound)+" in the mound")
	}
	corner := paint.Rect{X: edge.X, Y: edge.Y, W: max(c.Width(clock, large), 130), H: 30 + 19*float64(len(lines))}
	plate(corner)
	c.Text(corner.CutTop(30), clock, large)
	for _, line := range lines {
		c.Text(corner.CutTop(19), line, small)
	}

	perMM := view.Lens(room, sc).PerMM
	mm := words.Round(110 / perMM)
	label := words.Exact(mm) + " mm"
	if mm < 1 {
		label = words.Exact(1000*mm) + " µm"
	}
	corner = edge.CutBottom(26)
	corner = corner.CutRight(max(mm*perMM, 56))
	plate(corner)
	c.Fill(corner.CutBottom(3).Inset((corner.W-mm*perMM)/2, 0), c.Theme.Text)
	c.Label(corner.Center(), label, paint.Style{Size: 13, Color: c.Theme.Text, Align: paint.Middle})
}

var stateNames = [cell.States]string{
	cell.MPC: "Moving (MPC)", cell.RPC: "Resting, polarized (RPC)", cell.RUC: "Unpolarized (RUC)",
}

// Legend names the colors and gives each state's share. It takes as many rows
// as it needs off the bottom of room.
func Legend(c *paint.Canvas, room *paint.Rect, sc *scene.Scene) {
	const dot, gap, height = 20, 26, 24
	style := paint.Style{Size: 14, Color: c.Theme.Text}
	// The shares get a fixed width, so that nothing shifts as they change.
	share := c.Width(" 100%", style)
	var rows [][]cell.State
	var widths []float64
	for state := range cell.State(cell.States) {
		width := dot + c.Width(stateNames[state], style) + share
		if last := len(rows) - 1; last >= 0 && widths[last]+gap+width <= room.W-24 {
			rows[last], widths[last] = append(rows[last], state), widths[last]+gap+width
		} else {
			rows, widths = append(rows, []cell.State{state}), append(widths, width)
		}
	}
	strip := room.CutBottom(float64(len(rows))*height + 20)
	c.Fill(strip, c.Theme.Page)
	strip.CutTop(6)
	for i, row := range rows {
		at := strip.CutTop(height).Center()
		at.X -= widths[i] / 2
		for _, state := range row {
			c.Disc(paint.Point{X: at.X + 6, Y: at.Y}, 6, c.Theme.States[state])
			at.X += dot
			at.X += c.Label(at, stateNames[state], style)
			c.Label(paint.Point{X: at.X + 8, Y: at.Y}, words.Percent(sc.Glance().States[state]), style)
			at.X += share + gap
		}
	}
}
