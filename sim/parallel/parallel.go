// Package parallel shares numbered jobs among threads.
package parallel

import (
	"fmt"
	"runtime"
	"runtime/debug"
	"sync"
	"sync/atomic"
)

// A Team runs batches of jobs, one batch at a time. Its goroutines end soon
// after a batch, so it needs no closing.
type Team struct {
	helpers []*helper
	roomy   bool // each worker can have a core
	done    sync.WaitGroup
	busy    atomic.Int32
	shares  []share
	workers int
	bite    int
	job     func(worker, i int)
	fault   atomic.Pointer[error] // of a job that panicked on a helper
}

// A share is the jobs that one worker starts on. Neighboring jobs tend to have
// neighboring memory, which two cores would fight over.
type share struct {
	next atomic.Int64
	end  int
	_    [128]byte
}

type helper struct {
	run   func() // made once, so that starting it allocates nothing
	state atomic.Int32
}

// A helper's states.
const (
	gone = iota
	lingering
	hired
)

// patience is how often a thread polls before it sleeps: some tenths of a
// millisecond. Waking it would take as long, which is more than many a batch.
const patience = 400_000

// await polls while waiting(v) holds, unless threads have to share cores.
func (t *Team) await(v *atomic.Int32, waiting func(int32) bool) {
	for i := 0; t.roomy && i < patience && waiting(v.Load()); i++ { //nolint:revive // polling is all there is to do
	}
}

// NewTeam returns a team of the given size; 0 means one thread a core.
func NewTeam(threads int) *Team {
	if threads <= 0 {
		threads = runtime.GOMAXPROCS(0)
	}
	t := &Team{shares: make([]share, threads), roomy: threads <= runtime.GOMAXPROCS(0)}
	for worker := 1; worker < threads; worker++ {
		h := new(helper)
		h.run = func() { t.help(h, worker) }
		t.helpers = append(t.helpers, h)
	}
	return t
}

// Size is the number of workers.
func (t *Team) Size() int { return len(t.helpers) + 1 }

// Each calls job for every i below count, on at most the given number of
// workers, and waits for all. No two calls at one time have the same worker.
// A job that panics does so in the caller, whichever worker had it.
func (t *Team) Each(count, workers int, job func(worker, i int)) {
	workers = max(1, min(workers, count, t.Size()))
	t.workers, t.job = workers, job
	t.bite = max(1, count/(32*workers))
	for i := range workers {
		t.shares[i].next.Store(int64(i * count / workers))
		t.shares[i].end = (i + 1) * count / workers
	}
	t.done.Add(workers - 1)
	t.busy.Add(int32(workers - 1))
	for _, h := range t.helpers[:workers-1] {
		if h.state.Swap(hired) == gone {
			go h.run()
		}
	}
	t.work(0)
	t.await(&t.busy, func(busy int32) bool { return busy > 0 })
	t.done.Wait()
	if t.fault.Load() != nil {
		panic(*t.fault.Swap(nil))
	}
}

func (t *Team) help(h *helper, worker int) {
	for {
		t.workApart(worker)
		h.state.Store(lingering)
		t.done.Done()
		t.busy.Add(-1)
		t.await(&h.state, func(state int32) bool { return state == lingering })
		if h.state.CompareAndSwap(lingering, gone) {
			return
		}
	}
}

func (t *Team) workApart(worker int) {
	defer func() {
		if cause := recover(); cause != nil {
			fault := fmt.Errorf("%v\n%s", cause, debug.Stack())
			t.fault.Store(&fault)
		}
	}()
	t.work(worker)
}

// work does the worker's own share, and then helps with the others.
func (t *Team) work(worker int) {
	for k := range t.workers {
		s := &t.shares[(worker+k)%t.workers]
		for end := int(s.next.Add(int64(t.bite))); end-t.bite < s.end; end = int(s.next.Add(int64(t.bite))) {
			for i := end - t.bite; i < min(end, s.end); i++ {
				t.job(worker, i)
			}
		}
	}
}
