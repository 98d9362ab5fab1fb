// Package keyfile reads TOML files as people really save them, into a flat
// list of keys and values that remember their lines.
package keyfile

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"
)

// The limits of a file.
const (
	sizeLimit  = 1 << 20 // bytes
	longestKey = 200     // bytes
)

// An Entry is one "key = value".
type Entry struct {
	Key   string   // with its table's name: "wave.period"
	Value string   // without quotes
	List  []string // in place of Value, if the value is a list
	Line  int
	Opens bool // it is the first under a heading of one word, such as [[step]]
}

// Fault says where err arose.
func (e Entry) Fault(err error) error { return fmt.Errorf("line %d: %w", e.Line, err) }

// Read returns the entries of a file, in order. It leaves repeated keys for
// the caller to judge.
func Read(r io.Reader) ([]Entry, error) {
	data, err := io.ReadAll(io.LimitReader(r, sizeLimit+1))
	if err != nil {
		return nil, err
	}
	if len(data) > sizeLimit {
		return nil, errors.New("the file is over the limit of 1 MB")
	}
	text, guessed, err := decode(data)
	if err != nil {
		return nil, err
	}
	if data, err = loosen(text); err != nil {
		return nil, err
	}
	file := reader{line: 1, guessed: guessed}
	file.Reset(data)
	if err := file.parse(); err != nil {
		return nil, file.explain(err, text)
	}
	return file.entries, nil
}

type reader struct {
	unstable.Parser
	guessed bool // the encoding is not certain
	entries []Entry
	counted int // the bytes whose newlines are in line
	line    int
	table   string // with its dot
	opening bool   // nothing has followed the last heading of one word
	owed    int    // the line of that heading, if it was such as [[step]]
}

func (r *reader) parse() (err error) {
	for err == nil && r.NextExpression() {
		if node := r.Expression(); node.Kind == unstable.KeyValue {
			err = r.add(r.table, node)
		} else {
			err = r.heading(node)
		}
	}
	return cmp.Or(err, r.Error(), r.checkOwed())
}

func (r *reader) heading(node *unstable.Node) error {
	name := r.key("", node)
	if r.table = name + "."; len(name) > longestKey {
		return Entry{Line: r.line}.Fault(errors.New("this table's name is too long"))
	} else if strings.Contains(name, ".") {
		return nil
	} else if err := r.checkOwed(); err != nil {
		return err
	}
	if r.opening = true; node.Kind == unstable.ArrayTable {
		r.owed = r.line
	}
	return nil
}

func (r *reader) checkOwed() error {
	if r.owed > 0 {
		return Entry{Line: r.owed}.Fault(errors.New("no key follows this heading; add some, or remove it"))
	}
	return nil
}

// key joins the parts of node's key, and moves r.line to it.
func (r *reader) key(prefix string, node *unstable.Node) string {
	var parts []string
	for it := node.Key(); it.Next(); {
		parts = append(parts, strings.TrimSpace(string(it.Node().Data)))
		r.seek(int(it.Node().Raw.Offset))
	}
	return prefix + strings.Join(parts, ".")
}

func (r *reader) seek(offset int) {
	if offset > r.counted {
		r.line += bytes.Count(r.Data()[r.counted:offset], []byte("\n"))
		r.counted = offset
	}
}

func (r *reader) add(prefix string, node *unstable.Node) error {
	e := Entry{Key: r.key(prefix, node)}
	e.Line = r.line
	switch value := node.Value(); {
	case len(e.Key) > longestKey:
		return e.Fault(errors.New("this key is too long"))
	case value.Kind == unstable.Array:
		e.List = []string{}
		for it := value.Children(); it.Next(); {
			if kind := it.Node().Kind; kind == unstable.Array || kind == unstable.InlineTable {
				return e.Fault(fmt.Errorf("%q has a list or a table within a list", e.Key))
			}
			e.List = append(e.List, string(it.Node().Data))
		}
	case value.Kind == unstable.InlineTable:
		if value.Child() == nil {
			return e.Fault(fmt.Errorf("%q has no keys between its braces; add some, or remove it", e.Key))
		}
		for it := value.Children(); it.Next(); {
			if err := r.add(e.Key+".", it.Node()); err != nil {
				return err
			}
		}
		return nil
	default:
		e.Value = string(value.Data)
	}
	return r.keep(e)
}

func (r *reader) keep(e Entry) error {
	if r.guessed && garbled.MatchString(e.Value+" "+strings.Join(e.List, " ")) {
		return e.Fault(errGarbled)
	}
	e.Opens, r.opening, r.owed = r.opening, false, 0
	r.entries = append(r.entries, e)
	return nil
}
