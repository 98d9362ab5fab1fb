package measure

import (
	"dictyscope/sim/relay"
)

// relayed is the part of a Log that is kept where the cells make the waves.
type relayed struct {
	survey survey
	probes probes
	hush   Verdict // Silent or Flooded; Measuring while there are waves
}

// Watch makes the log measure the waves and mounds of a relaying dish. Call it before the first census.
func (l *Log) Watch(m *relay.Medium, radius float64, cells int) {
	l.relayed = &relayed{survey: newSurvey(radius, cells), probes: newProbes(m)}
}

// Listen times the relayed waves. Call it after each tick, of h minutes up to time t.
func (l *Log) Listen(t, h float64) { l.relayed.probes.listen(t, h) }

// RelayVerdict says what a relaying dish was doing at the last census.
func (l *Log) RelayVerdict() Verdict {
	// The mounds grow if they gained this share of the cells in so many minutes.
	const gain, while = 0.005, 60
	now, then := l.last, l.course[0]
	for _, s := range l.course {
		if s.Time <= now.Time-while {
			then = s
		}
	}
	switch {
	case l.arrival.Verdict != Measuring:
		return l.arrival.Verdict
	case l.relayed.hush != Measuring:
		return l.relayed.hush
	case now.Mounds > 0 && now.InMound > then.InMound+gain:
		return Toward
	case now.Mounds > 0:
		return Stalled
	case now.Packed > 3*DensestShare && now.Packed > 1.5*l.course[0].Packed:
		return Clumping
	case now.Period > 0:
		return Relaying
	}
	return Measuring
}
