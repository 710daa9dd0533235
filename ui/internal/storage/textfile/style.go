package textfile

import (
	"bytes"
	"cmp"
	"io"
	"os"

	"golang.org/x/text/encoding"
)

// Style is what reading takes off a file: UTF-16 or UTF-32, the byte-order mark and CRLF.
type Style struct {
	encoding         encoding.Encoding
	hasMark, hasCRLF bool
}

// StyleOf looks at the top of a file. One that is missing or is a pipe counts as plain UTF-8.
func StyleOf(path string) Style {
	var head []byte
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
		if file, err := os.Open(path); err == nil {
			head, _ = io.ReadAll(io.LimitReader(file, 64<<10))
			_ = file.Close() // it was only read
		}
	}
	found := cmp.Or(wideEncoding(head), encoding.Nop)
	head, _ = found.NewDecoder().Bytes(head) // a broken character is replaced
	return Style{found, bytes.HasPrefix(head, []byte(Mark)), bytes.Contains(head, []byte("\r\n"))}
}

// File gives a whole file's content in this style.
func (s Style) File(content []byte) []byte {
	if s.hasMark {
		content = append([]byte(Mark), content...)
	}
	return s.Lines(content)
}

// Lines gives lines that can be added to a file of this style.
func (s Style) Lines(content []byte) []byte {
	if s.hasCRLF {
		content = bytes.ReplaceAll(content, []byte("\n"), []byte("\r\n"))
	}
	content, _ = s.encoding.NewEncoder().Bytes(content) // each of the encodings has every character
	return content
}
