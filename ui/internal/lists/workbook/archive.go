package workbook

import (
	"archive/zip"
	"bytes"
	"io"
	"net/url"
	"strconv"
	"strings"

	"pitchline/model/text"
)

// The limits in bytes: of the file, and of its parts when unpacked.
const (
	largestFile    = 50 << 20
	largestSheet   = 600 << 20
	largestStrings = 64 << 20
	largestIndex   = 16 << 20
)

var errNotWorkbook = text.Error("this is not a workbook; save it as an Excel workbook (.xlsx) or as CSV")

func damaged(cause error) error {
	return text.Error("the workbook is damaged ({cause}); open it and save it again", text.Of(cause))
}

// archive is the zip file that a workbook is.
type archive struct{ *zip.Reader }

func openArchive(r io.Reader) (archive, error) {
	head, err := io.ReadAll(io.LimitReader(r, 128))
	switch {
	case err != nil:
		return archive{}, err
	case bytes.HasPrefix(head, []byte(compoundMark)):
		return archive{}, text.Error("this is an old .xls workbook, or one encrypted with a password; save it as an Excel workbook (.xlsx) or as CSV, without a password")
	case Sniff(head) == Unsupported:
		return archive{}, text.Error("this is an OpenDocument file (.ods); save it as an Excel workbook (.xlsx) or as CSV")
	case Sniff(head) == NotWorkbook:
		return archive{}, errNotWorkbook
	}
	content, err := io.ReadAll(io.LimitReader(io.MultiReader(bytes.NewReader(head), r), largestFile+1))
	if err != nil {
		return archive{}, err
	}
	if len(content) > largestFile {
		return archive{}, text.Error("the workbook is larger than {size} MB; split it, or save it as CSV", text.Count(largestFile>>20))
	}
	files, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		return archive{}, damaged(err)
	}
	return archive{files}, nil
}

// find takes a name as a link gives it, which may be escaped as in a URL.
func (a archive) find(name string) *zip.File {
	plain, _ := url.PathUnescape(name)
	for _, file := range a.File {
		if has := strings.TrimPrefix(strings.ReplaceAll(file.Name, `\`, "/"), "/"); strings.EqualFold(has, name) || strings.EqualFold(has, plain) {
			return file
		}
	}
	return nil
}

// part trusts the stated size, since package zip fails a part that outgrows it.
func (a archive) part(name string, largest uint64) (io.Reader, error) {
	file := a.find(name)
	switch {
	case file == nil:
		return nil, text.Error("this is not an .xlsx workbook, as it lacks {part}; save it as an Excel workbook (.xlsx) or as CSV",
			text.Verbatim(strconv.Quote(name)))
	case file.UncompressedSize64 > largest:
		return nil, text.Error("the workbook is too large: {part} unpacks to more than {size} MB; split it, or save it as CSV", text.Terms{
			"part": text.Verbatim(strconv.Quote(name)), "size": text.Count(largest >> 20),
		})
	}
	part, err := file.Open()
	if err != nil {
		return nil, damaged(err)
	}
	return part, nil
}

func decode[T any](a archive, name string) (content T, err error) {
	part, err := a.part(name, largestIndex)
	if err != nil {
		return content, err
	}
	if err := newDecoder(part).Decode(&content); err != nil {
		return content, damaged(err)
	}
	return content, nil
}
