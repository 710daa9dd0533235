package files

import (
	"os"

	"pitchline/assets/language"
	"pitchline/model/text"
	"pitchline/ui/internal/dialog"
	"pitchline/ui/internal/output/export"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/storage/textfile"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/list"
)

// Export lists the formats. The server is nil at the user's own computer.
func Export(env screen.Env, server *Server) screen.Screen {
	menu := &dialog.Menu{Name: text.New("Export"), Verb: "export", Filter: &list.Filter{}, Leave: env.Back}
	menu.Rows = func(area canvas.Area) (rows []list.Row) {
		for _, format := range export.Formats() {
			if !menu.Filter.Keeps(format.Name + " " + area.Say(format.About)) {
				continue
			}
			rows = append(rows, list.Row{Text: text.Join("", area.Padded(canvas.Plain(format.Name), 6), format.About), Choose: func() {
				if format.Name == "code" {
					env.Post(screen.Open{Tool: screen.Share})
				} else {
					env.Post(screen.Push{Screen: ExportAs(env, server, format, area.Theme().Printer.Language)})
				}
			}})
		}
		return list.OrNoMatch(rows)
	}
	return menu
}

// ExportAs asks where to write a format, or says how to fetch it from the server.
func ExportAs(env screen.Env, server *Server, format export.Format, lang *language.Language) screen.Screen {
	if server != nil {
		return server.exportPage(env.Doc, format)
	}
	return askWhereToExport(env, format, lang)
}

func exportTitle(format export.Format) text.Text {
	if format.Name == export.Card().Name {
		return text.New("Export the card")
	}
	return text.New("Export {format}", text.Verbatim(format.Name))
}

func askWhereToExport(env screen.Env, format export.Format, lang *language.Language) screen.Screen {
	ending := format.Ending()
	return &dialog.Ask{
		Env: env, Name: exportTitle(format), Verb: "write", Intro: text.New("Type a name for the file."),
		Questions: []dialog.Question{dialog.NewSuggestion(text.New("File"), format.FileName(fileStem(env.Doc)), longestPath)},
		Submit: func(answers []string) error {
			path, err := env.Doc.Store.Path(answers[0], ending)
			if err != nil {
				return err
			}
			if _, err := os.Lstat(path); err != nil {
				return writeExport(env, format, lang, path)
			}
			dialog.Confirm(env, text.New("{file} exists.", text.Verbatim(path)), "Yes, replace it", func() { env.Report(writeExport(env, format, lang, path)) })
			return nil
		},
	}
}

func writeExport(env screen.Env, format export.Format, lang *language.Language, path string) error {
	format.Stand = env.Stand
	content, err := format.Render(env.Doc.Result(), lang)
	if err != nil {
		return err
	}
	if err := textfile.Write(path, content, textfile.Options{}); err != nil {
		return err
	}
	env.Post(screen.Home{})
	env.Say(text.Join(" ", text.New("Wrote {file}.", text.Verbatim(path)), format.Warning(env.Doc.Result())))
	return nil
}
