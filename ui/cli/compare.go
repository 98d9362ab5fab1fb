package cli

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"dictyscope/render/table"
	"dictyscope/sim/history"
	"dictyscope/sim/scenario"
	"dictyscope/ui/internal/load"
)

// comparison is the flags that set a second dish, side B, beside that of SCENARIO, side A.
type comparison struct {
	Compare    *string  `placeholder:"SCENARIO" help:"Show this beside it, with the same seed and clock. --set changes both sides, in keys where they agree."`
	CompareSet []string `sep:"none" placeholder:"KEY=VALUE" help:"Change one key of the second dish alone; may be repeated. Without --compare, that dish is a copy of the first."`
}

func (c *comparison) wanted() bool { return c.Compare != nil || c.CompareSet != nil }

// sides returns the settings of side A, which SCENARIO gave as a, and of side B if there is one.
func (c *comparison) sides(t *terminal, s *source, a load.Contents) ([]load.Contents, error) {
	given := a.Scenario
	set, err := assign(&a.Scenario, "--set", s.Set)
	if err = cmp.Or(err, checkSettings(a)); err != nil || !c.wanted() {
		return []load.Contents{a}, err
	}
	b := a
	if c.Compare != nil {
		if b, err = s.openDish(t, *c.Compare); err == nil {
			share(t, &b, a.Scenario, given, set)
		}
	} else if a.Run != nil {
		b.Run, err = a.Run.From(a.Run.Checkpoint())
	}
	if err == nil {
		_, err = assign(&b.Scenario, "--compare-set", c.CompareSet)
	}
	if err = cmp.Or(err, checkSettings(b)); err != nil {
		return nil, fmt.Errorf("side B: %w", err)
	}
	return []load.Contents{a, b}, nil
}

// share gives side B the seed of side A, and the keys that --set changed from the values given, where B has those too.
func share(t *terminal, b *load.Contents, a, given scenario.Scenario, set []*scenario.Param) {
	own := b.Scenario
	for _, p := range set {
		// A saved run has its cells, its seed and its step for good.
		if p.Get(own) == p.Get(given) && (b.Run == nil || !p.Restart) {
			p.Set(&b.Scenario, p.Get(a))
		}
	}
	if b.Run != nil {
		return
	}
	if b.Scenario.Seed = a.Seed; !slices.Contains([]uint32{a.Seed, given.Seed, scenario.Default().Seed}, own.Seed) {
		t.say(fmt.Sprintf("side B takes the seed of side A; --compare-set seed=%d gives it its own", own.Seed))
	}
}

// align runs both sides on to the first moment at which each ends a step.
func align(t *terminal, a, b *history.Run) error {
	const mostSteps = 1000
	coarse, fine := a, b
	if a.Scenario().DT < b.Scenario().DT {
		coarse, fine = b, a
	}
	long, short, latest := coarse.Scenario().DT, fine.Scenario().DT, max(a.Time(), b.Time())
	for extra := range mostSteps {
		step := math.Ceil((latest-instant)/long) + float64(extra)
		time := minutes(step * long)
		if math.Abs(float64(time.steps(fine))*short-float64(time)) > instant {
			continue
		}
		if min(a.Time(), b.Time()) < float64(time)-instant {
			t.say("bringing both sides to " + table.Time(float64(time)) + " min")
		}
		if err := fastForward(t, a, time.steps(a)); err != nil {
			return err
		}
		return fastForward(t, b, time.steps(b))
	}
	return refuse("steps of %v and %v min do not meet soon after %s min, where a side was saved; make one dt a multiple of the other",
		long, short, table.Time(latest))
}
