package ui

import (
	"fmt"
	"os"
	"regexp"
	"strings"

	"pitchline/model/text"
	"pitchline/ui/internal/designfile"
	"pitchline/ui/internal/output/export"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/textfile"
)

func (a *app) openExport() {
	a.push(&menu{name: "Export", verb: "export", build: func() (rows []row) {
		for _, format := range export.Formats() {
			rows = append(rows, row{text: plaintext.Pad(format.Name, 6) + text.Printer{}.Say(format.About), choose: func() { a.export(format) }})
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

func (a *app) showExportCommand(format export.Format) {
	command, expires := a.exportCommand(format.Name)
	advice := `With PuTTY, use cmd.exe and write "plink -P" for "ssh -p".`
	if expires {
		advice += " The command gives the design as it is now, and works for 15 minutes."
	}
	after := []string{advice}
	if a.Store == nil { // quitting from here closes PuTTY's window without another word
		after = append(after, "Nothing is stored for a visitor. This share code keeps the design for good:", designfile.Code(a.design))
	}
	a.handOut("Export "+format.Name, "The server cannot write to your computer. Run this there, on one line:", command, after...)
}

// plainName needs no quotes, which two shells would strip.
var plainName = regexp.MustCompile(`^\w[\w.-]*$`)

// exportCommand gives the plainest command that fits one line, as one that is copied from two
// leaves an empty file.
func (a *app) exportCommand(format string) (command string, expires bool) {
	spelledOut := func(design string) string {
		return fmt.Sprintf("%s export %s --format %s -o - > drive.%[3]s", a.SSH, design, format)
	}
	fits := func(command string) bool { return len(command) < min(a.width, 80) }
	if a.isSaved() && plainName.MatchString(a.File.Name) && fits(spelledOut(a.File.Name)) {
		return spelledOut(a.File.Name), false
	}
	code := designfile.Code(a.design)
	if a.Terminal.NewHandle == nil {
		return spelledOut(code), false
	}
	handle := a.Terminal.NewHandle(code)
	if fits(spelledOut(handle)) {
		return spelledOut(handle), true
	}
	return fmt.Sprintf("%s %s.%s > drive.%[3]s", a.SSH, handle, format), true
}

func (a *app) writeExport(format export.Format, path string) error {
	content, err := format.Render(a.result, nil)
	if err == nil {
		err = textfile.Write(path, content, textfile.Options{})
	}
	if err == nil {
		a.screens = a.screens[:1]
		a.say(strings.TrimSpace("Wrote " + path + ". " + text.Printer{}.Say(format.Warning(a.result))))
	}
	return err
}
