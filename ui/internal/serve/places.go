package serve

import (
	"bytes"
	"errors"
	"net"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/gliderlabs/ssh"
	gossh "golang.org/x/crypto/ssh"

	"pitchline/assets/language"
	"pitchline/model/text"
)

// connection is the state of one client.
type connection struct {
	net.Conn
	host     string
	placed   atomic.Bool // it has logged in, and counts toward the limit of connections
	channels atomic.Int32
	visits   atomic.Int32
	unused   *time.Timer // hangs up when no session has run for the handshake time
}

type connectionKey struct{}

func connectionOf(ctx ssh.Context) *connection { return ctx.Value(connectionKey{}).(*connection) }

// leastLobby is how many sockets may be logging in, however few users a server takes.
const leastLobby = 100

// places counts users apart from sockets that have yet to log in, which wait in the lobby.
type places struct {
	most int

	mu    sync.Mutex
	taken int
	lobby []*connection // the oldest first
}

// arrive gives the connection that must make room, if the lobby is full: the oldest of the address
// that has most. Turning the newcomer away would let silent sockets lock everyone out.
func (p *places) arrive(c *connection) (ousted *connection) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.lobby = append(p.lobby, c)
	if len(p.lobby) <= max(p.most, leastLobby) {
		return nil
	}
	sockets := map[string]int{}
	for _, other := range p.lobby {
		sockets[other.host]++
	}
	ousted = slices.MaxFunc(p.lobby, func(a, b *connection) int { return sockets[a.host] - sockets[b.host] })
	p.leaveLobby(ousted)
	return ousted
}

func (p *places) leaveLobby(c *connection) {
	p.lobby = slices.DeleteFunc(p.lobby, func(other *connection) bool { return other == c })
}

func (p *places) full() bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.taken >= p.most
}

// take gives a connection that has logged in a place, if one is left.
func (p *places) take(c *connection) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.taken < p.most && slices.Contains(p.lobby, c) {
		p.taken++
		c.placed.Store(true)
		p.leaveLobby(c)
	}
}

func (p *places) leave(c *connection) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.leaveLobby(c)
	if c.placed.Load() {
		p.taken--
	}
}

func (p *places) whyFull() text.Text {
	return text.New("Pitchline is full: its limit of connections is {count}. Try again later.", text.Count(p.most))
}

func (s *Server) admit(ctx ssh.Context, conn net.Conn) net.Conn {
	c := &connection{Conn: conn}
	c.host, _, _ = net.SplitHostPort(conn.RemoteAddr().String())
	c.unused = time.AfterFunc(s.config.Handshake, func() {
		err := conn.Close()
		if err == nil {
			s.config.Log.Info("no session within the handshake time", "from", conn.RemoteAddr())
		}
	})
	ousted := s.places.arrive(c)
	if ousted != nil {
		_ = ousted.Close()
		s.config.Log.Info("too many sockets have not logged in", "closed", ousted.RemoteAddr())
	}
	ctx.SetValue(connectionKey{}, c)
	go func() {
		<-ctx.Done()
		c.unused.Stop()
		s.places.leave(c)
	}()
	return conn
}

var errFull = errors.New("too many connections")

// refusal gives no connection a place, and without one it can open no session.
func (p *places) refusal(l *language.Language) *gossh.ServerConfig {
	return &gossh.ServerConfig{
		BannerCallback: func(gossh.ConnMetadata) string { return banner(l, p.whyFull()) },
		NoClientAuthCallback: func(conn gossh.ConnMetadata) (*gossh.Permissions, error) {
			if isPuTTY(conn) { // plink hides banners, but shows why a session was refused
				return anonymous.permissions(), nil
			}
			return nil, errFull
		},
		// With no method to offer, the library hangs up without a failure message, and some
		// clients show a banner only after one.
		KeyboardInteractiveCallback: func(gossh.ConnMetadata, gossh.KeyboardInteractiveChallenge) (*gossh.Permissions, error) {
			return nil, errFull
		},
	}
}

func isPuTTY(conn gossh.ConnMetadata) bool {
	return bytes.Contains(conn.ClientVersion(), []byte("PuTTY"))
}

func (s *Server) authentication(ctx ssh.Context) *gossh.ServerConfig {
	if s.places.full() {
		return s.places.refusal(s.config.Language)
	}
	config := s.door.config()
	config.AuthLogCallback = func(_ gossh.ConnMetadata, _ string, err error) {
		if err == nil {
			s.places.take(connectionOf(ctx))
		}
	}
	return config
}
