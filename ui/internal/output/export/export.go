// Package export writes a drive in the formats that leave the program.
package export

import (
	"fmt"
	"strings"

	"pitchline/model"
	"pitchline/ui/internal/designfile"
	"pitchline/ui/internal/output/drawing"
	"pitchline/ui/internal/output/report"
)

// Format is a kind of file. Its name is the file's ending.
type Format struct {
	Name, About string
	Render      func(*model.Result) ([]byte, error)
}

func sure(render func(*model.Result) []byte) func(*model.Result) ([]byte, error) {
	return func(r *model.Result) ([]byte, error) { return render(r), nil }
}

// Formats lists the formats.
func Formats() []Format {
	return []Format{
		{"pdf", "calculation sheet", calculationSheet},
		{"dxf", "drawing for CAD, 1:1 in mm", sure(drawing.DXF)},
		{"svg", "drawing", sure(drawing.SVG)},
		{"txt", "report as plain text", sure(plainText)},
		{"toml", "the design, to open again", sure(func(r *model.Result) []byte { return designfile.TOML(r.Design) })},
		{"code", "share code", sure(func(r *model.Result) []byte { return []byte(designfile.Code(r.Design) + "\n") })},
	}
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
	return Format{}, fmt.Errorf("format: %.20q is not known; end the file's name in one of %s, or give --format", name, strings.Join(Names(), ", "))
}

func plainText(r *model.Result) []byte {
	page := report.Page{Width: 80}
	page.Result(r)
	return []byte(page.String())
}
