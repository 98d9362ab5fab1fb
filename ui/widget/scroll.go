package widget

import "dictyscope/render/paint"

// notch is how far one turn of the wheel scrolls.
const notch = 48

// A Scroll remembers how far an area is scrolled. The zero Scroll is at the top.
type Scroll struct{ offset, height float64 }

// Show scrolls so that box, from the last call of draw, is in view as far as it fits.
func (s *Scroll) Show(view, box paint.Rect) {
	s.offset += min(max(box.Bottom()-view.Bottom(), 0), box.Y-view.Y)
}

// Scroll shows as much of a tall column as fits in view. The column's height is what draw cuts off the top of room.
func (u *UI) Scroll(id ID, view paint.Rect, s *Scroll, draw func(room *paint.Rect)) {
	const endless = 1e6
	if !u.blocked && view.Has(u.in.Pointer) {
		s.offset -= notch * u.in.Wheel
	}
	var thumb paint.Rect
	var t Touch
	if s.height > view.H {
		track := view
		track = track.CutRight(10)
		t = u.Area(id, track)
		u.passBy()
		if t.Held {
			s.offset = (t.Pointer.Y-view.Y)/view.H*s.height - view.H/2
		}
		thumb = paint.Rect{X: track.X + 3, W: 5, H: view.H * view.H / s.height}
	}
	s.offset = max(0, min(s.offset, s.height-view.H))

	room := paint.Rect{X: view.X, Y: view.Y - s.offset, W: view.W, H: endless}
	outer := u.visible
	u.visible, u.focusBox = view, paint.Rect{}
	controls := len(u.order)
	u.Within(view, func() { draw(&room) })
	u.visible, s.height = outer, endless-room.H
	if s.height > view.H {
		u.slide(id+" content", view, s, len(u.order) == controls)
	}

	if thumb.H > 0 {
		color := u.Theme.Axis
		if t.Hover || t.Held {
			color = u.Theme.Muted
		}
		thumb.Y = view.Y + view.H*min(s.offset/s.height, 1-thumb.H/view.H)
		u.Box(thumb.Inset(0, 2), 2.5, color, color)
	}
	if u.reveal && u.focusBox.H > 0 && u.focusBox != view {
		s.Show(view, u.focusBox.Inset(0, -40))
	}
}

// slide scrolls with a drag that no control has taken. An area with no controls in it also takes the focus, and the arrow keys.
func (u *UI) slide(id ID, view paint.Rect, s *Scroll, focusable bool) {
	t := u.Area(id, view)
	if t.Held {
		s.offset -= t.Moved.Y
	}
	if !focusable {
		u.passBy()
	} else if u.FocusRing(t, view.Inset(2, 2)); t.Focused {
		s.offset -= notch * float64(u.arrows(KeyDown, KeyUp))
	}
}

// passBy keeps Tab from the last control.
func (u *UI) passBy() {
	if !u.blocked {
		u.order = u.order[:len(u.order)-1]
	}
}
