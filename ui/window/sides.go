package window

import (
	"slices"

	"dictyscope/render/scene"
	"dictyscope/render/words"
	"dictyscope/sim/history"
	"dictyscope/sim/scenario"
)

// An origin is where the settings came from.
type origin struct {
	title    string
	settings scenario.Scenario
}

// scene is that of the side that the controls act on.
func (a *app) scene() *scene.Scene { return a.sides[a.side] }

// open shows runs that came from presets or files. A saved one waits where it stopped.
func (a *app) open(name string, runs ...*history.Run) {
	a.closeLesson()
	a.show(runs)
	a.origin, a.player.paused = origin{name, runs[0].Scenario()}, runs[0].Step() > 0
	if a.player.paused {
		a.tell("This run was saved at %s. Press Play to go on.", words.Clock(runs[0].Time()))
	}
}

// show puts one run in the window, or two side by side.
func (a *app) show(runs []*history.Run) {
	number, following, radius := 0, false, 0.0
	if a.sides != nil {
		number, following = a.scene().Followed()
		radius = a.scene().Run.Scenario().DishRadius
	}
	if len(runs) != len(a.sides) {
		a.side = len(runs) - 1
	}
	if radius != runs[a.side].Scenario().DishRadius {
		a.showWholeDish()
	}
	a.sides = nil
	for _, r := range runs {
		sc := scene.New(r)
		sc.KeepPast()
		a.sides = append(a.sides, sc)
	}
	a.settings, a.other = runs[a.side].Scenario(), runs[len(runs)-1-a.side].Scenario()
	a.player.reset()
	clear(a.panel.faults)
	if following {
		a.fail(a.scene().Follow(number))
	}
	if a.filming != nil {
		a.filming.next = a.sides.Time()
	}
}

// start begins a new run for each of the settings.
func (a *app) start(settings []scenario.Scenario) {
	var runs []*history.Run
	for _, s := range settings {
		r, err := history.New(s, a.threads)
		if a.fail(err) {
			return
		}
		runs = append(runs, r)
	}
	a.show(runs)
}

// controls returns the settings that the controls hold for each side.
func (a *app) controls() []scenario.Scenario {
	all := slices.Repeat([]scenario.Scenario{a.other}, len(a.sides))
	all[a.side] = a.settings
	return all
}

func (a *app) restart() { a.start(a.controls()) }

func (a *app) newSeed() {
	a.settings.Seed++
	a.other.Seed = a.settings.Seed
	a.restart()
	a.tell("Restarted with seed %d.", a.settings.Seed)
}

// startPreset restarts with s on the side that the controls act on.
func (a *app) startPreset(s scenario.Scenario) {
	a.closeLesson()
	if a.comparing() {
		s.Seed = a.other.Seed
	}
	a.settings, a.player.paused = s, false
	a.restart()
}

// steer is the only way from the controls to the run.
func (a *app) steer(to scenario.Scenario) {
	a.settings = to
	a.notice.withdraw(justSplit)
	a.fail(a.scene().Steer(to))
}

// readBack moves the controls to where the runs have them, as a rewind or a replayed change calls for.
func (a *app) readBack() {
	a.settings = a.settings.Steered(a.scene().Settings())
	a.other = a.other.Steered(a.sides[len(a.sides)-1-a.side].Settings())
}

const justSplit = "B is a copy of A. Move a slider to change it."

func (a *app) comparing() bool { return len(a.sides) > 1 }

// toggleCompare splits the dish in two, or keeps only the side that the controls act on.
func (a *app) toggleCompare() {
	if a.comparing() {
		a.sides, a.side = scene.Sides{a.scene()}, 0
		a.notice.withdraw(justSplit)
		return
	}
	twin, err := a.scene().Fork()
	if a.fail(err) {
		return
	}
	a.sides, a.other = scene.Sides{a.scene(), twin}, a.settings
	a.choose(1)
	a.tell(justSplit)
}

// choose makes the controls act on a side. A cell that is followed gives way to its twin there.
func (a *app) choose(side int) {
	if side == a.side {
		return
	}
	number, following := a.scene().Followed()
	a.scene().Unfollow()
	a.side, a.settings, a.other = side, a.other, a.settings
	clear(a.panel.faults)
	if following {
		a.fail(a.scene().Follow(number))
	}
}
