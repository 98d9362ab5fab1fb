package scenario_test

import (
	"fmt"
	"math"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"dictyscope/sim/scenario"
)

func ExampleReadLink() {
	s, err := scenario.ReadLink("https://example.org/dish/#seed=7&b=0")
	fmt.Println(s.Fragment(), err)
	// Output: #format=1&b=0&seed=7 <nil>
}

func TestTheLongestLinkFits(t *testing.T) {
	s := scenario.Default()
	for _, p := range scenario.Params() {
		p.Set(&s, p.Clamp(math.Nextafter(p.Default, math.Inf(1))))
	}
	if got, err := scenario.ReadLink("https://example.org/" + strings.Repeat("a", 2000) + s.Fragment()); err != nil || got != s {
		t.Errorf("%v, reading %s", err, s.Fragment())
	}
}

var sameLinks = []string{
	"#format=1&tau_a=1.5&wave.shape=sine&seed=7",
	"https://example.org/a%20b/index.html?from=mail&x=%#seed=7&wave.shape=sine&tau_a=1.5",
	" HTTP://example.org#FORMAT=1.0&TAU_A=1,5&Wave.Shape=SINE&seed=7&\r\n",
	"file:///dish/index.html#%CF%84_a=1.5%20min&wave%2Eshape=%22sine%22&seed=%37",
	"\ufeffhttps://example.org/#tau_a\u00a0=%C2%A01.5\u200b&wave.shape=%E2%80%9Csine%E2%80%9D&seed=7.0\u200e",
	"#τ_a=0.15e+1&&wave.shape=sine&seed=+7",
}

func TestLinksAsPeoplePassThemOn(t *testing.T) {
	want := scenario.Default()
	want.TauA, want.Wave.Shape, want.Seed = 1.5, scenario.Sine, 7
	for _, link := range sameLinks {
		if got, err := scenario.ReadLink(link); err != nil || got != want || !scenario.IsLink(link) {
			t.Errorf("%q: %v, gives %s", link, err, got.Fragment())
		}
	}
	for _, name := range []string{"aggregation", "#3.toml", "runs/#b=1.toml", `C:\runs\a.dicty`, "http.toml"} {
		if scenario.IsLink(name) {
			t.Errorf("%q is taken for a link", name)
		}
	}
}

var badLinks = map[string]string{
	"https://example.org/mine.toml":         "no settings follow a #",
	"https://example.org/#&":                "no settings follow a #",
	"https://example.org/?x=1&%62=0#seed=2": "b comes after a ?",
	"#format=1&b=0&se":                      `"se" is not KEY=VALUE`,
	"#b%3D0%26seed%3D7":                     "is not KEY=VALUE",
	"#b=1%":                                 "hexadecimal",
	"#%zz=1":                                "hexadecimal",
	"#b=":                                   "-100 to 100",
	"#=1":                                   "unknown key",
	"#b=1#seed=2":                           "-100 to 100",
	"#b=1;seed=2":                           "-100 to 100",
	"#b=%2531":                              `not "%31"`,
	"#b=0&amp;seed=7":                       `unknown key "amp;seed"`,
	"#gama=1":                               `did you mean "gamma"`,
	"#tau_a=1&%CF%84-A=1":                   "set twice",
	"#format=1&Format=1":                    "set twice",
	"#new_key=1&format=2":                   "format 2 is newer",
	"#b=NaN":                                "-100 to 100",
	"#cells=5.000":                          "ambiguous",
	"#cells=5000001":                        "1 to 5000000",
	"#model=walker&walker.bias=0.5&walker.persistence=0.5": "must be below 1",
	"#<img src=x onerror=alert(1)>=1":                      `unknown key "<img src"`,
	"#signal=%1B[2J%0A%FF":                                 `not "\x1b[2J\n`,
	"#tau_a=1,000%0Amin":                                   "ambiguous",
	"#tau_a=-1%0Dmin":                                      "0 to 1000",
	"#format=2%0A":                                         "format 2 is newer",
	"#cells=1" + strings.Repeat(".000", 1000):              "ambiguous",
	"#b=" + strings.Repeat("0", 8192):                      "limit of 8192",
}

func TestBadLinks(t *testing.T) {
	for link, want := range badLinks {
		if _, err := scenario.ReadLink(link); err == nil || !strings.Contains(err.Error(), want) || !fitToShow(err) {
			t.Errorf("%.60q: %.200q, want %q", link, err, want)
		}
	}
}

// fitToShow reports whether a message is one line of modest length that a terminal will not act on.
func fitToShow(err error) bool {
	text := err.Error()
	return len(text) < 1500 && utf8.ValidString(text) && !strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsGraphic(r) })
}

func FuzzReadLink(f *testing.F) {
	for _, link := range sameLinks {
		f.Add(link)
	}
	for link := range badLinks {
		f.Add(link[:min(len(link), 100)])
	}
	f.Fuzz(func(t *testing.T, link string) {
		s, err := scenario.ReadLink(link)
		if err != nil {
			if !fitToShow(err) {
				t.Errorf("unfit message %q", err)
			}
			return
		}
		if again, err := scenario.ReadLink(s.Fragment()); err != nil || again != s {
			t.Errorf("does not survive being written: %v", err)
		}
		if file, err := scenario.Read(strings.NewReader(s.TOML())); err != nil || file != s {
			t.Errorf("a file with the same settings gives others: %v", err)
		}
	})
}
