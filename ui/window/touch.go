package window

import (
	"math"
	"slices"

	"dictyscope/render/paint"
	"dictyscope/ui/widget"
)

// A contact is news of one finger on a touch screen.
type contact struct {
	finger int
	phase  phase
	at     paint.Point // pixels
}

type phase uint8

const (
	landed phase = iota
	slid
	lifted
	seized // by the system, for a gesture of its own
)

// nowhere is a place for the pointer that no control covers.
var nowhere = paint.Point{X: -1e4, Y: -1e4}

// A hand makes one finger the pointer, and a pinch of two the wheel.
type hand struct {
	waiting  []contact
	fingers  []contact // that are down, in the order of landing
	pointing bool      // the one finger holds the button down
	inUse    bool      // the screen was touched since the mouse was last used
	mouse    paint.Point
}

// point puts the fingers in the place of the mouse, if they were used last.
// A press and a release each get a frame, however quick the tap or slow the frames.
func (h *hand) point(in *widget.Input, news []contact, scale float64) {
	h.waiting = append(h.waiting, news...)
	mouseUsed := in.Pointer != h.mouse || in.Pressed || in.Wheel != 0
	h.mouse = in.Pointer
	if h.inUse = len(h.waiting)+len(h.fingers) > 0 || (h.inUse && !mouseUsed); !h.inUse {
		return
	}
	// A finger that has left hovers over nothing.
	in.Pointer, in.Pressed, in.Wheel = nowhere, false, 0
	for ended := false; !ended && len(h.waiting) > 0; h.waiting = h.waiting[1:] {
		ended = h.follow(h.waiting[0], in)
	}
	if in.Down = h.pointing; h.pointing {
		in.Pointer = h.fingers[0].at
	}
	if in.Pointer != nowhere {
		in.Pointer = paint.Point{X: in.Pointer.X / scale, Y: in.Pointer.Y / scale}
	}
}

// follow takes in one contact, and reports whether the rest must wait for the next frame.
func (h *hand) follow(c contact, in *widget.Input) bool {
	i := slices.IndexFunc(h.fingers, func(f contact) bool { return f.finger == c.finger })
	switch {
	case c.phase == landed && len(h.fingers) == 0:
		h.fingers, h.pointing, in.Pressed = append(h.fingers, c), true, true
		return true
	case c.phase == landed && i < 0:
		h.fingers = append(h.fingers, c)
		return h.letGo(in)
	case i < 0: // it landed before the program began
	case c.phase == lifted || c.phase == seized:
		if h.fingers = slices.Delete(h.fingers, i, i+1); c.phase == seized {
			h.letGo(in)
		} else if h.pointing {
			in.Pointer, h.pointing = c.at, false
		}
		return true
	case len(h.fingers) == 2:
		before := h.span()
		h.fingers[i] = c
		a, b := h.fingers[0].at, h.fingers[1].at
		in.Pointer = paint.Point{X: (a.X + b.X) / 2, Y: (a.Y + b.Y) / 2}
		in.Wheel += doublingNotches * math.Log2(h.span()/before)
	default:
		h.fingers[i] = c
	}
	return false
}

// letGo frees the control that is held without clicking it, by a press on nothing. It reports whether one could be held.
func (h *hand) letGo(in *widget.Input) bool {
	in.Pressed, h.pointing = h.pointing, false
	return in.Pressed
}

func (h *hand) span() float64 {
	a, b := h.fingers[0].at, h.fingers[1].at
	return max(1, math.Hypot(a.X-b.X, a.Y-b.Y))
}
