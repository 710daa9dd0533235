package workbook

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"fmt"
	"io"
	"path"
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
		return archive{}, text.Error("this is not a workbook; save it as an Excel workbook (.xlsx) or as CSV")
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

// part trusts the stated size, since package zip fails a part that outgrows it.
func (a archive) part(name string, largest uint64) (io.Reader, error) {
	for _, file := range a.File {
		if !strings.EqualFold(strings.ReplaceAll(file.Name, `\`, "/"), name) {
			continue
		}
		if file.UncompressedSize64 > largest {
			return nil, text.Error("the workbook is too large: {part} unpacks to more than {size} MB; split it, or save it as CSV", text.Terms{
				"part": text.Verbatim(strconv.Quote(name)), "size": text.Count(largest >> 20),
			})
		}
		return file.Open()
	}
	return nil, text.Error("this is not an .xlsx workbook, as it lacks {part}; save it as an Excel workbook (.xlsx) or as CSV",
		text.Verbatim(strconv.Quote(name)))
}

func decode[T any](a archive, name string) (decoded T, err error) {
	part, err := a.part(name, largestIndex)
	if err != nil {
		return decoded, err
	}
	if err := xml.NewDecoder(part).Decode(&decoded); err != nil {
		return decoded, damaged(err)
	}
	return decoded, nil
}

// index is what a workbook says about itself.
type index struct {
	Properties struct {
		Date1904 bool `xml:"date1904,attr"`
	} `xml:"workbookPr"`
	Calculation struct {
		Pending bool `xml:"fullCalcOnLoad,attr"`
	} `xml:"calcPr"`
	Sheets []struct {
		Name  string `xml:"name,attr"`
		State string `xml:"state,attr"`
		Link  string `xml:"id,attr"`
	} `xml:"sheets>sheet"`
}

type links struct {
	All []link `xml:"Relationship"`
}

type link struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

func (l link) path() string {
	if absolute, ok := strings.CutPrefix(l.Target, "/"); ok {
		return absolute
	}
	return path.Join("xl", l.Target)
}

// sheetPath finds a sheet by its name, or the first visible one. Charts are no sheets.
func (x index) sheetPath(parts links, name string) (string, error) {
	paths := map[string]string{}
	for _, l := range parts.All {
		if path.Base(l.Type) == "worksheet" {
			paths[l.ID] = l.path()
		}
	}
	var names []string
	for _, sheet := range x.Sheets {
		if paths[sheet.Link] == "" {
			continue
		}
		if name == "" && isVisible(sheet.State) || strings.EqualFold(name, sheet.Name) {
			return paths[sheet.Link], nil
		}
		names = append(names, fmt.Sprintf("%q", sheet.Name))
	}
	if name == "" {
		return "", text.Error("the workbook has no visible sheet")
	}
	return "", text.Error("sheet: the workbook has no {name}; it has {sheets}", text.Terms{
		"name": text.Verbatim(strconv.Quote(name)), "sheets": text.Verbatim(strings.Join(names, ", ")),
	})
}
