package window

import (
	"image"
	"testing"
	"time"

	"dictyscope/render/paint"
)

func TestRealWindow(t *testing.T) {
	t.Parallel()
	d := newDesk(t, "")
	theme, card := paint.Dark(), image.Rect(900, 60, 1280, 160)
	d.see("Aggregating")
	d.see(`Each wave: 5\d µm in, 1\d µm back out\.`)
	d.await("a green card on the screen", func(sight) bool { return d.count(card, theme.Accent) > 500 })

	b := d.see("Rate bias")
	d.drag(sliderOf(b, 3.0/6), sliderOf(b, 1.0/6))
	d.see(`0\.00`)
	d.see("Rocking in place")
	d.await("an orange card on the screen", func(sight) bool { return d.count(card, theme.Bad) > 500 })

	d.clickAt(valueOf(b))
	d.do("type 1,5")
	d.do("key Return")
	d.see(`1\.50`)
	d.see("Aggregating")

	d.do("key space")
	d.see("Play")
	d.await("the paused window to stop painting", func(sight) bool {
		_, before := d.look()
		time.Sleep(500 * time.Millisecond)
		_, after := d.look()
		return after == before
	})
	if s, _ := d.look(); s.minutes() < 30 {
		t.Errorf("paused at %d min", s.minutes())
	}
	d.click("Restart")
	d.see("0 h 00 min")
	d.see(`1\.50`)
	d.click("Play")
	d.await("the clock to run", func(s sight) bool { return s.minutes() > 0 })

	d.do("key question")
	d.see("Keys and mouse")
	d.do("getwindowfocus windowsize 1024 768")
	d.await("the smaller layout", func(s sight) bool {
		l, ok := s.find("minutes since the wave arrived")
		return ok && l.Box.Right() < 1024 && l.Box.Bottom() < 768
	})
	d.quit()
}
