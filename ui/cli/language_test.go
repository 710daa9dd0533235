package cli

import (
	"context"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"unicode"

	"pitchline/assets/language"
	"pitchline/ui/internal/termtest"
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

const pumpDrive = "--belt isync-at10 --z1 14 --z2 42 --center 230 --rpm 1450 --power 2.2 --idler back:60"

func runUnder(locale, command string) outcome {
	var out, errs strings.Builder
	env := map[string]string{"LANG": locale, "LC_ALL": locale}
	s := &session{in: strings.NewReader(twoDrives), out: &out, err: &errs, getenv: func(name string) string { return env[name] }}
	code := s.run(context.Background(), strings.Fields(command))
	return outcome{out.String(), errs.String(), code}
}

const twoDrives = "belt,z1,z2,center,rpm,power\nisync-t5,20,40,150,1000,0.25\nisync-t5,8,40,150,1000,1.5\n"

func TestCommandsIgnoreTheLocale(t *testing.T) {
	for _, command := range []string{"check " + pumpDrive, "find --power 2.2 --rpm 1450 --ratio 3 --center 300", "batch -", "check --z1 x", "--help"} {
		english, german := runUnder("C.UTF-8", command), runUnder("de_DE.UTF-8", command)
		if english != german || english.out+english.err == "" {
			t.Errorf("%s:\n%v\n%v", command, english, german)
		}
	}
}

func TestWhatProgramsReadIsTheSameInEveryLanguage(t *testing.T) {
	for _, command := range []string{
		"check --json " + pumpDrive, "find --json --power 2.2 --rpm 1450 --ratio 3 --center 300", "batch - --json", "identify --json 16T5/455",
		"catalog show isync-t5 --json", "export -o - --format toml --machine pump " + pumpDrive, "export -o - --format code " + pumpDrive,
	} {
		english := runUnder("", command)
		for _, code := range language.Codes() {
			if got := runUnder("", command+" --lang "+code); got.out != english.out || got.code != english.code || got.out == "" {
				t.Errorf("%s in %s:\n%v\n%v", command, code, got, english)
			}
		}
	}
}

func TestLangTranslatesACommandAndWhatIsTypedToIt(t *testing.T) {
	run(t, "check --lang de "+pumpDrive).want(t, exitFails, "Achsabstand", "2,2 kW", "1450 U/min")
	run(t, "check --lang it "+pumpDrive).want(t, exitFails, "Interasse", "2,2 kW")
	run(t, "export -o - --format toml --lang de "+pumpDrive+" --power 1,125 --machine Lüfter --idler innen:60").
		want(t, exitFails, "power = 1.125", `machine = "fan"`, `idler = "inside:60"`)
	run(t, "check "+pumpDrive+" --power 1,125").want(t, exitUnusable, "could mean")
	run(t, "check --lang de "+pumpDrive+" --power 1.200").want(t, exitUnusable, "1200 oder 1,2 ")
	run(t, "find --lang it --rpm 1450 --ratio 3 --center 1.200..1.500").want(t, exitUnusable, "1200..1500", "1,2..1,5")
	run(t, "check --lang fr "+pumpDrive).want(t, exitUnusable, "--lang", "en, de, it")
}

func TestASCIIHoldsInEveryLanguage(t *testing.T) {
	for _, code := range language.Codes() {
		for _, command := range []string{"check " + pumpDrive, "check --help", "--help", "catalog show omega-8m-hp", "check --z1 x"} {
			got := run(t, command+" --ascii --lang "+code)
			if printed := got.out + got.err; strings.ContainsFunc(printed, func(r rune) bool { return r > unicode.MaxASCII }) {
				t.Errorf("%s in %s:\n%s", command, code, printed)
			}
		}
	}
}

func TestTheDesignerFollowsTheLocaleUnlessLangIsGiven(t *testing.T) {
	for want, flags := range map[string][]string{"Was möchten Sie tun?": nil, "What do you want to do?": {"--lang", "en"}} {
		cmd := binary(t, t.TempDir(), flags...)
		cmd.Env = append(cmd.Env, "LC_MESSAGES=de_CH.UTF-8")
		onTerminal(t, cmd).Await(want)
	}
}

func TestEachSSHUserHasTheirOwnLanguage(t *testing.T) {
	srv, first, second := serverWithKeys(t, t.TempDir())
	term, _ := srv.connect("a", first).designer("xterm", brokenAT5)
	term.Await("[Design]")
	term.Press("L", "Achsabstand")
	term, _ = srv.connect("b", second).designer("xterm", brokenAT5)
	term.Await("Centres")
	term, _ = srv.connect("a", first).designer("xterm", brokenAT5)
	term.Await("Achsabstand")
	term.Press("x"+enter, " > ", "ssh ")
	command := regexp.MustCompile(`(export .* -o -|\S+\.de\.pdf) >`).FindStringSubmatch(term.Screen())
	if command == nil {
		t.Fatal(term.Screen())
	}
	srv.connect("a", first).run(strings.NewReplacer(" pdf", " txt", ".pdf", ".txt").Replace(command[1])).want(t, exitFails, "Achsabstand")
	srv.connect("a", first).run("check "+brokenAT5).want(t, exitFails, "Centres")
}

func TestAClientsLocaleWinsOverTheServersLanguage(t *testing.T) {
	srv := startServer(t, t.TempDir(), "--lang", "it")
	for locale, want := range map[string]string{"de_DE.UTF-8": "Achsabstand", "en_GB.UTF-8": "Centres", "C.UTF-8": "Interasse"} {
		session, err := srv.connect("guest").NewSession()
		must(t, err)
		screen, _ := session.StdoutPipe()
		keys, _ := session.StdinPipe()
		must(t, session.Setenv("LANG", locale), session.RequestPty("xterm", 24, 80, nil), session.Start(brokenAT5))
		termtest.New(t, 80, 24, screen, keys).Await(want)
	}
	srv.connect("guest").run("check "+brokenAT5).want(t, exitFails, "Centres")
}
