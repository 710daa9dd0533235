package workbook

import (
	"bufio"
	"bytes"
	"errors"
	"html"
	"io"
	"regexp"
	"strconv"
	"strings"

	"pitchline/model/text"
)

var errCDATA = text.Error("it has a CDATA section")

// tags walks the plain XML of a sheet without allocating; encoding/xml is too slow for millions of cells.
type tags struct {
	in         *bufio.Reader
	before     []byte // the text between the last tag and this one
	name       []byte // without a namespace
	attributes []byte
	opens      bool
	closes     bool
	err        error
}

func newTags(r io.Reader) *tags { return &tags{in: bufio.NewReaderSize(r, 512<<10)} }

func (t *tags) next() bool {
	text, err := t.in.ReadSlice('<')
	if err != nil {
		if !errors.Is(err, io.EOF) {
			t.err = err
		}
		return false
	}
	t.before = append(t.before[:0], text[:len(text)-1]...)
	tag, err := t.in.ReadSlice('>')
	if err != nil {
		t.err = err
		return false
	}
	if bytes.HasPrefix(tag, []byte("![")) {
		t.err = errCDATA
		return false
	}
	tag, isEnd := bytes.CutPrefix(tag[:len(tag)-1], []byte("/"))
	tag, isEmpty := bytes.CutSuffix(tag, []byte("/"))
	t.opens, t.closes = !isEnd, isEnd || isEmpty
	start, end := 0, 0
	for ; end < len(tag) && tag[end] > ' '; end++ {
		if tag[end] == ':' {
			start = end + 1
		}
	}
	t.name, t.attributes = tag[start:end], tag[end:]
	return true
}

func (t *tags) is(name string) bool { return string(t.name) == name }

// content is the text of the element that this tag closes.
func (t *tags) content() []byte {
	if t.opens {
		return nil
	}
	return t.before
}

func (t *tags) attribute(name string) []byte {
	for rest := t.attributes; ; {
		equals := bytes.IndexByte(rest, '=')
		if equals < 0 {
			return nil
		}
		key, quoted := bytes.TrimSpace(rest[:equals]), bytes.TrimSpace(rest[equals+1:])
		if len(quoted) == 0 {
			return nil
		}
		length := bytes.IndexByte(quoted[1:], quoted[0])
		if length < 0 {
			return nil
		}
		if string(key) == name {
			return quoted[1 : 1+length]
		}
		rest = quoted[length+2:]
	}
}

// richText appends the runs of text up to the end of an element, without their phonetic guides.
func (t *tags) richText(text []byte, element string) []byte {
	phonetic := false
	for (!t.closes || !t.is(element)) && t.next() {
		switch {
		case t.is("rPh"):
			phonetic = !t.closes
		case t.is("t") && !phonetic:
			text = append(text, t.content()...)
		}
	}
	return text
}

// escapedLetter is how a workbook holds a letter that XML cannot, such as _x000D_.
var escapedLetter = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

func unescape(text string) string {
	text = html.UnescapeString(text)
	if !strings.Contains(text, "_x") {
		return text
	}
	return escapedLetter.ReplaceAllStringFunc(text, func(escaped string) string {
		code, _ := strconv.ParseUint(escaped[2:6], 16, 16) // the pattern admits only hex digits
		return string(rune(code))
	})
}
