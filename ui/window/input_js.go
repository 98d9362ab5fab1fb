package window

import (
	"sync"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"

	"dictyscope/render/paint"
)

// wheelNotch is what Ebitengine reports for one notch. A browser counts in pixels.
const wheelNotch = 100

// newContacts returns what fingers have done since the last call. It listens to
// the page itself: Ebitengine only samples touches, and so misses a tap between two frames.
func newContacts() []contact { return listenForTouches()() }

var listenForTouches = sync.OnceValue(func() func() []contact {
	var news []contact
	for event, phase := range map[string]phase{"touchstart": landed, "touchmove": slid, "touchend": lifted, "touchcancel": seized} {
		const beforeEbitengine = true
		js.Global().Get("document").Call("addEventListener", event, js.FuncOf(func(_ js.Value, args []js.Value) any {
			touches, device := args[0].Get("changedTouches"), ebiten.Monitor().DeviceScaleFactor()
			for i := range touches.Length() {
				t := touches.Index(i)
				at := paint.Point{X: t.Get("clientX").Float() * device, Y: t.Get("clientY").Float() * device}
				news = append(news, contact{t.Get("identifier").Int(), phase, at})
			}
			ebiten.ScheduleFrame() //nolint:staticcheck // nothing else wakes a loop that dozes
			return nil
		}), beforeEbitengine)
	}
	return func() (taken []contact) {
		taken, news = news, nil
		return taken
	}
})
