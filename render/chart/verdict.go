package chart

import (
	"fmt"
	"math"

	"dictyscope/render/paint"
	"dictyscope/render/scene"
	"dictyscope/render/words"
	"dictyscope/sim/measure"
	"dictyscope/sim/scenario"
)

// VerdictHeight is the height of the verdict's card.
const VerdictHeight = 86

// A statement is a verdict in words.
type statement struct{ headline, detail, footnote string }

// Verdict draws a card that says what the cells are doing.
func Verdict(c *paint.Canvas, card paint.Rect, sc *scene.Scene) {
	r := sc.Reading()
	tone := c.Theme.Bad
	say := inWaves
	if sc.Run.Scenario().Signal == scenario.Gradient {
		say = inGradient
		if r.Verdict == measure.AtRim {
			tone = c.Theme.Accent
		}
	}
	switch r.Verdict {
	case measure.Measuring:
		tone = c.Theme.Axis
	case measure.Toward, measure.Gathered:
		tone = c.Theme.Accent
	}
	s := say(r)
	if arrival := sc.Run.Log().Arrival(); arrival.Verdict != measure.Measuring {
		s = arrived(arrival, sc.Glance())
	}
	c.Box(card, 7, c.Theme.Panel.Mix(tone, 0.14), tone)
	room := card.Inset(13, 9)
	c.Shrunk(room.CutTop(26), s.headline, paint.Style{Size: 18, Color: c.Theme.Text, Face: paint.Bold})
	c.Shrunk(room.CutTop(23), s.detail, paint.Style{Size: 14, Color: c.Theme.Text})
	c.Shrunk(room.CutTop(19), s.footnote, paint.Style{Size: 13, Color: c.Theme.Muted})
}

func drift(r measure.Reading, toward, away string) string {
	if r.Toward < 0 {
		toward = away
	}
	return fmt.Sprintf("Drift %s µm/min %s", words.Fixed(math.Abs(r.Toward), 1), toward)
}

func inWaves(r measure.Reading) statement {
	s := statement{
		detail:   fmt.Sprintf("Each wave: %s µm in, %s µm back out.", words.Rough(r.In), words.Rough(r.Out)),
		footnote: drift(r, "inward", "outward"),
	}
	switch r.Verdict {
	case measure.Toward:
		s.headline = "Aggregating"
	case measure.Away:
		s.headline = "Driven out"
	case measure.Rocking:
		s.headline, s.footnote = "Rocking in place", "Back-of-wave failure: drift "+words.Fixed(math.Abs(r.Toward), 1)+" µm/min"
	case measure.Still:
		s = still
	default:
		s = statement{"Measuring…", "Waiting for a whole wave to pass.", ""}
	}
	return s
}

var still = statement{"Standing still", "Nothing moves the cells.", ""}

func inGradient(r measure.Reading) statement {
	s := statement{footnote: drift(r, "uphill", "downhill")}
	switch r.Verdict {
	case measure.Toward:
		s.headline, s.detail = "Climbing the gradient", "The cells head for more cAMP."
	case measure.Away:
		s.headline, s.detail = "Leaving the cAMP", "The cells head down the gradient."
	case measure.Rocking:
		s.headline, s.detail = "Not climbing", "The cells move, but get nowhere."
	case measure.Still:
		s = still
	default:
		s = statement{"Measuring…", "Waiting for the cells to get going.", ""}
	}
	return s
}

func arrived(a measure.Arrival, now measure.Summary) statement {
	took := "It took " + words.Clock(a.Time) + "."
	if a.Verdict == measure.Gathered {
		return statement{"Gathered", took, words.Percent(now.InMound) + " of the cells are in the mound"}
	}
	return statement{"At the rim", took, words.Percent(now.AtRim) + " of the cells are at the rim"}
}
