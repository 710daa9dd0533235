package serve

import (
	"context"
	"errors"
	"fmt"
	"image"
	"io"
	"net"
	"os"
	"path/filepath"
	"runtime/debug"
	"strings"
	"time"

	"github.com/gliderlabs/ssh"
	gossh "golang.org/x/crypto/ssh"

	"pitchline/model/text"
	"pitchline/ui/internal/storage/library"
	"pitchline/ui/internal/storage/store"
)

// Visit is one session of a client, with all that it may touch.
type Visit struct {
	Args     []string
	In       io.Reader
	Out, Err io.Writer
	Getenv   func(string) string // the client's environment

	Window  *image.Point // nil without a terminal
	Resized <-chan image.Point
	// TerminalDenied is set if the client's key may not have a terminal.
	TerminalDenied bool

	Store   *store.Store     // nil for an anonymous visitor
	Library *library.Library // nil for one who may not see it
	Command string           // how the client reaches the server
	// Search runs a search within the server's limits. It must not write to the client.
	Search func(context.Context, func(context.Context) error) error
	// NewHandle gives a short-lived name for a share code, and CodeOf the code of any visit's handle.
	NewHandle func(code string) string
	CodeOf    func(handle string) (string, error)
}

// farewell is a reason for ending a visit that the client is told.
type farewell struct{ text.Text }

func (f farewell) Error() string { return text.Printer{}.Say(f.Text) }

const (
	mostChannels = 4
	// grace is how long a client may take to read its last output before the line is cut.
	grace = 3 * time.Second
)

func (s *Server) serveChannel(serverCtx context.Context, conn *gossh.ServerConn, opened gossh.NewChannel, connCtx ssh.Context) {
	c := connectionOf(connCtx)
	if !c.placed.Load() {
		_ = opened.Reject(gossh.ResourceShortage, s.say(s.places.whyFull()))
		return
	}
	defer c.channels.Add(-1)
	channels := c.channels.Add(1)
	if channels > mostChannels {
		_ = opened.Reject(gossh.ResourceShortage, s.say(text.New("at most {count} sessions on one connection", text.Count(mostChannels))))
		return
	}
	ctx, end := context.WithCancelCause(context.WithoutCancel(serverCtx))
	defer end(nil)
	defer context.AfterFunc(serverCtx, func() { end(farewell{text.New("the server is stopping")}) })()
	filtered := &channel{opened, make(chan image.Point, 1), func() { end(nil) }}
	denied := deniesTerminal(conn.Permissions)
	ssh.DefaultSessionHandler(&ssh.Server{PtyCallback: func(ssh.Context, ssh.Pty) bool { return !denied }, Handler: func(session ssh.Session) {
		begun := s.beginVisit()
		if !begun {
			_ = session.Exit(1)
			return
		}
		defer s.visits.Done()
		defer s.occupy(ctx, c)()
		keys := newKeyboard(session, s.config.Idle, end)
		defer keys.idle.Stop()
		identity := identityOf(conn.Permissions)
		visit := s.visit(session, identity)
		visit.In, visit.Resized, visit.TerminalDenied = keys, filtered.resized, denied

		log, began := s.config.Log.With("from", conn.RemoteAddr(), "identity", identity), time.Now()
		log.Info("connected", "terminal", visit.Window != nil, "command", fmt.Sprintf("%.80s", session.RawCommand()))
		code := s.run(ctx, visit, session.RawCommand())
		var reason farewell
		dismissed := errors.As(context.Cause(ctx), &reason)
		if dismissed {
			_, _ = fmt.Fprintf(visit.Err, "pitchline: %s\r\n", s.say(reason.Text))
		}
		log.Info("disconnected", "exit", code, "after", time.Since(began).Round(time.Millisecond), "cause", context.Cause(ctx))
		if dismissed && visit.Window != nil && isPuTTY(conn) {
			leaveWindowOpen(session, c)
			return
		}
		_ = session.Exit(code)
	}}, conn, filtered, connCtx)
}

// leaveWindowOpen drops the line. PuTTY closes its window when a session ends in good order, but
// keeps it after a dropped line, so that a user who comes back later still finds the share code.
func leaveWindowOpen(session ssh.Session, c *connection) {
	_, _ = session.SendRequest("keepalive@openssh.com", true, nil) // any answer shows that all was read
	_ = c.Close()
}

// occupy marks the connection as in use until the function that it gives is called. A client
// that does not read cannot hold up the end of its visit for longer than the grace.
func (s *Server) occupy(ctx context.Context, c *connection) (release func()) {
	c.visits.Add(1)
	c.unused.Stop()
	done := make(chan struct{})
	stop := context.AfterFunc(ctx, func() {
		select {
		case <-done:
		case <-time.After(grace):
			_ = c.Close()
		}
	})
	return func() {
		stop()
		close(done)
		left := c.visits.Add(-1)
		if left == 0 {
			c.unused.Reset(s.config.Handshake)
		}
	}
}

func (s *Server) run(ctx context.Context, visit Visit, command string) (code int) {
	defer func() {
		if fault := recover(); fault != nil {
			s.config.Log.Error("panic", "fault", fault, "stack", string(debug.Stack()))
			_, _ = fmt.Fprintf(visit.Err, "pitchline: %s\r\n", s.say(text.New("this session met an internal error, which the server has logged")))
			code = 2
		}
	}()
	args, err := splitCommand(command)
	if err != nil {
		_, _ = fmt.Fprintf(visit.Err, "pitchline: %s\n", s.say(text.Of(err)))
		return 2
	}
	visit.Args = args
	if len(args) > 0 && (args[0] == "pitchline" || args[0] == "--") { // not every client takes the "--" off
		visit.Args = args[1:]
	}
	return s.config.Run(ctx, visit)
}

// say translates what the server itself tells a client.
func (s *Server) say(message text.Text) string {
	return text.Printer{Language: s.config.Language}.Say(message)
}

func (s *Server) visit(session ssh.Session, identity identity) Visit {
	env := map[string]string{}
	for _, variable := range session.Environ() {
		name, value, _ := strings.Cut(variable, "=")
		env[name] = value
	}
	visit := Visit{
		Out: session, Err: session.Stderr(), Getenv: func(name string) string { return env[name] },
		Command: sshCommand(session.LocalAddr(), session.User()), Search: s.search, NewHandle: s.handles.issuer(), CodeOf: s.handles.code,
	}
	if pty, _, has := session.Pty(); has {
		env["TERM"], visit.Err, visit.Window = pty.Term, session, &image.Point{X: pty.Window.Width, Y: pty.Window.Height}
		if conn, is := session.Context().Value(ssh.ContextKeyConn).(gossh.ConnMetadata); is && isPuTTY(conn) && pty.Term == "xterm" {
			env["TERM"] = "putty-256color" // it has the colours, though its default name does not say so
		}
	}
	if identity != anonymous {
		visit.Store = store.Confined(filepath.Join(s.config.usersFolder(), identity.folder()), s.config.Designs)
	}
	if identity != anonymous || s.config.Public {
		visit.Library = s.config.Library
	}
	return visit
}

func sshCommand(address net.Addr, user string) string {
	host, port, _ := net.SplitHostPort(address.String())
	if name, err := os.Hostname(); err == nil && net.ParseIP(host).IsUnspecified() {
		host = name
	}
	if userPattern.MatchString(user) {
		host = user + "@" + host
	}
	return "ssh -p " + port + " " + host
}

// keyboard counts idle time from the last key, as keepalives must not count.
type keyboard struct {
	io.Reader
	limit time.Duration
	idle  *time.Timer
	end   context.CancelCauseFunc
	read  int
}

func newKeyboard(keys io.Reader, limit time.Duration, end context.CancelCauseFunc) *keyboard {
	k := &keyboard{Reader: keys, limit: limit, end: end}
	k.idle = time.AfterFunc(limit, func() {
		if limit > 0 {
			end(farewell{text.New("closed after {time} without a key press", text.Verbatim(limit.String()))})
		}
	})
	return k
}

func (k *keyboard) Read(buffer []byte) (int, error) {
	const mostBytes = 16 << 20 // weeks of typing; it bounds a paste that never ends
	n, err := k.Reader.Read(buffer)
	k.read += n
	if k.read > mostBytes {
		k.end(farewell{text.New("closed after 16 MB of input")})
		return 0, io.EOF
	}
	if n > 0 && k.limit > 0 {
		k.idle.Reset(k.limit)
	}
	return n, err
}
