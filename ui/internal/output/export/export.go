// Package export writes a drive in the formats that leave the program.
package export

import (
	"strings"

	"pitchline/assets/language"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/output/drawing"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/storage/designfile"
	"pitchline/ui/internal/storage/stand"
)

// Format is a kind of file. Its name is the file's ending, except for the Card's.
type Format struct {
	Name  string
	About text.Text
	// Stand gives a PDF its letterhead. It may be nil.
	Stand *stand.Stand

	write   func(*model.Result, *language.Language) ([]byte, error)
	typeset func(*model.Result, *language.Language, *stand.Stand) (*paper, error) // of a PDF, in place of write
}

// Render gives the file's content.
func (f Format) Render(r *model.Result, lang *language.Language) ([]byte, error) {
	if f.typeset != nil {
		return printed(f.typeset(r, lang, f.Stand))
	}
	return f.write(r, lang)
}

func sure(render func(*model.Result, *language.Language) []byte) func(*model.Result, *language.Language) ([]byte, error) {
	return func(r *model.Result, lang *language.Language) ([]byte, error) { return render(r, lang), nil }
}

// Formats lists the formats.
func Formats() []Format {
	return []Format{
		Sheet(),
		{Name: "dxf", About: text.New("drawing for CAD, 1:1 in mm"), write: sure(drawing.DXF)},
		{Name: "svg", About: text.New("drawing"), write: sure(drawing.SVG)},
		{Name: "csv", About: text.New("parts list"), write: ofOneDrive(Order.csv)},
		{Name: "xlsx", About: text.New("parts list for Excel"), write: ofOneDrive(Order.workbook)},
		{Name: "txt", About: text.New("report as plain text"), write: sure(plainText)},
		Card(),
		{Name: "toml", About: text.New("the design, to open again"), write: sure(designFile)},
		{Name: "code", About: text.New("share code"), write: sure(shareCode)},
	}
}

// Sheet is the calculation sheet.
func Sheet() Format {
	return Format{Name: "pdf", About: text.New("calculation sheet"), typeset: typeset}
}

const cardName = "card"

// Card is the fitter's card.
func Card() Format {
	return Format{Name: cardName, About: text.New("fitter's card, a PDF to hang on the machine"), typeset: typesetCard}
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
	return Format{}, text.Error("format: {name} is not known; end the file's name in one of {formats}, or give --format", text.Terms{
		"name": text.Quoted(name, 20), "formats": text.Verbatim(strings.Join(Names(), ", ")),
	})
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
