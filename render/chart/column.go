// Package chart draws what is measured: a verdict in words, and the charts behind it.
package chart

import (
	"dictyscope/render/paint"
	"dictyscope/render/scene"
	"dictyscope/sim/field"
)

// Column fills room with the verdict and the charts that suit the scene's signal.
func Column(c *paint.Canvas, room paint.Rect, sc *scene.Scene) {
	c.Fill(room, c.Theme.Panel)
	room = room.Inset(15, 14)
	Verdict(c, room.CutTop(VerdictHeight), sc)
	room.CutTop(12)
	if wave, ok := sc.Run.Field().(*field.Wave); ok {
		course(c, room.CutTop(0.29*room.H), sc)
		room.CutTop(8)
		oneWave(c, room, sc, wave)
		return
	}
	course(c, room.CutTop(room.H/3), sc)
	driftCourse(c, room.CutTop(room.H/2), sc)
	histogram(c, room, sc)
}
