// Package keyfile reads TOML files as people really save them, into a flat
// list of keys and values that remember their lines.
package keyfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"
)

// sizeLimit is the largest file, in bytes.
const sizeLimit = 1 << 20

// An Entry is one "key = value".
type Entry struct {
	Key   string   // with its table's name: "wave.period"
	Value string   // without quotes
	List  []string // in place of Value, if the value is a list
	Line  int
	Opens bool // it is the first under a heading such as [[step]]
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
	text, err := decode(data)
	if err != nil {
		return nil, err
	}
	if err := checkNesting(text); err != nil {
		return nil, err
	}
	return parse([]byte(greekKey.ReplaceAllString(text, `$1"$2"$3`)))
}

// greekKey finds a bare key such as τ_a, which TOML wants in quotes.
var greekKey = regexp.MustCompile(`(?m)^([ \t]*(?:\w+\.)?|[ \t]*\w+[ \t]*=[ \t]*\{(?:[^"'\n]*,)?[ \t]*)(\p{Greek}[\pL\pN_]*)([ \t]*=)`)

// checkNesting refuses a file with more brackets than any real one, before
// the parser can recurse into each of them.
func checkNesting(text string) error {
	const most = 2000
	if strings.Count(text, "[")+strings.Count(text, "{") > most {
		return fmt.Errorf("the file has more than %d brackets; expected lines such as b = 2", most)
	}
	return nil
}

type reader struct {
	unstable.Parser
	entries []Entry
	counted int // the bytes whose newlines are in line
	line    int
	opening bool
}

func parse(text []byte) ([]Entry, error) {
	r := reader{line: 1}
	r.Reset(text)
	table := ""
	for r.NextExpression() {
		node := r.Expression()
		if node.Kind != unstable.KeyValue {
			table, r.opening = r.key("", node)+".", r.opening || node.Kind == unstable.ArrayTable
			if len(table) > 100 {
				return nil, Entry{Line: r.line}.Fault(errors.New("this table's name is too long"))
			}
		} else if err := r.add(table, node); err != nil {
			return nil, err
		}
	}
	if err := r.Error(); err != nil {
		return nil, r.syntaxError(err)
	}
	return r.entries, nil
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
	case len(e.Key) > 200:
		return e.Fault(errors.New("this key is too long"))
	case value.Kind == unstable.Array:
		e.List = []string{}
		for it := value.Children(); it.Next(); {
			if kind := it.Node().Kind; kind == unstable.Array || kind == unstable.InlineTable {
				return e.Fault(fmt.Errorf("%q has a list or a table within a list", e.Key))
			}
			e.List = append(e.List, string(it.Node().Data))
		}
		r.keep(e)
	case value.Kind == unstable.InlineTable:
		for it := value.Children(); it.Next(); {
			if err := r.add(e.Key+".", it.Node()); err != nil {
				return err
			}
		}
	default:
		e.Value = string(value.Data)
		r.keep(e)
	}
	return nil
}

func (r *reader) keep(e Entry) {
	e.Opens, r.opening = r.opening, false
	r.entries = append(r.entries, e)
}

// remedies pair the slips that people make with what to do about them.
var remedies = []struct {
	slip   *regexp.Regexp
	remedy string
}{
	{regexp.MustCompile(`\{.*\p{Greek}`), "spell the key out, as in tau_a"},
	{regexp.MustCompile(`[“”„‘’«»]`), `use straight quotes ("), not curly ones`},
	{regexp.MustCompile(`=\s*[+-]?\d+,\d`), "write a decimal point, not a comma, and no thousands marks"},
	{regexp.MustCompile(`=\s*[+-]?\.\d`), "write a 0 before the decimal point"},
	{regexp.MustCompile(`=\s*[−–]`), "write the minus sign as -"},
	{regexp.MustCompile(`=\s*[+-]?[\d.]+\s*[\pL/]`), "write the number without its unit"},
	{regexp.MustCompile(`=\s*\pL`), `put the word in quotes, as in signal = "wave"`},
	{regexp.MustCompile(`=\s*(#|$)`), "the value is missing"},
	{regexp.MustCompile(`^[^=\[]*$`), "write key = value, and start a comment with #"},
}

func (r *reader) syntaxError(err error) error {
	var syntax *unstable.ParserError
	if !errors.As(err, &syntax) {
		return err
	}
	// The highlight is a part of the text, so their capacities end together.
	r.seek(min(cap(r.Data())-cap(syntax.Highlight), len(r.Data())))
	line := strings.TrimSpace(strings.SplitN(string(r.Data()), "\n", r.line+1)[r.line-1])
	remedy := syntax.Message
	for _, known := range remedies {
		if line != "" && known.slip.MatchString(line) {
			remedy = known.remedy
			break
		}
	}
	return Entry{Line: r.line}.Fault(fmt.Errorf("cannot read %.60q: %.100s", line, remedy))
}
