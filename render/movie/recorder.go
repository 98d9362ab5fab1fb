package movie

import (
	"fmt"
	"image"

	"dictyscope/render/dish"
	"dictyscope/render/outfile"
	"dictyscope/render/scene"
)

// buffers is how many frames may wait to be encoded. It is all the memory that a movie takes.
const buffers = 3

// A Recorder draws frames, and encodes them in the background.
type Recorder struct {
	camera  *camera
	encoder encoder
	file    *outfile.File
	path    string
	frames  int

	free, queue chan *image.RGBA
	stopped     chan struct{} // closed when the queue is drained, or on an error
	err         error
}

// Start opens a movie. It draws on that many threads; 0 is every core.
func Start(s Spec, threads int) (*Recorder, error) {
	e, file, err := s.open()
	if err != nil {
		return nil, err
	}
	r := &Recorder{
		camera: newCamera(s.Style, threads), encoder: e, file: file, path: s.Path,
		free: make(chan *image.RGBA, buffers), queue: make(chan *image.RGBA, buffers), stopped: make(chan struct{}),
	}
	for range buffers {
		r.free <- new(image.RGBA)
	}
	go r.encode()
	return r, nil
}

func (r *Recorder) encode() {
	defer close(r.stopped)
	defer func() { // a fault here costs the movie, but not the run
		if cause := recover(); cause != nil {
			r.err = fmt.Errorf("the encoder crashed: %v", cause)
		}
	}()
	for frame := range r.queue {
		if r.err = r.encoder.add(frame); r.err != nil {
			return
		}
		r.free <- frame
	}
}

// Ready reports whether Add would return without waiting for the encoder.
func (r *Recorder) Ready() bool {
	select {
	case <-r.stopped:
		return true
	default:
		return len(r.free) > 0
	}
}

// Add films the sides as they are. It reports false if the encoder has failed; Close then says why.
func (r *Recorder) Add(sides scene.Sides, look dish.Look) bool {
	select {
	case <-r.stopped:
		return false
	case frame := <-r.free:
		shot := r.camera.shoot(sides, look)
		frame.Pix, frame.Stride, frame.Rect = append(frame.Pix[:0], shot.Pix...), shot.Stride, shot.Rect
		r.queue <- frame
		r.frames++
		return true
	}
}

// Frames is the number added so far.
func (r *Recorder) Frames() int { return r.frames }

// Close finishes the movie, which must have a frame, and returns its path.
// With spare set it takes another name rather than replace a file.
func (r *Recorder) Close(spare bool) (string, error) {
	close(r.queue)
	<-r.stopped
	err := r.err
	if err == nil {
		err = r.encoder.finish()
	} else {
		r.encoder.abandon()
	}
	if r.file == nil {
		return r.path, err
	}
	if err != nil {
		r.file.Discard()
		return "", r.file.Fault(err)
	}
	if spare {
		r.file.Spare()
	}
	err = r.file.Commit()
	return r.file.Path, err
}

// Abandon ends the movie and leaves no file.
func (r *Recorder) Abandon() {
	close(r.queue)
	<-r.stopped
	r.encoder.abandon()
	r.file.Discard()
}
