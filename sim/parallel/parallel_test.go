package parallel_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"dictyscope/sim/parallel"
)

func Example() {
	squares := make([]int, 5)
	team := parallel.NewTeam(2)
	team.Each(len(squares), team.Size(), func(_, i int) { squares[i] = i * i })
	fmt.Println(squares)
	// Output: [0 1 4 9 16]
}

func TestEveryJobRunsOnce(t *testing.T) {
	team := parallel.NewTeam(5)
	for _, count := range []int{0, 1, 4, 161, 10007} {
		runs := make([]int, count)
		team.Each(count, 9, func(_, i int) { runs[i]++ })
		if !slices.Equal(runs, slices.Repeat([]int{1}, count)) {
			t.Errorf("%d jobs: some did not run exactly once", count)
		}
	}
}

func TestAHelpersPanicReachesTheCaller(t *testing.T) {
	defer func() {
		if cause := recover(); !strings.Contains(fmt.Sprint(cause), "planted") {
			t.Errorf("recovered %v", cause)
		}
	}()
	started := make(chan struct{})
	parallel.NewTeam(2).Each(2, 2, func(worker, _ int) {
		if worker == 1 {
			close(started)
			panic("planted")
		}
		<-started
	})
}
