package scenario_test

import (
	"strings"
	"testing"

	"dictyscope/sim/scenario"
)

func TestAKeyIsRepeatedUnderAnySpelling(t *testing.T) {
	for text, want := range map[string]string{
		"format = 1\nFormat = 1":                     "line 2: format is already set on line 1",
		"tau_a = 1\n\nτₐ = 1":                        "line 3: tau_a is already set on line 1",
		"noise = {rate = 1}\n[Noise]\nRATE = 2":      "line 3: noise.rate is already set on line 1",
		"[wave]\nperiod = 3\n[wave]\n' period ' = 3": "line 4: wave.period is already set on line 2",
	} {
		if _, err := scenario.Read(strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v, want %q", text, err, want)
		}
	}
}
