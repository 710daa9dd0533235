// Package export writes a drive in the formats that leave the program.
package export

import (
	"strings"

	"pitchline/assets/language"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/designfile"
	"pitchline/ui/internal/output/drawing"
	"pitchline/ui/internal/output/report"
)

// Format is a kind of file. Its name is the file's ending.
type Format struct {
	Name   string
	About  text.Text
	Render func(*model.Result, *language.Language) ([]byte, error)
}

func sure(render func(*model.Result, *language.Language) []byte) func(*model.Result, *language.Language) ([]byte, error) {
	return func(r *model.Result, lang *language.Language) ([]byte, error) { return render(r, lang), nil }
}

// Formats lists the formats.
func Formats() []Format {
	return []Format{
		{"pdf", text.New("calculation sheet"), calculationSheet},
		{"dxf", text.New("drawing for CAD, 1:1 in mm"), sure(drawing.DXF)},
		{"svg", text.New("drawing"), sure(drawing.SVG)},
		{"csv", text.New("parts list"), partsCSV},
		{"xlsx", text.New("parts list for Excel"), partsWorkbook},
		{"txt", text.New("report as plain text"), sure(plainText)},
		{"toml", text.New("the design, to open again"), sure(designFile)},
		{"code", text.New("share code"), sure(shareCode)},
	}
}

// IsPartsList reports whether the format holds the parts alone.
func (f Format) IsPartsList() bool { return f.Name == "csv" || f.Name == "xlsx" }

// FileName suggests a name for a design's file.
func (f Format) FileName(stem string) string {
	if f.IsPartsList() {
		stem += "-parts"
	}
	return stem + "." + f.Name
}

// Names lists the formats' names.
func Names() (names []string) {
	for _, format := range Formats() {
		names = append(names, format.Name)
	}
	return names
}

// Named finds a format by its name or a file's ending.
func Named(name string) (Format, error) {
	for _, format := range Formats() {
		if strings.EqualFold(format.Name, strings.TrimPrefix(name, ".")) {
			return format, nil
		}
	}
	return Format{}, text.Error("format: {name} is not known; end the file's name in one of {formats}, or give --format",
		text.Quoted(name, 20), text.Verbatim(strings.Join(Names(), ", ")))
}

func designFile(r *model.Result, _ *language.Language) []byte { return designfile.TOML(r.Design) }

func shareCode(r *model.Result, _ *language.Language) []byte {
	return []byte(designfile.Code(r.Design) + "\n")
}

func plainText(r *model.Result, lang *language.Language) []byte {
	page := report.Page{Width: 80, Language: lang}
	page.Result(r)
	return []byte(page.String())
}
