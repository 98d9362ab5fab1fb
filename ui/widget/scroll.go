package widget

import "dictyscope/render/paint"

// A Scroll remembers how far an area is scrolled. The zero Scroll is at the top.
type Scroll struct{ offset, height float64 }

// Show scrolls so that box, from the last call of draw, is in view as far as it fits.
func (s *Scroll) Show(view, box paint.Rect) {
	s.offset += min(max(box.Bottom()-view.Bottom(), 0), box.Y-view.Y)
}

// Scroll shows as much of a tall column as fits in view. The column's height is what draw cuts off the top of room.
func (u *UI) Scroll(id ID, view paint.Rect, s *Scroll, draw func(room *paint.Rect)) {
	const notch, endless = 48, 1e6
	if !u.blocked && view.Has(u.in.Pointer) {
		s.offset -= notch * u.in.Wheel
	}
	var thumb paint.Rect
	var t Touch
	if s.height > view.H {
		track := view
		track = track.CutRight(10)
		t = u.Area(id, track)
		if !u.blocked {
			u.order = u.order[:len(u.order)-1] // Tab passes it by
		}
		if t.Held {
			s.offset = (t.Pointer.Y-view.Y)/view.H*s.height - view.H/2
		}
		thumb = paint.Rect{X: track.X + 3, W: 5, H: view.H * view.H / s.height}
	}
	s.offset = max(0, min(s.offset, s.height-view.H))

	room := paint.Rect{X: view.X, Y: view.Y - s.offset, W: view.W, H: endless}
	outer := u.visible
	u.visible, u.focusBox = view, paint.Rect{}
	u.Within(view, func() { draw(&room) })
	u.visible, s.height = outer, endless-room.H

	if thumb.H > 0 {
		color := u.Theme.Axis
		if t.Hover || t.Held {
			color = u.Theme.Muted
		}
		thumb.Y = view.Y + view.H*min(s.offset/s.height, 1-thumb.H/view.H)
		u.Box(thumb.Inset(0, 2), 2.5, color, color)
	}
	if u.reveal && u.focusBox.H > 0 {
		s.Show(view, u.focusBox.Inset(0, -40))
	}
}
