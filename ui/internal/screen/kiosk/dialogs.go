package kiosk

import (
	"strings"
	"time"

	"pitchline/model/text"
	"pitchline/ui/internal/designfile"
	"pitchline/ui/internal/output/wording"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/store"
	"pitchline/ui/internal/widget/dialog"
)

// Staff is the way out. The screen does not say the word; the manual does.
func Staff(env screen.Env) screen.Screen {
	return &dialog.Ask{
		Env: env, Name: text.New("Staff only"), Verb: "accept", Intro: text.New("Press Esc to go back."),
		Questions: []dialog.Question{dialog.NewQuestion(text.New("Word"), "", 20)},
		Submit: func(answers []string) error {
			if !strings.EqualFold(answers[0], "exit") {
				return text.Error("that is not the word; press Esc to go back")
			}
			env.Post(screen.Quit{})
			return nil
		},
	}
}

// Enquiry asks who the visitor is, and keeps that with the drive.
func Enquiry(env screen.Env, keep func(store.Enquiry) error) screen.Screen {
	const longest = 500
	ask := &dialog.Ask{Env: env, Name: text.New("Enquiry"), Verb: "save", Escape: dialog.AsksFirst,
		Intro: text.New("The enquiry is saved with this drive. Only the staff can read it.")}
	for _, label := range wording.Titles("Name", "Company", "Contact", "Note") {
		ask.Questions = append(ask.Questions, dialog.NewQuestion(label, "", longest))
	}
	ask.Submit = func(answers []string) error {
		if strings.TrimSpace(answers[0]+answers[1]+answers[2]) == "" {
			return text.Error("name: is empty; give a name, a company or a contact")
		}
		r := env.Doc.Result()
		err := keep(store.Enquiry{
			Time: time.Now(), Name: answers[0], Company: answers[1], Contact: answers[2], Note: answers[3],
			Verdict: wording.StoredVerdict(r), OrderCode: r.OrderCode(), ShareCode: designfile.Code(r.Design),
		})
		if err != nil {
			return text.Error("not saved: {cause}. Please write the enquiry down", text.Of(err))
		}
		env.Post(screen.Home{})
		env.Say(text.New("The enquiry is saved. Thank you."))
		return nil
	}
	return ask
}
