// Package parallel shares numbered jobs among threads.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// A Team runs batches of jobs, one batch at a time. It keeps no goroutine
// between batches, so it needs no closing.
type Team struct {
	helpers []func() // made once, so that starting one allocates nothing
	done    sync.WaitGroup
	next    atomic.Int64
	count   int
	bite    int
	job     func(worker, i int)
}

// NewTeam returns a team of the given size; 0 means one thread a core.
func NewTeam(threads int) *Team {
	if threads <= 0 {
		threads = runtime.GOMAXPROCS(0)
	}
	t := new(Team)
	for worker := 1; worker < threads; worker++ {
		t.helpers = append(t.helpers, func() {
			defer t.done.Done()
			t.work(worker)
		})
	}
	return t
}

// Size is the number of workers.
func (t *Team) Size() int { return len(t.helpers) + 1 }

// Each calls job for every i below count, on at most the given number of
// workers, and waits for all. No two calls at one time have the same worker.
func (t *Team) Each(count, workers int, job func(worker, i int)) {
	workers = max(1, min(workers, count, t.Size()))
	t.count, t.job = count, job
	t.bite = max(1, count/(32*workers))
	t.next.Store(0)
	t.done.Add(workers - 1)
	for _, helper := range t.helpers[:workers-1] {
		go helper()
	}
	t.work(0)
	t.done.Wait()
}

func (t *Team) work(worker int) {
	for {
		end := int(t.next.Add(int64(t.bite)))
		if end-t.bite >= t.count {
			return
		}
		for i := end - t.bite; i < min(end, t.count); i++ {
			t.job(worker, i)
		}
	}
}
