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

// Format is a kind of file. Its name is the file's ending, except for the Card's.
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
		Card(),
		{"toml", text.New("the design, to open again"), sure(designFile)},
		{"code", text.New("share code"), sure(shareCode)},
	}
}

const cardName = "card"

// Card is the fitter's card.
func Card() Format {
	return Format{cardName, text.New("fitter's card, a PDF to hang on the machine"), fittersCard}
}

// Ending is that of the format's files, with its dot.
func (f Format) Ending() string {
	if f.Name == cardName {
		return ".pdf"
	}
	return "." + f.Name
}

// ShortFileName is a file's name for a command that must fit one line.
func (f Format) ShortFileName() string {
	if f.Name == cardName {
		return cardName + f.Ending()
	}
	return "drive" + f.Ending()
}

// IsPartsList reports whether the format holds the parts alone.
func (f Format) IsPartsList() bool { return f.Name == "csv" || f.Name == "xlsx" }

// FileName suggests a name for a design's file.
func (f Format) FileName(stem string) string {
	switch {
	case f.IsPartsList():
		stem += "-parts"
	case f.Name == cardName:
		stem += "-card"
	}
	return stem + f.Ending()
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
