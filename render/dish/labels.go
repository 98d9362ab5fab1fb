package dish

import (
	"dictyscope/render/paint"
	"dictyscope/render/scene"
	"dictyscope/render/words"
	"dictyscope/sim/cell"
)

// Clock writes the time and the number of cells at the top of room, and cuts that much off it.
func Clock(c *paint.Canvas, room *paint.Rect, sc *scene.Scene) {
	c.Text(room.CutTop(30), words.Clock(sc.Time()), paint.Style{Size: 21, Color: c.Theme.Text})
	small := paint.Style{Size: 13, Color: c.Theme.Muted}
	cells := words.Count(sc.World.Scenario().Cells) + " cells"
	if cells == "1 cells" {
		cells = "1 cell"
	}
	c.Text(room.CutTop(19), cells, small)
	if moundShare(sc) > 0.01 {
		c.Text(room.CutTop(19), words.Percent(sc.Glance().InMound)+" in the mound", small)
	}
}

// ScaleBar draws a bar of a round length in the lower right corner of room.
func ScaleBar(c *paint.Canvas, room paint.Rect, lens Lens) {
	mm := words.Round(110 / lens.PerMM)
	label := words.Exact(mm) + " mm"
	if mm < 1 {
		label = words.Exact(1000*mm) + " µm"
	}
	bar := paint.Rect{X: room.Right() - mm*lens.PerMM, Y: room.Bottom() - 3, W: mm * lens.PerMM, H: 3}
	c.Fill(bar, c.Theme.Text)
	c.Label(paint.Point{X: bar.Center().X, Y: bar.Y - 13}, label, paint.Style{Size: 13, Color: c.Theme.Text, Align: paint.Middle})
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
