package ui

import (
	"os"

	"pitchline/ui/internal/export"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/textfile"
)

func (a *app) openExport() {
	a.push(&menu{name: "Export", verb: "export", build: func() (rows []row) {
		for _, format := range export.Formats() {
			rows = append(rows, row{text: plaintext.Pad(format.Name, 6) + format.About, choose: func() { a.export(format) }})
		}
		return rows
	}})
}

func (a *app) export(format export.Format) {
	if format.Name == "code" {
		a.openShare()
		return
	}
	ending := "." + format.Name
	a.push(&dialog{
		app: a, name: "Export " + format.Name, verb: "write", intro: "Type a name for the file.",
		questions: []question{{"File", newTextLine(a.fileStem()+ending, longestPath)}},
		submit: func(answers []string) error {
			path, err := a.Store.Path(answers[0], ending)
			if err != nil {
				return err
			}
			if _, err := os.Lstat(path); err != nil {
				return a.writeExport(format, path)
			}
			a.confirm(path+" exists.", "Yes, replace it", func() { a.complain(a.writeExport(format, path)) })
			return nil
		},
	})
}

func (a *app) writeExport(format export.Format, path string) error {
	content, err := format.Render(a.result)
	if err == nil {
		err = textfile.Write(path, content, textfile.Options{})
	}
	if err == nil {
		a.screens = a.screens[:1]
		a.say("Wrote " + path + ".")
	}
	return err
}
