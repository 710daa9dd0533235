package files

import (
	"strings"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/dialog"
	"pitchline/ui/internal/screen"
)

// Notes edits the texts of the design. A line break stands as ¶ while it is edited.
func Notes(env screen.Env) screen.Screen {
	ask := &dialog.Ask{
		Env: env, Name: text.New("Name and notes"), Verb: "done", Escape: dialog.Submits, Intro: text.New("These are printed on the calculation sheet."),
	}
	var inputs []*model.Input[model.Design]
	var shown []string
	for _, in := range model.Inputs() {
		if in.Form == model.ProseForm {
			question := dialog.NewQuestion(in.Title(), strings.ReplaceAll(in.Get(new(env.Doc.Design())), "\n", "¶"), 0)
			inputs, shown, ask.Questions = append(inputs, in), append(shown, question.Answer()), append(ask.Questions, question)
		}
	}
	ask.Submit = func(answers []string) error {
		changed := env.Doc.Design()
		for i, in := range inputs {
			if answers[i] == shown[i] {
				continue
			}
			if err := in.Set(&changed, strings.ReplaceAll(answers[i], "¶", "\n"), changed.Units); err != nil {
				return err
			}
		}
		env.Choose(changed)
		return nil
	}
	return ask
}
