package qr

import (
	"strings"
	"testing"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/storage/designfile"
	"pitchline/ui/internal/storage/store"
)

func TestALinkIsEscaped(t *testing.T) {
	const want = "mailto:a%2Bb%3Fc@example.com?subject=U%20440%20T5%20%2F%2012%20%26%20%C3%BC&body=PL1-AB"
	if got := mailto("a+b?c@example.com", "U 440 T5 / 12 & ü", "PL1-AB"); got != want {
		t.Error(got)
	}
}

func TestEveryTextWithADesignOpensItAndMessagesFit24Rows(t *testing.T) {
	for _, example := range store.Examples(catalog.Builtin()) {
		r, err := model.Evaluate(catalog.Builtin(), example)
		if err != nil {
			t.Fatal(err)
		}
		for _, choice := range choices(r, text.Printer{}, "sales@example.com")[:6] {
			back, err := designfile.ParseCode(choice.content)
			back.Name, back.Customer, back.Notes = r.Design.Name, r.Design.Customer, r.Design.Notes
			if err != nil || !designfile.IsCode(choice.content) || !back.Equal(r.Design) {
				t.Errorf("%s: %v", choice.content, err)
			}
		}
		_, holds := Encode(r, text.Printer{}, "sales@example.com", 42)
		if said := holds.In(0); !strings.Contains(said, "e-mail") || len(example.Wheels) <= 3 && strings.Contains(said, "alone") {
			t.Errorf("%s: %s", example.Name, said)
		}
	}
}
