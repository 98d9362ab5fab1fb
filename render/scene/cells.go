package scene

import (
	"dictyscope/sim/cell"
	"dictyscope/sim/field"
	"dictyscope/sim/history"
	"dictyscope/sim/scenario"
)

// A Class is what a cell's color tells: its state or, in a model without rest, its heading.
type Class = cell.State

// The classes of cells that never rest.
const (
	onward Class = iota // toward the center, or in a gradient to the right
	backward
	still
)

func classify(r *history.Run, block int, out *[field.Width]Class) {
	b, s := &r.Blocks()[block], r.Scenario()
	if s.Rests() {
		*out = b.State
		return
	}
	for i := range out {
		way := b.VX[i]
		if s.Signal != scenario.Gradient {
			way = -(b.X[i]*b.VX[i] + b.Y[i]*b.VY[i])
		}
		out[i] = onward
		if way < 0 {
			out[i] = backward
		} else if b.VX[i] == 0 && b.VY[i] == 0 {
			out[i] = still
		}
	}
}

// A Group is the cells of one class.
type Group struct {
	Name, Short string
	Share       float64
}

// Groups lists the classes in order, for a legend.
func (s *Scene) Groups() []Group {
	settings := s.Run.Scenario()
	groups := []Group{{Name: "Heading inward", Short: "In"}, {Name: "Heading outward", Short: "Out"}, {Name: "Still", Short: "Still"}}
	if settings.Rests() {
		groups = []Group{{Name: "Moving (MPC)", Short: "MPC"}, {Name: "Resting, polarized (RPC)", Short: "RPC"}, {Name: "Unpolarized (RUC)", Short: "RUC"}}
	} else if settings.Signal == scenario.Gradient {
		groups[onward], groups[backward] = Group{Name: "Heading right", Short: "Right"}, Group{Name: "Heading left", Short: "Left"}
	}
	var classes [field.Width]Class
	sample := s.Sample()
	each := 1 / float64(min(settings.Cells, len(sample)*field.Width))
	for i := range sample {
		classify(s.Run, i, &classes)
		for _, class := range classes[:sample[i].Count] {
			groups[class].Share += each
		}
	}
	if !settings.Rests() && groups[still].Share == 0 {
		return groups[:still]
	}
	return groups
}

// Cells is one block of cells as they are shown.
type Cells struct {
	X, Y  field.Lane
	Class [field.Width]Class
}

// Fetch copies a block's cells out. Calls may run at the same time.
func (s *Scene) Fetch(block int, out *Cells) {
	b := &s.Run.Blocks()[block]
	out.X, out.Y = b.X, b.Y
	s.blur.classes(s.Run, block, &out.Class)
	s.glide.back(s.Run, s.time, block, &out.X, &out.Y)
}
