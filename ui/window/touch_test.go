package window

import (
	"math"
	"testing"

	"dictyscope/render/paint"
	"dictyscope/ui/widget"
)

// A touchBench is a hand over one control, on a screen with two pixels to the unit.
type touchBench struct {
	hand   hand
	ui     widget.UI
	mouse  paint.Point
	last   widget.Touch
	clicks int
	wheel  float64
}

// play delivers contacts all at once, as after a slow frame, and runs frames until they are used up.
func (b *touchBench) play(news ...contact) {
	canvas := paint.NewCanvas(400, 400, 2, paint.Dark())
	for range len(news) + 1 {
		in := widget.Input{Pointer: b.mouse}
		b.hand.point(&in, news, canvas.Scale)
		news = nil
		b.ui.Frame(canvas, in, func() { b.last = b.ui.Area("control", paint.Rect{X: 50, Y: 50, W: 50, H: 50}) })
		if b.wheel += b.last.Wheel; b.last.Clicked {
			b.clicks++
		}
	}
}

func finger(id int, p phase, x float64) contact { return contact{id, p, paint.Point{X: x, Y: 150}} }

func TestTapsBetweenFramesAllCount(t *testing.T) {
	var b touchBench
	b.play(finger(9, lifted, 150), finger(1, landed, 150), finger(1, lifted, 150), finger(2, landed, 160), finger(2, lifted, 160))
	if b.clicks != 2 || b.last.Hover {
		t.Errorf("%d clicks, hovering %v; want 2 and no hover", b.clicks, b.last.Hover)
	}
	b.mouse = paint.Point{X: 60, Y: 60}
	if b.play(); !b.last.Hover {
		t.Error("the mouse does not get the pointer back")
	}
}

func TestADragHoldsWhatItLandedOn(t *testing.T) {
	var b touchBench
	if b.play(finger(1, landed, 150), finger(1, slid, 300)); !b.last.Held || b.last.Pointer.X != 150 {
		t.Errorf("got %+v, want it held with the pointer at 150", b.last)
	}
	if b.play(finger(1, seized, 150)); b.last.Held || b.clicks > 0 {
		t.Errorf("a touch that the system took leaves %+v and %d clicks", b.last, b.clicks)
	}
}

func TestAPinchIsTheWheel(t *testing.T) {
	var b touchBench
	b.play(finger(1, landed, 140), finger(2, landed, 160), finger(1, slid, 110), finger(2, slid, 190),
		finger(2, lifted, 190), finger(1, slid, 150), finger(1, lifted, 150))
	if want := 2.0 * doublingNotches; math.Abs(b.wheel-want) > 1e-9 || b.clicks > 0 {
		t.Errorf("spreading fourfold gives %v notches and %d clicks; want %v and none", b.wheel, b.clicks, want)
	}
}
