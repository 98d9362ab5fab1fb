package window

import (
	"math"

	"dictyscope/render/chart"
	"dictyscope/render/paint"
	"dictyscope/render/words"
	"dictyscope/ui/widget"
)

// drawTimeline spans the same hours as the charts. It can also be dragged ahead, to skip there.
func (a *app) drawTimeline(room paint.Rect) {
	u, p, id := &a.ui, &a.player, widget.ID("timeline")
	hours, now := chart.Horizon(a.sides.End()), a.sides.Time()
	room = room.Inset(20, 0)
	room.CutBottom(6)
	small := paint.Style{Size: 12, Color: u.Theme.Muted, Align: paint.Right}
	room.CutRight(u.Text(room, words.Count(int(hours))+" h", small) + 18)
	if small.Align = paint.Left; room.W > 300 {
		room.CutLeft(u.Text(room, "Rewind", small) + 18)
	}
	a.markChanges(room, 60*hours)

	if p.seeking {
		now = p.goal
	}
	slider := widget.Slider{Max: 60 * hours, Step: hours / 10, Mark: math.NaN(), Reach: a.sides.End()}
	if to := u.Slider(id, room, slider, now); to != now {
		a.seek(to)
	} else if u.Holds(id) {
		p.paused = true
	}
}

// markChanges paints a tick for each, above the track for side A and below it for B.
func (a *app) markChanges(track paint.Rect, span float64) {
	for side, sc := range a.sides {
		dt, last := sc.Run.Scenario().DT, math.Inf(-1)
		for step := range sc.Run.Changes {
			if x := track.X + track.W*min(float64(step)*dt/span, 1); x >= last+1 {
				last = x
				a.ui.Fill(paint.Rect{X: x - 1, Y: track.Center().Y - 12 + 16*float64(side), W: 2, H: 8}, a.ui.Theme.Sides[side])
			}
		}
	}
}

// seek pauses the run and makes for another moment, from the next frame on.
func (a *app) seek(minutes float64) {
	if minutes < a.sides.Time() && !a.scene().Run.Faithful() {
		a.tell("This run was made under other numerics, so its replay will differ from it.")
	}
	p := &a.player
	p.paused, p.seeking, p.leap, p.goal = true, true, true, minutes
}

// beginSeek returns to the last moment that was kept before the goal. The player does the rest.
func (a *app) beginSeek() {
	if !a.player.leap {
		return
	}
	a.player.leap = false
	for _, sc := range a.sides {
		a.fail(sc.Approach(a.player.goal))
	}
}

// skipTo plays without filming: a movie cuts to where the timeline was dragged.
func (a *app) skipTo(t float64, tired func() bool) error {
	err := a.sides.PlayTo(t, tired)
	if a.filming != nil {
		a.filming.next = a.sides.Time() + a.filmSpeed()/float64(a.filming.spec.FPS)
	}
	return err
}
