package movie

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"io"
	"os/exec"
	"runtime"
	"strconv"
	"strings"
)

const getFFmpeg = `"sudo apt install ffmpeg" on Linux, "brew install ffmpeg" on macOS or "winget install ffmpeg" on Windows`

// CanMP4 says why no MP4 can be made here, and how to mend that, or returns nil.
func CanMP4() error {
	if runtime.GOOS == "js" {
		return errors.New("MP4 needs the desktop program")
	}
	list, err := ffmpeg("-encoders").Output()
	if _, broken := errors.AsType[*exec.ExitError](err); broken || (err == nil && !bytes.Contains(list, []byte("libx264"))) {
		return errors.New("MP4 needs an ffmpeg with libx264, and the one on the PATH fails or lacks it. Get one with " + getFFmpeg)
	} else if err != nil {
		return errors.New("MP4 needs ffmpeg, which is not on the PATH. Get it with " + getFFmpeg)
	}
	return nil
}

func ffmpeg(args ...string) *exec.Cmd {
	cmd := exec.Command("ffmpeg", append([]string{"-hide_banner", "-v", "error"}, args...)...)
	// Ctrl+C must not reach it: it is to finish the frames that it has been given.
	cmd.SysProcAttr = apart()
	return cmd
}

// mp4 pipes frames to ffmpeg. H.264 in yuv420p with the index at the front is
// what PowerPoint, Keynote and browsers all play.
type mp4 struct {
	cmd        *exec.Cmd
	frames     io.WriteCloser
	complaints firstBytes
}

// firstBytes keeps the start of what is written to it.
type firstBytes []byte

func (f *firstBytes) Write(p []byte) (int, error) {
	*f = append(*f, p[:min(len(p), 1000-len(*f))]...)
	return len(p), nil
}

func newMP4(s Spec, path string) (encoder, error) {
	m := &mp4{cmd: ffmpeg(
		"-xerror", "-f", "rawvideo", "-pix_fmt", "rgba", "-s", fmt.Sprintf("%dx%d", s.Size.X, s.Size.Y), "-framerate", strconv.Itoa(s.FPS), "-i", "pipe:0",
		// Unless the color matrix is named and tagged, players guess, and the states change hue.
		"-vf", "scale=out_color_matrix=bt709:out_range=tv", "-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc", "bt709", "-color_range", "tv",
		"-c:v", "libx264", "-pix_fmt", "yuv420p", "-preset", "veryfast", "-crf", "22", "-movflags", "+faststart",
		"-metadata", "comment="+s.Note, "-metadata", "title="+s.Title,
		"-f", "mp4", "-y", "file:"+path,
	)}
	m.cmd.Stderr = &m.complaints
	var err error
	if m.frames, err = m.cmd.StdinPipe(); err == nil {
		err = m.cmd.Start()
	}
	if err != nil {
		return nil, fmt.Errorf("cannot start ffmpeg: %w", err)
	}
	return m, nil
}

func (m *mp4) add(frame *image.RGBA) error {
	if _, err := m.frames.Write(frame.Pix); err != nil {
		if why := m.finish(); why != nil {
			return why
		}
		return errors.New("ffmpeg stopped early")
	}
	return nil
}

// finish takes any complaint for a failure, since ffmpeg may exit with 0 on a full disk.
func (m *mp4) finish() error {
	_ = m.frames.Close()
	err := m.cmd.Wait()
	if complaint, _, _ := strings.Cut(strings.TrimSpace(string(m.complaints)), "\n"); complaint != "" {
		return errors.New("ffmpeg failed: " + strings.TrimSpace(complaint))
	} else if err != nil {
		return fmt.Errorf("ffmpeg failed: %w", err)
	}
	return nil
}

func (m *mp4) abandon() {
	if m.cmd.ProcessState == nil {
		_, _ = m.cmd.Process.Kill(), m.finish()
	}
}
