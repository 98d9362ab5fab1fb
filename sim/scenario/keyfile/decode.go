package keyfile

import (
	"bytes"
	"errors"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// tidy evens out what editors do to line ends and spaces.
var tidy = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\ufeff", "", "\u200b", "", "\u00a0", " ")

// decode turns UTF-8, UTF-16 or Windows-1252 into UTF-8 with plain line ends.
func decode(data []byte) (string, error) {
	data, err := detect(data).NewDecoder().Bytes(data)
	if err != nil || bytes.IndexByte(data, 0) >= 0 {
		return "", errors.New("this is not a text file; save it as plain text, in UTF-8")
	}
	return strings.TrimSuffix(tidy.Replace(string(data)), "\x1a"), nil
}

// detect knows UTF-16 by its byte-order mark, or by the zero half of its first character.
func detect(data []byte) encoding.Encoding {
	switch {
	case len(data) < 2:
	case data[0] == 0xff && data[1] == 0xfe, data[0] != 0 && data[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case data[0] == 0xfe && data[1] == 0xff, data[0] == 0 && data[1] != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	if utf8.Valid(data) {
		return encoding.Nop
	}
	return charmap.Windows1252
}
