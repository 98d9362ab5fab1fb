//go:build !amd64 || purego

package relay

import "dictyscope/sim/field"

func (g *grid) gather(layer []float32, places []place, out *field.Lane) {
	g.gatherGo(layer, places, out)
}

func (g *grid) scatter(ledger []int64, places []place, amounts *field.Lane) {
	g.scatterGo(ledger, places, amounts)
}

func (k *kinetics) step(c *chemistry, outside *field.Lane) { k.stepGo(c, outside) }
