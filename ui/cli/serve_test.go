package cli

import (
	"io"
	"net"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	gossh "golang.org/x/crypto/ssh"

	"pitchline/ui/internal/termtest"
)

const down, enter = termtest.Down, termtest.Enter

func TestEachClientGetsItsOwnColoursCharactersAndSize(t *testing.T) {
	srv := startServer(t, t.TempDir())
	rich, session := srv.connect("a").designer("xterm-256color", brokenAT5)
	basic, _ := srv.connect("b").designer("xterm", brokenAT5)
	old, _ := srv.connect("c").designer("vt100", brokenAT5)
	for _, term := range []*termtest.Terminal{rich, basic, old} {
		term.Await("FAIL 2 rules", "q quit")
	}
	if !strings.Contains(rich.Raw(), "38;5;196") || strings.Contains(basic.Raw(), "38;5;") || !strings.Contains(basic.Raw(), "31m") ||
		strings.Contains(old.Raw(), "31m") || strings.Contains(old.Raw(), "─") || !strings.Contains(basic.Raw(), "─") {
		t.Error("a client got another's colours or characters")
	}
	rich.Resize(140, 40)
	must(t, session.WindowChange(40, 140))
	rich.Press("f"+enter, "Done:", "Temperature")
	rich.Press("q", "PL1-", "Nothing is stored")
	rich.Press("q")
	must(t, session.Wait())
	basic.Press("?", "Help", "FAIL 2 rules")
}

func TestAnOpenAddressNeedsAnAccessRule(t *testing.T) {
	run(t, "serve --listen :0").want(t, exitUnusable, "--authorized-keys", "--public")
	run(t, "serve --listen 127.0.0.1:0 --authorized-keys absent").want(t, exitUnusable, "authorized-keys: absent")
}

func TestTheHostKeyIsPrivateAndSurvivesARestart(t *testing.T) {
	data := t.TempDir()
	first := startServer(t, data)
	first.stop()
	info, err := os.Stat(filepath.Join(data, "host_key"))
	must(t, err)
	if startServer(t, data).fingerprint != first.fingerprint || info.Mode() != 0o600 && runtime.GOOS != "windows" {
		t.Error("another key, or mode", info.Mode())
	}
}

func TestOnlyListedKeysGetInAndTheListIsReread(t *testing.T) {
	data := t.TempDir()
	srv, known, _ := serverWithKeys(t, data)
	stranger, line := newKey(t)
	refused := func(user string, auth ...gossh.AuthMethod) {
		t.Helper()
		if _, err := srv.dial(user, auth...); err == nil {
			t.Error("it got in")
		}
	}
	srv.connect("a", known)
	refused("a", stranger)
	refused("guest")
	writeFile(t, filepath.Join(data, "keys"), `from="192.0.2.1" `+line)
	refused("a", stranger)
	writeFile(t, filepath.Join(data, "keys"), line)
	srv.connect("a", stranger)
	refused("a", known)
}

func TestPasswordsAreHashedCheckedAndRateLimited(t *testing.T) {
	file := filepath.Join(t.TempDir(), "passwords")
	s := &session{in: strings.NewReader("open sesame\n"), out: io.Discard, err: io.Discard, getenv: func(string) string { return "" }}
	s.run(t.Context(), []string{"passwd", "fitter", "--passwords", file})
	if text, _ := os.ReadFile(file); !strings.HasPrefix(string(text), "fitter:$2") {
		t.Fatalf("%s", text)
	}
	srv := startServer(t, t.TempDir(), "--passwords", file, "--public")
	srv.connect("fitter", gossh.Password("open sesame")).run("check absent").want(t, exitUnusable, "absent.toml")
	srv.connect("guest").run("check absent").want(t, exitUnusable, "visitor")
	for range 5 {
		if _, err := srv.dial("fitter", gossh.Password("wrong")); err == nil {
			t.Fatal("a wrong password got in")
		}
	}
	if _, err := srv.dial("fitter", gossh.Password("open sesame")); err == nil || !strings.Contains(err.Error(), "Too many wrong passwords") {
		t.Error(err)
	}
}

func TestAClientGetsTheDesignerAndNothingElse(t *testing.T) {
	data := t.TempDir()
	srv, key, _ := serverWithKeys(t, data)
	c, onServer := srv.connect("a", key), filepath.Join(data, "a.toml")
	run(t, "export"+brokenAT5, "-o", onServer)
	if _, err := c.Dial("tcp", srv.address); err == nil {
		t.Error("a port was forwarded")
	}
	if _, err := c.Listen("tcp", "127.0.0.1:0"); err == nil {
		t.Error("a port was forwarded back")
	}
	session, _ := c.NewSession()
	if agent, _ := session.SendRequest("auth-agent-req@openssh.com", true, nil); agent || session.RequestSubsystem("sftp") == nil {
		t.Error("an agent or sftp was accepted")
	}
	for _, command := range []string{
		"", "sh -c id", "serve", "enquiries", "passwd a", "batch " + onServer, "check " + onServer, "check ../../../a", "catalog check " + onServer,
		"identify --list " + onServer, "catalog list --catalog " + onServer, "export -o " + onServer + brokenAT5, "--kiosk",
	} {
		srv.connect("a", key).run(command).want(t, exitUnusable, "pitchline: ")
	}
}

func TestCommandsWorkWithoutATerminal(t *testing.T) {
	srv := startServer(t, t.TempDir())
	code := strings.TrimSpace(run(t, "export --format code -o -"+brokenAT5).out)
	for _, command := range []string{"check --json" + brokenAT5, "check " + code, "catalog list", "catalog show isync-t5",
		"find --power 2.2 --rpm 1450 --ratio 3 --center 200..260", "find --power 2.2 --rpm 1450 --ratio 3 --center 20", "check --z1 x", "identify 16 T5/455"} {
		if remote, local := srv.connect("a").run(command), run(t, command); remote != local {
			t.Errorf("%s: %+v", command, remote)
		}
	}
	srv.connect("a").run("export "+code+" --format pdf -o -").want(t, exitFails, "%PDF-", "%%EOF")
	srv.connect("a").run("export "+code+" --format csv -o -").want(t, exitFails, "Part,Quantity", "do not order")
	srv.connect("a").run("export "+code+" --format xlsx -o -").want(t, exitFails, "xl/worksheets/sheet1.xml")
}

func TestDesignsBelongToTheKeyAndNotToTheName(t *testing.T) {
	srv, owner, other := serverWithKeys(t, t.TempDir())
	term, _ := srv.connect("same", owner).designer("xterm", brokenAT5)
	term.Await("q quit")
	term.Press("s\x15secret"+enter, "Saved secret")
	term.Press("x"+enter, "export secret --format pdf -o -")
	srv.connect("another", owner).run("check secret").want(t, exitFails, "min-teeth")
	srv.connect("same", other).run("check secret").want(t, exitUnusable, "secret")
	term, _ = srv.connect("same", other).designer("xterm", "")
	term.Await("What do you want to do?")
	term.Press("o", "Examples")
	if strings.Contains(term.Screen(), "secret") || strings.Contains(term.Screen(), "Drafts") {
		t.Error(term.Screen())
	}
}

func TestTwoConnectionsOfOnePersonKeepBothDrafts(t *testing.T) {
	data := t.TempDir()
	srv, key, _ := serverWithKeys(t, data)
	var terms []*termtest.Terminal
	for _, name := range []string{"First", "Second"} {
		term, _ := srv.connect("a", key).designer("xterm", brokenAT5+" --name "+name)
		term.Await(name)
		terms = append(terms, term)
	}
	srv.stop()
	for _, term := range terms {
		term.Await("the server is stopping")
		if !strings.Contains(term.Raw(), "\x1b[?1049l") {
			t.Error("the terminal was not restored")
		}
	}
	term, _ := startServer(t, data, "--authorized-keys", filepath.Join(data, "keys")).connect("a", key).designer("xterm", "")
	term.Await("Resumed your draft")
	term.Press("o", "First", "Second")
}

func TestLimitsAreKeptAndSaid(t *testing.T) {
	full := startServer(t, t.TempDir(), "--max-connections", "1")
	c := full.connect("a")
	if _, err := full.dial("b"); err == nil || !strings.Contains(err.Error(), "is full") {
		t.Error(err)
	}
	c.run("find --all --json --rpm 1450 --ratio 2 --center 100..3000").want(t, exitUnusable, "2 MB")

	hasty := startServer(t, t.TempDir(), "--idle-timeout", "1ms")
	term, _ := hasty.connect("a").designer("xterm", "")
	term.Await("without a key press")
	startServer(t, t.TempDir(), "--search-timeout", "1ns").connect("a").run("find --rpm 1450 --ratio 2 --center 200").want(t, exitUnusable, "server's limit")

	silent, err := net.Dial("tcp", startServer(t, t.TempDir(), "--handshake-timeout", "1ms").address)
	must(t, err)
	_, _ = io.Copy(io.Discard, silent) // ends when the server hangs up
	must(t, silent.Close())
}

func TestAHugeWindowOrAClientThatDoesNotReadHarmsNoOther(t *testing.T) {
	srv := startServer(t, t.TempDir())
	stalled, _, keys := srv.connect("a").start("xterm", brokenAT5)
	must(t, stalled.WindowChange(1<<30, 1<<30))
	_, _ = io.WriteString(keys, strings.Repeat("i", 50))
	term, _ := srv.connect("b").designer("xterm", brokenAT5)
	term.Await("q quit")
	term.Press("f"+enter, "Done:", "PASS")
}

// The options are those of sshd(8), under "AUTHORIZED_KEYS FILE FORMAT".
func TestAKeysOptionsHoldOrKeepItOut(t *testing.T) {
	data := t.TempDir()
	key, line := newKey(t)
	file := filepath.Join(data, "keys")
	writeFile(t, file, line)
	srv := startServer(t, data, "--authorized-keys", file)
	for options, getsTerminal := range map[string]bool{
		"restrict": false, "no-pty": false, "No-PTY": false, "pty,restrict": false, "restrict,pty,no-pty": false, "restrict,port-forwarding": false,
		"restrict,pty": true, "no-pty,pty": true, "no-X11-forwarding": true, `permitopen="localhost:80"`: true,
	} {
		writeFile(t, file, options+" "+line+line)
		client := srv.connect("a", key)
		session, err := client.NewSession()
		must(t, err)
		if err := session.RequestPty("xterm", 24, 80, nil); (err == nil) != getsTerminal {
			t.Errorf("%s: asking for a terminal gives %v", options, err)
		}
		client.run("catalog list").want(t, exitOK, "isync-t5")
		if !getsTerminal {
			client.run("").want(t, exitUnusable, "denies your key")
		}
	}
	for _, option := range []string{`from="192.0.2.1"`, `command="catalog"`, `expiry-time="20200101"`, "cert-authority", "verify-required", "restrcit"} {
		srv := startServer(t, data, "--authorized-keys", file)
		writeFile(t, file, option+",pty "+line+line)
		if _, err := srv.dial("a", key); err == nil {
			t.Fatalf("%s is ignored", option)
		}
		name, _, _ := strings.Cut(option, "=")
		srv.awaitLog("has the option " + name)
	}
}

func TestTheHintAtHelpGetsPastSSH(t *testing.T) {
	client := startServer(t, t.TempDir()).connect("a")
	client.run("").want(t, exitUnusable, `"-- --help"`)
	for _, sent := range []string{"--help", "-- --help"} {
		client.run(sent).want(t, exitOK, "Available Commands")
	}
}
