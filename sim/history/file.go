package history

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io"

	"dictyscope/sim"
)

// A saved run is a header, the script, the state and a CRC-32C of all three.
type header struct {
	Magic    [8]byte
	Format   uint32
	Numerics uint32
	Script   uint64 // bytes
	State    uint64
}

const (
	format       = 1
	headerSize   = 32
	checksumSize = 4

	// The largest legal run has about 1 GB of state.
	mostScript, mostState = 64 << 20, 1500 << 20
)

var (
	magic      = [8]byte{0x89, 'D', 'I', 'C', 'T', 'Y', '\r', '\n'}
	castagnoli = crc32.MakeTable(crc32.Castagnoli)
)

// IsSaved reports whether the file begins as a saved run does.
func IsSaved(file io.ReaderAt) bool {
	var start [len(magic)]byte
	_, err := file.ReadAt(start[:], 0)
	return err == nil && start == magic
}

type counter uint64

func (c *counter) Write(p []byte) (int, error) {
	*c += counter(len(p))
	return len(p), nil
}

type lineCounter int

func (c *lineCounter) Write(p []byte) (int, error) {
	*c += lineCounter(bytes.Count(p, []byte("\n")))
	return len(p), nil
}

func (r *Run) stateSize() (size counter) {
	_ = r.WriteState(&size) // a counter cannot fail
	return size
}

// Save writes the run as it stands, after finishing any step that is under way.
// The same run always gives the same bytes.
func (r *Run) Save(to io.Writer) error {
	r.finishStep()
	script, sum := r.script(), crc32.New(castagnoli)
	if len(script) > mostScript {
		return errors.New("the run has too many changes to be saved")
	}
	buffer := bufio.NewWriterSize(io.MultiWriter(to, sum), 1<<16)
	// The buffer keeps its first error for Flush.
	_ = binary.Write(buffer, binary.LittleEndian, header{magic, format, r.numerics, uint64(len(script)), uint64(r.stateSize())})
	_, _ = buffer.Write(script)
	_ = r.WriteState(buffer)
	if err := buffer.Flush(); err != nil {
		return err
	}
	return binary.Write(to, binary.LittleEndian, sum.Sum32())
}

// Load reads a saved run of that many bytes. It checks the whole file before it sets aside room for the cells.
func Load(file io.ReaderAt, size int64, threads int) (*Run, error) {
	h, err := readHeader(file, size)
	if err != nil {
		return nil, err
	}
	sum := crc32.New(castagnoli)
	if _, err := io.Copy(sum, io.NewSectionReader(file, 0, size-checksumSize)); err != nil {
		return nil, err
	}
	var stored uint32
	if err := binary.Read(io.NewSectionReader(file, size-checksumSize, checksumSize), binary.LittleEndian, &stored); err != nil {
		return nil, err
	}
	if stored != sum.Sum32() {
		return nil, corrupt(errors.New("its checksum does not match"))
	}

	var lines lineCounter
	if _, err := io.Copy(&lines, io.NewSectionReader(file, headerSize, int64(h.Script))); err != nil {
		return nil, err
	}
	if lines > 1+mostChanges {
		return nil, corrupt(fmt.Errorf("it has over %d changes", mostChanges))
	}

	r := &Run{threads: threads, numerics: h.Numerics}
	now, err := r.readScript(io.NewSectionReader(file, headerSize, int64(h.Script)))
	if err != nil {
		// The checksum held, so this is what was written.
		return nil, fmt.Errorf("the saved run is from a newer dictyscope, or corrupt: %w", err)
	}
	state := io.NewSectionReader(file, headerSize+int64(h.Script), int64(h.State))
	if r.World, err = sim.Restore(now, threads, bufio.NewReaderSize(state, 1<<16), state.Size()); err != nil {
		return nil, corrupt(err)
	}
	if r.made > 0 && r.changes[r.made-1].step > r.Step() {
		return nil, corrupt(errors.New("it has a change after its end"))
	}
	return r, nil
}

func corrupt(cause error) error {
	return fmt.Errorf("the saved run is corrupt: %w; use another copy", cause)
}

func readHeader(file io.ReaderAt, size int64) (h header, err error) {
	var raw [headerSize]byte
	n, err := file.ReadAt(raw[:], 0)
	if err != nil && !errors.Is(err, io.EOF) {
		return h, err
	}
	_, _ = binary.Decode(raw[:], binary.LittleEndian, &h) // the sizes agree
	whole := int64(headerSize + h.Script + h.State + checksumSize)
	switch {
	case !bytes.HasPrefix(magic[:], raw[:min(n, len(magic))]):
		return h, errors.New("this is not a saved run; if it holds settings, name it .toml")
	case n < headerSize:
		return h, fmt.Errorf("the saved run is cut off after %d bytes; copy it again", n)
	case h.Format > format:
		return h, fmt.Errorf("the saved run has format %d, which is newer than this program reads; get a newer dictyscope", h.Format)
	case h.Script > mostScript || h.State > mostState || size > mostScript+mostState:
		return h, errors.New("the saved run is too large to be one, or corrupt")
	case size < whole:
		return h, fmt.Errorf("the saved run is cut off after %d of %d bytes; copy it again", size, whole)
	case size > whole:
		return h, corrupt(fmt.Errorf("it is too large: %d bytes, not %d", size, whole))
	}
	return h, nil
}
