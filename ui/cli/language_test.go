package cli

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pitchline/assets/language"
)

func TestCommandsPrintInTheSessionsLanguage(t *testing.T) {
	marked := &language.Language{Translate: func(phrase language.Phrase) string { return "«" + string(phrase) + "»" }}
	newer := filepath.Join(t.TempDir(), "newer.toml")
	if err := os.WriteFile(newer, []byte("format = 99\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	const list = "belt,z1,z2,center,rpm\nisync-t5,20,40,150,1000,süß\n" // not ASCII, so that the marks stay
	for _, c := range []struct{ command, in, wantOut, wantErr string }{
		{command: "check " + newer, wantErr: "newer.toml: «format: 99 is newer"},
		{command: "check -", in: "[pulley]\n", wantErr: "pitchline: «line 1: pulley: unknown table"},
		{command: "batch -", in: list, wantOut: "«line 2: «has 6 cells", wantErr: "«1 row: 0 passed"},
		{command: "batch - --json", in: list, wantOut: `"error":"line 2: has 6 cells`, wantErr: "«Passed through: nothing»"},
		{command: "find --belt isync-t5 --power 0.1 --rpm 1000 --ratio 2 --center 150", wantOut: "«Capacity» «Safety»"},
		{command: "export --belt isync-t5 --z1 20 --z2 40 --center 150 --rpm 1000 --format txt -o -", wantOut: "«no load"},
		{command: "check --belt isync-t5 --z1 20 --z2 40 --center 150 --rpm 1000", wantOut: "«no load"},
	} {
		var out, errs strings.Builder
		s := &session{in: strings.NewReader(c.in), out: &out, err: &errs, getenv: func(string) string { return "" }, language: marked}
		s.run(t.Context(), strings.Fields(c.command))
		if !strings.Contains(out.String(), c.wantOut) || !strings.Contains(errs.String(), c.wantErr) {
			t.Errorf("%s: want %q and %q in\n%s\n%s", c.command, c.wantOut, c.wantErr, &out, &errs)
		}
	}
}
