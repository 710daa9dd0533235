// Package files has the screens that open, name, save and export a design.
package files

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"unicode"

	"pitchline/model/text"
	"pitchline/ui/internal/dialog"
	"pitchline/ui/internal/document"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/storage/store"
)

const longestPath = 1000

// fileStem suggests a file name without its ending.
func fileStem(doc *document.Document) string {
	if name := doc.FileName(); name != "" {
		return strings.TrimSuffix(name, ".toml")
	}
	words := strings.FieldsFunc(strings.ToLower(cmp.Or(doc.Design().Name, doc.Source())), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r)
	})
	return cmp.Or(fmt.Sprintf("%.40s", strings.Join(words, "-")), "drive")
}

// Save writes the design to its file. Only one that has none needs a screen.
func Save(env screen.Env) screen.Screen {
	if env.Doc.FileName() == "" {
		return SaveAs(env)
	}
	env.Report(saveTo(env, env.Doc.FileName(), false, func() {}))
	return nil
}

// SaveAs asks for a name. Where nothing is stored, it opens the share code instead.
func SaveAs(env screen.Env) screen.Screen {
	if env.Doc.Store == nil {
		env.Post(screen.Open{Tool: screen.Share})
		env.Say(text.New("Nothing is stored for a visitor. Copy this code to keep the design."))
		return nil
	}
	return &dialog.Ask{
		Env: env, Name: text.New("Save as"), Verb: "save", Intro: text.New("Type a name to save the design under."),
		Questions: []dialog.Question{dialog.NewSuggestion(text.New("Save as"), fileStem(env.Doc), longestPath)},
		Submit:    func(answers []string) error { return saveTo(env, answers[0], false, env.Back) },
	}
}

func saveTo(env screen.Env, name string, replace bool, then func()) error {
	switch err := env.Doc.Save(name, replace); {
	case errors.Is(err, store.ErrExists):
		dialog.Confirm(env, text.New("{file} exists, and holds something other than what you opened or saved here.", text.Verbatim(name)), "Yes, replace it",
			func() { env.Report(saveTo(env, name, true, then)) })
	case err != nil:
		return text.Error("not saved: {cause}. Your work is still here", text.Of(err))
	default:
		then()
		env.Say(text.New("Saved {file}.", text.Verbatim(env.Doc.FileName())))
	}
	return nil
}
