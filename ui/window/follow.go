package window

import (
	"math"

	"dictyscope/render/chart"
	"dictyscope/render/paint"
	"dictyscope/render/scene"
	"dictyscope/render/words"
	"dictyscope/sim/scenario"
)

// followSpeed is slow enough to see one cell turn, in minutes a second.
const followSpeed = 1

func (a *app) following() bool {
	_, ok := a.scene().Followed()
	return ok
}

func (a *app) follow(number int) {
	if slow := notchOf(followSpeed); !a.following() && a.player.notch > slow {
		a.aside.hurried = a.player.notch
		a.player.setNotch(slow)
	}
	a.aside.mapping, a.tab = false, asideTab
	a.fail(a.scene().Follow(number))
}

// unfollow also returns to the earlier speed, unless the user has set another since.
func (a *app) unfollow() {
	a.scene().Unfollow()
	if a.aside.hurried > 0 && a.player.notch == notchOf(followSpeed) {
		a.player.setNotch(a.aside.hurried)
	}
	a.aside.hurried = 0
}

func (a *app) toggleFollow() {
	if a.following() {
		a.unfollow()
	} else {
		a.follow(typicalCell(a.scene()))
	}
}

// typicalCell is halfway from the center to the rim, toward the upper right. Of cells that began together, any is typical.
func typicalCell(sc *scene.Scene) int {
	if sc.Run.Scenario().Start == scenario.Center {
		return 0
	}
	at := sc.Run.Scenario().StartRadius() / 2 / math.Sqrt2
	number, _ := sc.Nearest(at, at)
	return number
}

// cellName counts from 1.
func (a *app) cellName() string {
	number, _ := a.scene().Followed()
	name := "Cell " + words.Count(number+1)
	if a.comparing() {
		name += " of dish " + scene.SideName(a.side)
	}
	return name
}

func (a *app) drawStory(room paint.Rect) {
	if a.following() { // unless it has just been closed
		chart.Story(a.canvas, room, a.scene(), a.painter)
	}
}
