package kiosk

import (
	"strings"
	"time"

	"pitchline/model/text"
	"pitchline/ui/internal/dialog"
	"pitchline/ui/internal/panel/qrpanel"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/storage/designfile"
	"pitchline/ui/internal/storage/stand"
	"pitchline/ui/internal/storage/store"
	"pitchline/ui/internal/wording"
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

// Enquiry asks who the visitor is, and with their consent keeps that with the drive, if they have one.
func Enquiry(env screen.Env, keep func(store.Enquiry) error) screen.Screen {
	const longest = 500
	ask := &dialog.Ask{Env: env, Name: text.New("Enquiry"), Verb: "go on", Escape: dialog.AsksFirst,
		Intro: text.New("If you agree in the next step, these four lines are stored with this drive and the time. Only the staff can read them.")}
	r, hasDrive := qrpanel.Drive(env)
	if !hasDrive {
		ask.Intro = text.New("You have chosen no drive. If you agree in the next step, these four lines are stored with the time. Only the staff can read them.")
	}
	for _, label := range wording.Titles("Name", "Company", "Contact", "Note") {
		ask.Questions = append(ask.Questions, dialog.NewQuestion(label, "", longest))
	}
	ask.Submit = func(answers []string) error {
		if strings.TrimSpace(answers[0]+answers[1]+answers[2]) == "" {
			return text.Error("name: is empty; give a name, a company or a contact")
		}
		question := consentQuestion(env.Stand, hasDrive)
		dialog.Confirm(env, question, "Yes, I agree", func() {
			now := time.Now()
			enquiry := store.Enquiry{
				Time: now, Name: answers[0], Company: answers[1], Contact: answers[2], Note: answers[3],
				Consent: &store.Consent{Time: now, Wording: text.Printer{Language: env.Language()}.Say(question)}, Language: env.Language().Code(),
			}
			if hasDrive {
				enquiry.Verdict, enquiry.OrderCode, enquiry.ShareCode = wording.StoredVerdict(r), r.OrderCode(), designfile.Code(r.Design)
			}
			if err := keep(enquiry); err != nil {
				env.Report(text.Error("not saved: {cause}. Please write the enquiry down", text.Of(err)))
				return
			}
			env.Back()
			env.Say(text.New("The enquiry is saved. Thank you. N starts afresh for the next visitor."))
		})
		return nil
	}
	return ask
}

func consentQuestion(company *stand.Stand, hasDrive bool) text.Text {
	switch {
	case company == nil && !hasDrive:
		return text.New("May this stand store your name, company, contact and note, with the time, to answer your enquiry? You can withdraw your consent at any time by telling the staff.")
	case !hasDrive:
		return text.New("May {company} store your name, company, contact and note, with the time, to answer your enquiry? You can withdraw your consent at any time by telling the staff.",
			text.Verbatim(company.Name))
	case company == nil:
		return text.New("May this stand store your name, company, contact and note, with this drive and the time, to answer your enquiry? You can withdraw your consent at any time by telling the staff.")
	}
	return text.New("May {company} store your name, company, contact and note, with this drive and the time, to answer your enquiry? You can withdraw your consent at any time by telling the staff.",
		text.Verbatim(company.Name))
}
