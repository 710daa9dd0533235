package cli

import (
	"errors"
	"io"
	"net"
	"regexp"
	"strings"
	"testing"

	gossh "golang.org/x/crypto/ssh"
)

func TestAnOpenQuoteOverSSHIsNamed(t *testing.T) {
	srv := startServer(t, t.TempDir())
	const drive = "check --belt isync-t5 --z1 20 --z2 40 --center 150 --rpm 1450 "
	for rest, cause := range map[string]string{
		`--customer O'Neill --power 20`:               `quote ' in "O'Neill"`,
		`--customer O'Neill --power 20 --name D'Arcy`: `quote ' in "O'Neill"`,
		`--name "pump --power 20`:                     `quote " in`,
		`--power 20 --name a\`:                        "backslash",
	} {
		srv.connect("a").run(drive+rest).want(t, exitUnusable, cause)
	}
	srv.connect("a").run(drive+`--customer "O'Neill" --name "" --power=20`).want(t, exitFails, "FAIL")
}

func TestTheExportCommandFitsOneLine(t *testing.T) {
	srv := startServer(t, t.TempDir())
	for _, user := range []string{"a", "as-long-as-a-host-name"} {
		term, _ := srv.connect(user).designer("xterm", brokenAT5)
		term.Await("q quit")
		term.Press("x"+enter, "15 minutes", "PL1-")
		line := regexp.MustCompile(`ssh -p \d+ \S+ (.*(\+\w+).*) > drive\.pdf`).FindStringSubmatch(term.Screen())
		if line == nil {
			t.Fatal(term.Screen())
		}
		srv.connect(user).run(line[1]).want(t, exitFails, "%PDF-", "%%EOF")
		if got, want := srv.connect(user).run("check --json "+line[2]), run(t, "check --json"+brokenAT5); got != want {
			t.Errorf("another design: %+v", got)
		}
	}
	srv.connect("a").run("+aaaaaaaaaaaaaa.pdf").want(t, exitUnusable, "expired")
}

func TestPuTTYKeepsItsWindowOverTheShareCode(t *testing.T) {
	for version, dropped := range map[string]bool{"SSH-2.0-PuTTY_Release_0.78": true, "SSH-2.0-OpenSSH_9.2": false} {
		srv := startServer(t, t.TempDir())
		srv.clientVersion = version
		term, session := srv.connect("a").designer("xterm", brokenAT5)
		term.Await("q quit")
		srv.stop()
		term.Await("PL1-", "the server is stopping")
		if err := session.Wait(); errors.As(err, new(*gossh.ExitMissingError)) != dropped {
			t.Error(version, err)
		}
	}
}

func TestSilentSocketsTakeNoPlaceAndAFullServerSaysWhy(t *testing.T) {
	srv := startServer(t, t.TempDir(), "--max-connections", "1")
	var silent []net.Conn
	for range 100 {
		socket, err := net.Dial("tcp", srv.address)
		must(t, err)
		t.Cleanup(func() { _ = socket.Close() })
		_, err = socket.Read(make([]byte, 1)) // the server has taken it
		must(t, err)
		silent = append(silent, socket)
	}
	srv.connect("a").run("catalog list").want(t, exitOK, "isync-t5")
	srv.awaitLog("too many sockets")
	_, _ = io.Copy(io.Discard, silent[0]) // ends when the server hangs up
	if _, err := srv.dial("b"); err == nil || !strings.Contains(err.Error(), "is full") {
		t.Error(err)
	}
	srv.clientVersion = "SSH-2.0-PuTTY_Release_0.78"
	if _, err := srv.connect("b").NewSession(); err == nil || !strings.Contains(err.Error(), "is full") {
		t.Error(err)
	}
}
