package relay

import (
	"dictyscope/sim/field"
	"dictyscope/sim/parallel"
)

// crew shares the medium's work among threads.
//
// Each thread deposits into a ledger of its own, in whole numbers. Those add
// up to the same bits in any order, so the threads change nothing.
type crew struct {
	team    *parallel.Team
	ledgers [][]int64
	jobs    struct{ locate, react, count, diffuse, sense, slopes func(worker, i int) } // bound once, so that a step allocates nothing
}

// mostLedgers bounds the work of adding them up, which grows with their number.
const mostLedgers = 4

func (m *Medium) hire(team *parallel.Team) {
	m.team = team
	for range max(1, min(team.Size(), mostLedgers, len(m.blocks)/8)) {
		m.ledgers = append(m.ledgers, make([]int64, m.grid.sites()))
	}
	j := &m.jobs
	j.locate, j.react, j.count, j.diffuse, j.sense, j.slopes = m.locate, m.react, m.count, m.diffuse, m.sense, m.slopes
}

func (m *Medium) eachBlock(job func(worker, block int)) {
	m.team.Each(len(m.blocks), len(m.ledgers), job)
}

func (m *Medium) eachRow(job func(worker, row int)) {
	const worthAThread = 4000 // sites
	m.team.Each(m.grid.side, m.grid.sites()/worthAThread, job)
}

// unit is 1 in a ledger. The greatest β in these units fits 31 bits.
const unit = 1 << 14

// scatterGo shares each amount among the four sites around its place.
func (g *grid) scatterGo(ledger []int64, places []place, amounts *field.Lane) {
	for i, p := range places {
		low, high, amount := ledger[p.site:][:2], ledger[int(p.site)+g.side:][:2], amounts[i]*unit
		low[0] += int64(p.a * amount)
		low[1] += int64(p.b * amount)
		high[0] += int64(p.c * amount)
		high[1] += int64(p.d * amount)
	}
}

// collect empties a stretch of the ledgers into out, as Σ w × amount.
func (m *Medium) collect(row span, out []float32) {
	total, scale := m.ledgers[0][row.from:row.to], m.weight/unit
	for _, ledger := range m.ledgers[1:] {
		for i, amount := range ledger[row.from:row.to] {
			total[i] += amount
		}
		clear(ledger[row.from:row.to])
	}
	for i, amount := range total {
		out[i] = scale * float32(float64(amount))
	}
	clear(total)
}
