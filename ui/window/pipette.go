package window

import (
	"math"

	"dictyscope/render/dish"
	"dictyscope/render/paint"
	"dictyscope/render/scene"
	"dictyscope/sim/relay"
	"dictyscope/ui/widget"
)

// pipette lists what the pointer can do in a relaying dish.
var pipette = []struct {
	tool         relay.Tool // none follows a cell
	label, about string
}{
	{relay.Puff, "Puff", "Click the dish to start a wave"},
	{relay.Pacemaker, "Pacemaker", "Click the dish to place one, or to remove it"},
	{relay.Wipe, "Wipe", "Pause before streams form, and drag across a wave: its ends curl"},
	{"", "Follow", "Click a cell to follow it"},
}

func (a *app) toolFor(sc *scene.Scene) relay.Tool {
	if _, relays := sc.Medium(); !relays {
		return ""
	} else if a.presenting { // the tools are out of sight
		return relay.Puff
	}
	return pipette[a.gesture.tool].tool
}

// reachOf is the radius that a tool acts on, in mm.
func reachOf(tool relay.Tool) float64 {
	if tool == relay.Wipe {
		return relay.WipeRadius
	}
	return relay.SourceRadius
}

// drawPipette offers the tools above a relaying dish, and cuts that much off room.
func (a *app) drawPipette(room *paint.Rect) {
	if _, relays := a.scene().Medium(); !relays || a.presenting {
		return
	}
	strip := room.CutTop(40).Inset(20, 0)
	strip.CutTop(12)
	var tools []action
	for i, p := range pipette {
		tools = append(tools, action{label: p.label, about: p.about, on: i == a.gesture.tool, do: func() { a.gesture.tool = i }})
	}
	view := action{label: "View", about: "Choose what the dish shows", icon: widget.Down, menu: a.views}
	if a.widthOfRow(append(tools, view)) > strip.W {
		all := tools
		tools = []action{{label: all[a.gesture.tool].label, about: "Choose the pipette's tool", icon: widget.Down, menu: func() []action { return all }}}
	}
	a.drawRow(&strip, tools)
	a.drawButton(strip.CutRight(a.widthOf(view)), view)
}

func (a *app) views() []action {
	var all []action
	for i, name := range dish.ShowNames() {
		all = append(all, action{label: name, on: a.look.Show == dish.Show(i), do: func() { a.look.Show = dish.Show(i) }})
	}
	return all
}

// touch uses the pipette, unless it would miss the dish.
func (a *app) touch(t relay.Touch) {
	reach := a.scene().Run.Scenario().DishRadius
	if t.Tool == relay.Wipe {
		reach += relay.WipeRadius
	}
	if math.Hypot(t.At.X, t.At.Y) <= reach || (t.Tool == relay.Wipe && math.Hypot(t.To.X, t.To.Y) <= reach) {
		a.fail(a.scene().Touch(t))
	}
}

// wipeTo carries a wipe on. It waits for the pointer to get somewhere, so that a run's history stays short.
func (a *app) wipeTo(at relay.Point, first bool) {
	from := a.gesture.wiped
	if first {
		from = at
	}
	if first || math.Hypot(at.X-from.X, at.Y-from.Y) > relay.WipeRadius/4 {
		a.gesture.wiped = at
		a.touch(relay.Touch{Tool: relay.Wipe, At: from, To: at})
	}
}
