// Package textfile reads text as editors and spreadsheets save it, and writes files atomically.
package textfile

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"

	"pitchline/model/text"
)

// Mark is the byte-order mark, by which a spreadsheet recognises UTF-8.
const Mark = "\ufeff"

// largest is the size in bytes of the largest design or sheet.
const largest = 1 << 20

// NewReader gives the text as UTF-8 with "\n" line ends. plain reports that its start was
// UTF-8 without a mark.
func NewReader(source io.Reader) (decoded io.Reader, plain bool, err error) {
	const sniffed = 64 << 10
	buffered := bufio.NewReaderSize(source, sniffed)
	head, err := buffered.Peek(sniffed)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, false, Cause(err)
	}
	starts := func(prefix string) bool { return bytes.HasPrefix(head, []byte(prefix)) }
	decoded = buffered
	switch wide := wideEncoding(head); {
	case starts("PK\x03\x04"), starts("\xd0\xcf\x11\xe0"):
		return nil, false, text.Error("is a workbook or an archive, not text; save it as CSV or plain text")
	case wide != nil:
		decoded = transform.NewReader(buffered, wide.NewDecoder())
	case bytes.IndexByte(head[:min(len(head), 512)], 0) >= 0, starts("\x1f\x8b"), starts("%PDF"):
		return nil, false, text.Error("is not a text file")
	default:
		plain = !starts(Mark) && utf8.Valid(head[:bytes.LastIndexByte(head, '\n')+1])
	}
	return transform.NewReader(decoded, &normaliser{}), plain, nil
}

// wideEncoding knows UTF-16 by its mark, or by the zero half of each ASCII character. To it, the mark is a character like any other.
func wideEncoding(head []byte) encoding.Encoding {
	var zeros [2]int
	head = head[:min(len(head), 512)]
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch start := string(head[:min(len(head), 4)]); {
	case start == "\xff\xfe\x00\x00":
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case start == "\x00\x00\xfe\xff":
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(head, []byte("\xfe\xff")), zeros[0] > len(head)/4 && zeros[1] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(head, []byte("\xff\xfe")), zeros[1] > len(head)/4 && zeros[0] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	}
	return nil
}

// normaliser reads a byte that is not UTF-8 as Windows-1252. Deciding byte by byte lets a file
// stream although its first umlaut may come on the last line.
type normaliser struct {
	transform.NopResetter
	afterReturn bool
}

func (n *normaliser) Transform(dst, src []byte, atEOF bool) (written, read int, err error) {
	const endOfFile = 0x1a // DOS programs end a file with Ctrl+Z
	for read < len(src) {
		if len(dst)-written < utf8.UTFMax {
			return written, read, transform.ErrShortDst
		}
		char, size := utf8.DecodeRune(src[read:])
		if char == utf8.RuneError && size == 1 {
			if !atEOF && !utf8.FullRune(src[read:]) {
				return written, read, transform.ErrShortSrc
			}
			char = charmap.Windows1252.DecodeByte(src[read])
		}
		switch {
		case char == '\r' && n.afterReturn, char == '\n' && n.afterReturn, char == '\ufeff', char == endOfFile:
		case char == '\r':
			written += utf8.EncodeRune(dst[written:], '\n')
		default:
			written += utf8.EncodeRune(dst[written:], char)
		}
		n.afterReturn, read = char == '\r', read+size
	}
	return written, read, nil
}

// ReadAll decodes a design or a sheet.
func ReadAll(source io.Reader) (string, error) {
	raw, err := io.ReadAll(io.LimitReader(source, largest+1))
	if err != nil {
		return "", Cause(err)
	}
	if len(raw) > largest {
		return "", text.Error("is larger than 1 MB, the limit for a design or a sheet")
	}
	reader, _, err := NewReader(bytes.NewReader(raw))
	if err != nil {
		return "", err
	}
	content, err := io.ReadAll(reader)
	return string(content), err
}

// Read is ReadAll for a file. The error names the file.
func Read(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", text.At(text.Verbatim(path), Cause(err))
	}
	defer func() { _ = file.Close() }()
	content, err := ReadAll(file)
	if err != nil {
		return "", text.At(text.Verbatim(path), err)
	}
	return content, nil
}

// Cause strips the system call and the path from a file error.
func Cause(err error) error {
	var onPath *fs.PathError
	var onLink *os.LinkError
	switch {
	case errors.As(err, &onPath):
		return onPath.Err
	case errors.As(err, &onLink):
		return onLink.Err
	}
	return err
}
