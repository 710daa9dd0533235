package ui

import (
	"fmt"
	"os"
	"strings"

	"pitchline/ui/internal/designfile"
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
	if a.SSH != "" {
		a.showExportCommand(format)
		return
	}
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

// showExportCommand names the design only if that needs no quotes, which two shells would strip.
func (a *app) showExportCommand(format export.Format) {
	design := designfile.Code(a.design)
	if a.isSaved() && !strings.Contains(a.File.Name, " ") {
		design = a.File.Name
	}
	a.handOut("Export "+format.Name, "The server cannot write to your computer. Run this there, on one line:",
		fmt.Sprintf("%s export %s --format %s -o - > drive.%[3]s", a.SSH, design, format.Name),
		`With PuTTY, use cmd.exe and write "plink -P" for "ssh -p". Saving the design first makes the command shorter.`)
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
