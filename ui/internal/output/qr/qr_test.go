package qr

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	qrcode "github.com/piglig/go-qr"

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
		if said := holds.In(0); !strings.Contains(said, "e-mail") || len(example.Wheels) <= 3 && !example.ServoTorque.Known && strings.Contains(said, "alone") {
			t.Errorf("%s: %s", example.Name, said)
		}
	}
}

// ISO/IEC 18004 fills a symbol from its lower right corner, upwards and two modules wide. An ECI
// header is the mode 0111 and then the designator, which for UTF-8 is 26.
func TestTextBeyondASCIIIsDeclaredAsUTF8(t *testing.T) {
	masks := [8]func(i, j int) int{
		func(i, j int) int { return (i + j) % 2 }, func(i, _ int) int { return i % 2 },
		func(_, j int) int { return j % 3 }, func(i, j int) int { return (i + j) % 3 },
		func(i, j int) int { return (i/2 + j/3) % 2 }, func(i, j int) int { return i*j%2 + i*j%3 },
		func(i, j int) int { return (i*j%2 + i*j%3) % 2 }, func(i, j int) int { return ((i+j)%2 + i*j%3) % 2 },
	}
	for content, want := range map[string]int{"Zähne": 0b0111_00011010, "teeth": 0b0100_00000101} {
		code, err := symbol(content)
		if err != nil {
			t.Fatal(err)
		}
		modules, bit := modulesOf(code), map[bool]int{true: 1}
		mask, got := masks[(bit[modules[8][2]]<<2|bit[modules[8][3]]<<1|bit[modules[8][4]])^0b101], 0
		for n := range 12 {
			i, j := len(modules)-1-n/2, len(modules)-1-n%2
			got = got<<1 | bit[modules[i][j] != (mask(i, j) == 0)]
		}
		if got != want {
			t.Errorf("%s starts with %012b", content, got)
		}
	}
}

func TestAScannerReadsEveryScript(t *testing.T) {
	if _, err := exec.LookPath("zbarimg"); err != nil {
		t.Skip("needs zbarimg")
	}
	file := filepath.Join(t.TempDir(), "code.png")
	for _, content := range []string{
		"Pitchline-Riementrieb: 25 AT10, 120 Zähne\nPL1-ABCDEFGHIJKLMNOPQRST", "Zähne 12345678901234 ABCDEFGHIJKLMNOP für già",
		"è", "U 440 T5 / 12\nPL1-ABCDEFGHIJKLMNOPQRST", "PL1-ABCDEFGHIJKLMNOPQRST", "Ремень 20 × 40, 80 °C", "同期ベルト 25 🙂 Łódź\nPL1-ABCDEFGHIJKLMNOPQRST",
		"mailto:a@example.com?subject=Z%C3%A4hne&body=PL1-ABCDEFGHIJKLMNOPQRST",
	} {
		code, err := symbol(content)
		if err == nil {
			err = code.PNG(qrcode.NewQrCodeImgConfig(4, 4), file)
		}
		if err != nil {
			t.Fatal(err)
		}
		if read, err := exec.Command("zbarimg", "--quiet", "--raw", "--nodbus", file).Output(); string(read) != content+"\n" {
			t.Errorf("%q is read as %q: %v", content, read, err)
		}
	}
}

// The largest symbol holds 4296 capitals.
func TestTooLongATextIsRefused(t *testing.T) {
	for length, fits := range map[int]bool{4296: true, 4297: false} {
		if _, err := symbol(strings.Repeat("A", length)); (err == nil) != fits {
			t.Errorf("%d: %v", length, err)
		}
	}
}
