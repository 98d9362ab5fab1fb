package keyfile

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// These are far beyond any real file, and bound the parser's recursion and memory.
const (
	deepest   = 20     // brackets
	mostMarks = 20_000 // of = , and . outside strings and comments
)

// latex finds a name such as \tau, which TOML would read as a tab and "au".
var latex = regexp.MustCompile(`^\\([bfrte][a-z]|nabla)`)

// loosen rewrites what people mean but TOML forbids: bare keys such as τ_a, and TRUE for true.
// Strings, comments and line ends stay as they are.
func loosen(text string) ([]byte, error) {
	out, depth, marks := make([]byte, 0, len(text)), 0, 0
	for at := 0; at < len(text); {
		token, err := nextToken(text[at:])
		switch token {
		case "[", "{":
			if depth++; depth > deepest {
				err = fmt.Errorf("more than %d brackets are open; expected lines such as b = 2", deepest)
			}
		case "]", "}":
			depth = max(0, depth-1)
		case "=", ",", ".":
			if marks++; marks > mostMarks {
				err = errors.New("the file has far too many keys or values")
			}
		}
		if at += len(token); err != nil {
			return nil, Entry{Line: 1 + strings.Count(text[:at], "\n")}.Fault(err)
		}
		switch first, _ := utf8.DecodeRuneInString(token); {
		case strings.EqualFold(token, "true"), strings.EqualFold(token, "false"):
			token = strings.ToLower(token)
		case inWord(first) && utf8.RuneCountInString(token) < len(token) && endsKey(text[at:]):
			token = `"` + token + `"`
		}
		out = append(out, token...)
	}
	return out, nil
}

func inWord(r rune) bool { return unicode.IsLetter(r) || unicode.IsNumber(r) || r == '_' || r == '-' }

func endsKey(rest string) bool { return strings.HasPrefix(strings.TrimLeft(rest, " \t"), "=") }

// nextToken returns the comment, string, word or single character that text begins with.
func nextToken(text string) (string, error) {
	first, size := utf8.DecodeRuneInString(text)
	switch {
	case first == '#':
		comment, _, _ := strings.Cut(text, "\n")
		return comment, nil
	case first == '"' || first == '\'':
		return quoted(text)
	case inWord(first):
		size = len(text) - len(strings.TrimLeftFunc(text, inWord))
	}
	return text[:size], nil
}

// quoted returns the string that text begins with. One that is never closed is left for the parser to report.
func quoted(text string) (string, error) {
	mark := text[:1]
	if triple := strings.Repeat(mark, 3); strings.HasPrefix(text, triple) {
		mark = triple
	}
	for i := len(mark); i < len(text); i++ {
		switch rest := text[i:]; {
		case len(mark) == 3 && strings.HasPrefix(rest, mark):
			// Quotes just before the closing three belong to the string.
			return text[:len(text)-len(strings.TrimLeft(rest, mark[:1]))], nil
		case len(mark) == 1 && (rest[0] == mark[0] || rest[0] == '\n'):
			return text[:i+1], nil
		case rest[0] == '\\' && mark[0] == '"':
			if latex.MatchString(rest) {
				return text[:i], errors.New(backslashRemedy)
			}
			i++
		}
	}
	return text, nil
}
