package cli

import (
	"bufio"
	"context"
	"crypto/ed25519"
	"errors"
	"io"
	"net"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	gossh "golang.org/x/crypto/ssh"

	"pitchline/ui/internal/termtest"
)

// server is the real server on a free loopback port.
type server struct {
	t                    testing.TB
	address, fingerprint string
	clientVersion        string // what clients call themselves
	stop                 func()
	log                  serverLog
}

// serverLog keeps a server's first lines for a test to wait on.
type serverLog chan string

func (l serverLog) Write(line []byte) (int, error) {
	select {
	case l <- string(line):
	default:
	}
	return len(line), nil
}

// awaitLog waits for the next log line with the text.
func (s *server) awaitLog(text string) {
	s.t.Helper()
	for giveUp := time.After(30 * time.Second); ; {
		select {
		case line := <-s.log:
			if strings.Contains(line, text) {
				return
			}
		case <-giveUp:
			s.t.Fatalf("the server did not log %q", text)
		}
	}
}

func startServer(t testing.TB, data string, flags ...string) *server {
	if testing.Short() {
		t.Skip("starts an SSH server")
	}
	ctx, cancel := context.WithCancel(context.WithoutCancel(t.Context()))
	printed, out := io.Pipe()
	log := make(serverLog, 100)
	s, ended := &session{out: out, err: log, getenv: func(string) string { return "" }}, make(chan int, 1)
	go func() {
		ended <- s.run(ctx, append([]string{"serve", "--listen", "127.0.0.1:0", "--data", data}, flags...))
		_ = out.Close()
	}()
	srv := greeted(t, printed)
	srv.log = log
	srv.stop = sync.OnceFunc(func() {
		cancel()
		if <-ended != exitOK {
			t.Error("the server ended with an error")
		}
	})
	t.Cleanup(srv.stop)
	return srv
}

// greeted reads the port and the fingerprint from what a server prints.
func greeted(t testing.TB, printed io.Reader) *server {
	srv := &server{t: t}
	for lines := bufio.NewScanner(printed); srv.fingerprint == "" && lines.Scan(); {
		if words := strings.Fields(lines.Text()); words[0] == "ssh" {
			srv.address = words[3] + ":" + words[2]
		} else if last := words[len(words)-1]; strings.HasPrefix(last, "SHA256:") {
			srv.fingerprint = last
		}
	}
	if srv.fingerprint == "" {
		t.Fatal("the server did not start")
	}
	return srv
}

// dial gives the server's banners with the error.
func (s *server) dial(user string, auth ...gossh.AuthMethod) (*gossh.Client, error) {
	banners := ""
	client, err := gossh.Dial("tcp", s.address, &gossh.ClientConfig{
		User: user, Auth: auth, ClientVersion: s.clientVersion, BannerCallback: func(text string) error { banners += text; return nil },
		HostKeyCallback: func(_ string, _ net.Addr, key gossh.PublicKey) error {
			if gossh.FingerprintSHA256(key) != s.fingerprint {
				return errors.New("not the fingerprint that was printed")
			}
			return nil
		},
	})
	if err != nil {
		return nil, errors.Join(err, errors.New(banners))
	}
	s.t.Cleanup(func() { _ = client.Close() })
	return client, nil
}

type client struct {
	*gossh.Client
	t testing.TB
}

func (s *server) connect(user string, auth ...gossh.AuthMethod) client {
	s.t.Helper()
	connection, err := s.dial(user, auth...)
	must(s.t, err)
	return client{connection, s.t}
}

func must(t testing.TB, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

func (c client) run(command string) outcome {
	session, err := c.NewSession()
	must(c.t, err)
	var out, problems strings.Builder
	session.Stdout, session.Stderr = &out, &problems
	code := exitOK
	if exit := (*gossh.ExitError)(nil); errors.As(session.Run(command), &exit) {
		code = exit.ExitStatus()
	}
	return outcome{out.String(), problems.String(), code}
}

// start runs a command on an 80×24 terminal; with none, the designer.
func (c client) start(term, command string) (*gossh.Session, io.Reader, io.Writer) {
	session, err := c.NewSession()
	must(c.t, err)
	screen, _ := session.StdoutPipe()
	keys, _ := session.StdinPipe()
	must(c.t, session.RequestPty(term, 24, 80, nil))
	if command == "" {
		must(c.t, session.Shell())
	} else {
		must(c.t, session.Start(command))
	}
	return session, screen, keys
}

func (c client) designer(term, command string) (*termtest.Terminal, *gossh.Session) {
	session, screen, keys := c.start(term, command)
	return termtest.New(c.t, 80, 24, screen, keys), session
}

func newKey(t testing.TB) (auth gossh.AuthMethod, line string) {
	_, private, _ := ed25519.GenerateKey(nil)
	signer, err := gossh.NewSignerFromKey(private)
	must(t, err)
	return gossh.PublicKeys(signer), string(gossh.MarshalAuthorizedKey(signer.PublicKey()))
}

// serverWithKeys starts a server that knows two keys.
func serverWithKeys(t testing.TB, data string) (srv *server, first, second gossh.AuthMethod) {
	first, firstLine := newKey(t)
	second, secondLine := newKey(t)
	writeFile(t, filepath.Join(data, "keys"), firstLine+secondLine)
	return startServer(t, data, "--authorized-keys", filepath.Join(data, "keys")), first, second
}
