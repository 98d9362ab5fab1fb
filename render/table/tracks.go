package table

import (
	"io"
	"strconv"

	"dictyscope/sim/cell"
)

// A TrackFormat is a set of columns for cells' tracks.
type TrackFormat string

// The track formats.
const (
	Tidy      TrackFormat = "csv"
	TrackMate TrackFormat = "trackmate"
)

// Tracks writes a row for each cell at each sampled moment, as it goes.
type Tracks struct {
	To     io.Writer
	Format TrackFormat
	Cells  int // only the first so many

	frame, spots int64
	rows         []byte
}

var stateCodes = [cell.States]string{cell.MPC: "MPC", cell.RPC: "RPC", cell.RUC: "RUC"}

// Add writes one moment. Cells, frames and spots count from 0.
func (t *Tracks) Add(time float64, blocks []cell.Block) error {
	b := t.rows[:0]
	if t.frame == 0 && t.Format == TrackMate {
		b = append(b, "ID,TRACK_ID,FRAME,POSITION_X,POSITION_Y,POSITION_Z,POSITION_T,STATE\n"...)
	} else if t.frame == 0 {
		b = append(b, "cell,time_min,x_mm,y_mm,state\n"...)
	}
	whole := func(n int64) { b = append(strconv.AppendInt(b, n, 10), ',') }
	// Positions get all their digits, since speeds are taken from their differences.
	length := func(v float32) { b = append(strconv.AppendFloat(b, float64(v+0), 'f', -1, 32), ',') }
	when := Time(time) + ","
	for k := 0; k < len(blocks) && blocks[k].First < t.Cells; k++ {
		block := &blocks[k]
		for i := range min(block.Count, t.Cells-block.First) {
			if t.Format == TrackMate {
				whole(t.spots)
				whole(int64(block.First + i))
				whole(t.frame)
				length(1000 * block.X[i])
				length(1000 * block.Y[i])
				b = append(append(b, "0,"...), when...)
			} else {
				whole(int64(block.First + i))
				b = append(b, when...)
				length(block.X[i])
				length(block.Y[i])
			}
			b = append(append(b, stateCodes[block.State[i]]...), '\n')
			t.spots++
		}
		if _, err := t.To.Write(b); err != nil {
			return err
		}
		b = b[:0]
	}
	t.rows = b
	t.frame++
	return nil
}
