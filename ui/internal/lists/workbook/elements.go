package workbook

import (
	"cmp"
	"encoding/xml"
	"io"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"pitchline/model/text"
)

// encoding/xml holds a whole token and every open element in memory, so both are limited.
const longestToken, deepestElement = 1 << 20, 100

var errOversized = text.Error("a text is too long or nested too deeply")

// newDecoder reads UTF-8, and UTF-16 by its byte-order mark. A workbook may use no other encoding.
func newDecoder(part io.Reader) *xml.Decoder {
	decoder := xml.NewDecoder(decoded(part))
	decoder.CharsetReader = func(_ string, same io.Reader) (io.Reader, error) { return same, nil }
	return decoder
}

func decoded(part io.Reader) io.Reader {
	return transform.NewReader(part, unicode.BOMOverride(transform.Nop))
}

// elements walks a part that is too large to decode at once. Names are compared without their
// namespace, in which strict and transitional workbooks differ. The first error ends the walk.
type elements struct {
	decoder *xml.Decoder
	source  *io.LimitedReader
	depth   int // of the innermost open element; the root's is 1
	err     error
}

// openRoot starts inside the part's root element.
func openRoot(part io.Reader) *elements {
	source := &io.LimitedReader{R: part}
	x := &elements{decoder: newDecoder(source), source: source}
	x.child(0)
	return x
}

func (x *elements) token() xml.Token {
	x.source.N = longestToken
	token, err := x.decoder.Token()
	switch token.(type) {
	case xml.StartElement:
		x.depth++
	case xml.EndElement:
		x.depth--
	}
	if x.source.N == 0 || x.depth > deepestElement {
		err = errOversized
	}
	x.err = err
	return token
}

// child opens the next child of the element at a depth, skipping what is left of the one before.
func (x *elements) child(depth int) (xml.StartElement, bool) {
	for x.err == nil && x.depth >= depth {
		if start, ok := x.token().(xml.StartElement); ok && x.depth == depth+1 {
			return start, true
		}
	}
	return xml.StartElement{}, false
}

// children yields those of the element that was just opened.
func (x *elements) children(yield func(xml.StartElement) bool) {
	for depth := x.depth; ; {
		if start, ok := x.child(depth); !ok || !yield(start) {
			return
		}
	}
}

// appendText appends the text of the element that was just opened.
func (x *elements) appendText(to []byte) []byte {
	for depth := x.depth; x.err == nil && x.depth >= depth; {
		if letters, ok := x.token().(xml.CharData); ok {
			to = append(to, letters...)
		}
		if len(to) > longestToken {
			x.err = cmp.Or(x.err, errOversized)
		}
	}
	return to
}

// appendRichText joins the runs of a text, without their phonetic guides.
func (x *elements) appendRichText(to []byte) []byte {
	for child := range x.children {
		switch child.Name.Local {
		case "t":
			to = x.appendText(to)
		case "r":
			to = x.appendRichText(to)
		}
	}
	return to
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name && a.Name.Space == "" {
			return strings.TrimSpace(a.Value)
		}
	}
	return ""
}

func isTrue(value string) bool { return value == "1" || value == "true" }

// whole gives 0 for what is not a count.
func whole(digits string) int {
	if digits == "" {
		return 0 // spares an error's allocation
	}
	number, _ := strconv.ParseInt(digits, 10, 32)
	return max(int(number), 0)
}

// escapedLetters is how a workbook holds what XML cannot, in units of UTF-16 such as _x000D_.
var escapedLetters = regexp.MustCompile(`(?:_x[0-9A-Fa-f]{4}_)+`)

func unescape(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return escapedLetters.ReplaceAllStringFunc(text, func(escaped string) string {
		var codes []uint16
		for ; escaped != ""; escaped = escaped[len("_x000D_"):] {
			code, _ := strconv.ParseUint(escaped[2:6], 16, 16) // the pattern admits only hex digits
			codes = append(codes, uint16(code))
		}
		return string(utf16.Decode(codes))
	})
}
