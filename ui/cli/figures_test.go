package cli

import (
	"context"
	"io"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// inkedShare is the share of a picture's pixels that have a color, and so belong to the data rather than the lettering.
func inkedShare(t *testing.T, path string) float64 {
	t.Helper()
	picture := readPNG(t, path)
	size, colored := picture.Bounds().Size(), 0.0
	for i := range size.X * size.Y {
		if r, g, b, _ := picture.At(i%size.X, i/size.X).RGBA(); max(r, g, b)-min(r, g, b) > 0x4000 {
			colored++
		}
	}
	return colored / float64(size.X*size.Y)
}

func TestFiguresShowWhatTheyClaim(t *testing.T) {
	const cells = 256
	dir := filepath.Join(t.TempDir(), "new", "folder")
	output(t, "figures --cells 256", dir)
	last := map[string][]float64{} // the last row of each table
	radius := map[string]float64{} // the mean in the last panel of each dish
	for name := range strings.FieldsSeq("fig1 fig2 fig3 fig4 fig6 fig7 fig8 fig9 drift") {
		if share := inkedShare(t, filepath.Join(dir, name+".png")); share < 0.001 {
			t.Errorf("%s.png has data on only %v of its pixels", name, share)
		}
		rows := records(t, contents(t, filepath.Join(dir, name+".csv")))
		for _, field := range rows[len(rows)-1] {
			if field != "" {
				last[name] = append(last[name], number(t, field))
			}
		}
		if rows[0][1] == "x_mm" {
			for _, row := range rows[len(rows)-cells:] {
				radius[name] += math.Hypot(number(t, row[1]), number(t, row[2])) / cells
			}
		}
	}
	// An even spread has a mean radius of 3.33 mm.
	for what, c := range map[string]struct{ got, least, most float64 }{
		"Fig. 2's radius":              {radius["fig2"], 4.6, 5},
		"Fig. 3's radius":              {radius["fig3"], 0, 0.3},
		"Fig. 6's radius":              {radius["fig6"], 3.1, 3.7},
		"Fig. 7's radius":              {radius["fig7"], 0, 0.3},
		"Fig. 4's mean over theory":    {last["fig4"][1] / last["fig4"][2], 0.97, 1},
		"Fig. 4's spread over theory":  {last["fig4"][3] / last["fig4"][4], 0.8, 1.2},
		"Fig. 8's mean over theory":    {last["fig8"][2] / last["fig8"][3], 0.9, 1.1},
		"Fig. 9's second eigenvalue":   {last["fig9"][2], -0.0695, -0.0693},
		"the drift over our closure's": {last["drift"][1] / last["drift"][2], 0.9, 1.1},
		"the drift over the paper's":   {last["drift"][1] / last["drift"][3], 2.4, 3},
	} {
		if !(c.least <= c.got && c.got <= c.most) {
			t.Errorf("%s is %v, not from %v to %v", what, c.got, c.least, c.most)
		}
	}
	if names := listing(t, dir); len(names) != 18 {
		t.Errorf("the folder holds %v", names)
	}
}

func TestFiguresInOtherFormatsAndSeeds(t *testing.T) {
	dir, other := t.TempDir(), t.TempDir()
	output(t, "figures --only fig4 --cells 50 --format svg,pdf", dir)
	if names := listing(t, dir); !slices.Equal(names, []string{"fig4.csv", "fig4.pdf", "fig4.svg"}) {
		t.Fatalf("the folder holds %v", names)
	}
	for name, want := range map[string]string{"fig4.pdf": "%PDF-", "fig4.svg": ">Time, min</text>"} {
		if !strings.Contains(contents(t, filepath.Join(dir, name)), want) {
			t.Errorf("%s lacks %q", name, want)
		}
	}
	for flags, same := range map[string]bool{"--threads 1": true, "--seed 2": false} {
		output(t, "figures --only fig4 --cells 50 --format svg "+flags, other)
		if (contents(t, filepath.Join(dir, "fig4.csv")) == contents(t, filepath.Join(other, "fig4.csv"))) != same {
			t.Errorf("%s: the same data should be %v", flags, same)
		}
	}
}

func TestFiguresThatFailLeaveNothing(t *testing.T) {
	dir := t.TempDir()
	for flags, want := range map[string]string{
		"--only fig5": "fig4, fig6", "--format gif": "--format", "--cells 0": "--cells must be a whole number",
		"--cells 3000000": "at most", "--seed x": "--seed must be", "--threads -1": "--threads must be",
	} {
		refused(t, badInput, want, "figures "+flags, dir)
	}
	refused(t, badInput, "<dir>", "figures")
	refused(t, failure, "cannot make the folder", "figures", file(t, "taken", ""))

	ctx, interrupt := context.WithCancel(context.Background())
	interrupt()
	status := execute(&terminal{ctx, io.Discard, io.Discard}, []string{"figures", dir})
	if names := listing(t, dir); status != failure || len(names) > 0 {
		t.Errorf("after Ctrl+C: status %d, and %v", status, names)
	}
}
