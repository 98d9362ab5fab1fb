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

// A player moves the scenes along with the wall clock, within a budget of time for each frame.
type player struct {
	paused  bool
	notch   int     // of speeds
	goal    float64 // the time that a single step or a seek is to reach
	seeking bool    // the goal is to be reached at once, and unseen
	leap    bool    // and it may lie in the past
	ended   time.Time
	began   time.Time

	// Counted since the last estimate of the speed that is really reached.
	minutes, seconds, frames float64
	reached, fps             float64 // 0 until known
}

func newPlayer() player { return player{notch: notchOf(defaultSpeed)} }

// notchOf is the slowest notch that has at least that speed.
func notchOf(speed float64) int {
	notch, _ := slices.BinarySearch(speeds, speed)
	return notch
}

// reset forgets what was measured, which a new run or speed outdates.
func (p *player) reset() { *p = player{paused: p.paused, notch: p.notch} }

func (p *player) setNotch(notch int) {
	if notch = min(max(notch, 0), len(speeds)-1); notch != p.notch {
		p.notch, p.minutes, p.seconds, p.frames, p.reached = notch, 0, 0, 0, 0
	}
}

func (p *player) toggle() { p.paused = !p.paused }

func (p *player) step(sc *scene.Scene) {
	if p.paused = true; !p.seeking {
		p.goal = sc.NextStep()
	}
}

func (p *player) busy(sides scene.Sides) bool { return !p.paused || p.seeking || sides.Time() < p.goal }

// play hands playTo the time that the sides are to reach, which is never past limit, and the test of the budget.
func (p *player) play(sides scene.Sides, now time.Time, limit float64, playTo func(float64, func() bool) error) error {
	var elapsed float64
	if !p.began.IsZero() {
		elapsed = now.Sub(p.began).Seconds()
	}
	start := time.Now()
	budget := min(max(start.Sub(p.ended), leastBudget), mostBudget)
	defer func() { p.began, p.ended = now, time.Now() }()

	from, to := sides.Time(), p.goal
	if p.paused || p.seeking {
		sides.SetPace(0, 1)
	} else if elapsed > 0 {
		// Time that is lost, to a slow machine or a sleeping one, is not made up.
		to = min(from+speeds[p.notch]*min(elapsed, 0.25), limit)
		speed, fps := speeds[p.notch], 60.0
		if p.reached > 0 {
			fps = p.fps
		}
		if p.behind() {
			speed = p.reached
		}
		sides.SetPace(speed, fps)
	}
	err := playTo(to, func() bool { return time.Since(start) > budget })
	if p.seeking {
		p.seeking = sides.Time() < p.goal
	} else if !p.paused {
		p.count(sides.Time()-from, elapsed)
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
