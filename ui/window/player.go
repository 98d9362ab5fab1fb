package window

import (
	"math"
	"slices"
	"time"

	"dictyscope/render/scene"
	"dictyscope/render/words"
)

// speeds are the notches of the speed slider, in simulated minutes a second.
var speeds = []float64{0.1, 0.2, 0.5, 1, 2, 3, 5, 8, 12, 20, 30, 60, 120, 300, 600, math.Inf(1)}

const defaultSpeed = 12

// A frame gives the simulation at least the first of these times, and more
// where the rest of the frame is slow anyway.
const leastBudget, mostBudget = 9 * time.Millisecond, 30 * time.Millisecond

// A player moves a scene along with the wall clock, within a budget of time for each frame.
type player struct {
	paused bool
	notch  int     // of speeds
	goal   float64 // the time that a single step is to reach
	ended  time.Time
	began  time.Time

	// Counted since the last estimate of the speed that is really reached.
	minutes, seconds, frames float64
	reached, fps             float64 // 0 until known
}

func newPlayer() player { return player{notch: slices.Index(speeds, defaultSpeed)} }

// reset forgets what was measured, which a new run or speed outdates.
func (p *player) reset() { *p = player{paused: p.paused, notch: p.notch} }

func (p *player) setNotch(notch int) {
	if notch = min(max(notch, 0), len(speeds)-1); notch != p.notch {
		p.notch, p.minutes, p.seconds, p.frames, p.reached = notch, 0, 0, 0, 0
	}
}

func (p *player) toggle() { p.paused = !p.paused }

func (p *player) step(sc *scene.Scene) { p.paused, p.goal = true, sc.NextStep() }

func (p *player) busy(sc *scene.Scene) bool { return !p.paused || sc.Time() < p.goal }

// play hands playTo the time that the scene is to reach, and the test of the budget.
func (p *player) play(sc *scene.Scene, now time.Time, playTo func(float64, func() bool) error) error {
	var elapsed float64
	if !p.began.IsZero() {
		elapsed = now.Sub(p.began).Seconds()
	}
	start := time.Now()
	budget := min(max(start.Sub(p.ended), leastBudget), mostBudget)
	defer func() { p.began, p.ended = now, time.Now() }()

	from, to := sc.Time(), p.goal
	if p.paused {
		sc.SetPace(0, 1)
	} else if elapsed > 0 {
		// Time that is lost, to a slow machine or a sleeping one, is not made up.
		to = from + speeds[p.notch]*min(elapsed, 0.25)
		speed, fps := speeds[p.notch], 60.0
		if p.reached > 0 {
			fps = p.fps
		}
		if p.behind() {
			speed = p.reached
		}
		sc.SetPace(speed, fps)
	}
	err := playTo(to, func() bool { return time.Since(start) > budget })
	if !p.paused {
		p.count(sc.Time()-from, elapsed)
	}
	return err
}

func (p *player) count(minutes, seconds float64) {
	p.minutes, p.seconds, p.frames = p.minutes+minutes, p.seconds+seconds, p.frames+1
	if p.seconds >= 0.5 {
		p.reached, p.fps = p.minutes/p.seconds, p.frames/p.seconds
		p.minutes, p.seconds, p.frames = 0, 0, 0
	}
}

func (p *player) behind() bool { return !p.paused && p.reached > 0 && p.reached < 0.9*speeds[p.notch] }

// describe gives the speed, and below it the one asked for if that is not reached.
func (p *player) describe() (speed, remark string) {
	asked := speeds[p.notch]
	switch flatOut := math.IsInf(asked, 1); {
	case flatOut && p.behind():
		return words.Rough(p.reached) + " min/s", "top speed"
	case flatOut:
		return "top speed", ""
	case p.behind():
		return words.Rough(p.reached) + " min/s", words.Exact(asked) + " asked"
	}
	return words.Exact(asked) + " min/s", ""
}
