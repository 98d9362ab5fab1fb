package measure

import (
	"dictyscope/sim/cell"
	"dictyscope/sim/internal/state"
	"dictyscope/sim/relay"
)

// relayed is the part of a Log that is kept where the cells make the waves.
type relayed struct {
	survey  survey
	probes  probes
	verdict Verdict

	// The mounds last made a gain at the time since, when they came to hold the share mark.
	mark, since float64
}

// Watch makes the log measure the waves and mounds of a relaying dish. Call it before the first census.
func (l *Log) Watch(m *relay.Medium, radius float64, cells int) {
	l.relayed = &relayed{survey: newSurvey(radius, cells), probes: newProbes(m)}
}

// Listen times the relayed waves. Call it after each tick, of h minutes up to time t.
func (l *Log) Listen(t, h float64) { l.relayed.probes.listen(t, h) }

// RelayVerdict says what a relaying dish was doing at the last census.
func (l *Log) RelayVerdict() Verdict {
	if l.arrival.Verdict != Measuring {
		return l.arrival.Verdict
	}
	return l.relayed.verdict
}

// takeRelayed adds the mounds and the waves to a census, and judges it.
func (l *Log) takeRelayed(blocks []cell.Block, now *Summary) {
	r := l.relayed
	r.survey.take(blocks, l.last.Mounds, now)
	r.probes.take(now)
	if l.taken > 0 {
		r.verdict = r.judge(*now, l.course[0], r.probes.hush(now.Time))
	} else {
		r.mark = now.InMound
	}
}

// judge gives the verdict on a census. Each takes more to reach than to keep, so that none flickers.
func (r *relayed) judge(now, first Summary, hush Verdict) Verdict {
	clumped := max(3*DensestShare, 1.5*first.Packed)
	if r.verdict != Measuring && r.verdict != Relaying {
		clumped *= 0.85
	}
	switch growing := r.growing(now); {
	case hush != Measuring:
		return hush
	case now.Mounds > 0 && growing:
		return Toward
	case now.Mounds > 0:
		return Stalled
	case now.Packed > clumped:
		return Clumping
	case now.Period > 0:
		return Relaying
	}
	return Measuring
}

// growing reports whether the mounds have gained cells lately.
func (r *relayed) growing(now Summary) bool {
	const lately = 120 // min
	gain := 0.01       // of all the cells
	if r.verdict == Stalled {
		gain = 0.1
	}
	if now.Mounds == 0 || now.InMound >= r.mark+gain {
		r.mark, r.since = now.InMound, now.Time
	}
	// Mounds that have lost many cells need not win them all back.
	r.mark = min(r.mark, now.InMound+0.1)
	return now.Time-r.since < lately
}

func (r *relayed) code(c *state.Coder, now float64) {
	r.probes.code(c, now)
	state.One(c, Measuring, Flooded, &r.verdict)
	state.One(c, 0, 1, &r.mark)
	state.One(c, 0, now, &r.since)
}
