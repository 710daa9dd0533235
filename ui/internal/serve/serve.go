// Package serve is the SSH server. It decides who gets in and keeps the limits; what a client
// then runs is up to the caller.
package serve

import (
	"context"
	"errors"
	"log/slog"
	"net"
	"path/filepath"
	"sync"
	"time"

	"github.com/gliderlabs/ssh"
	gossh "golang.org/x/crypto/ssh"

	"pitchline/assets/language"
	"pitchline/model/text"
	"pitchline/ui/internal/storage/library"
)

// Config says how a server runs.
type Config struct {
	Listen, Data              string
	AuthorizedKeys, Passwords string
	Public                    bool
	Library                   *library.Library // for those who have logged in, or with Public for anyone. It may be nil

	Connections, Designs    int
	Handshake, Idle, Search time.Duration // an Idle of zero is no limit

	Language *language.Language // of what the server itself tells a client that has logged in

	Log *slog.Logger
	// Run serves one session and gives its exit code.
	Run func(context.Context, Visit) int
}

// HasLogins reports whether a client can prove who it is.
func (c Config) HasLogins() bool { return c.AuthorizedKeys != "" || c.Passwords != "" }

func (c Config) usersFolder() string { return filepath.Join(c.Data, "users") }

// Server is a listening server.
type Server struct {
	config   Config
	listener net.Listener
	hostKey  gossh.Signer
	door     *door
	searches chan struct{}
	places   places
	handles  handles

	mu       sync.Mutex // orders the start of a visit and the server's stop
	stopping bool
	visits   sync.WaitGroup
}

// Listen checks the configuration and opens the port.
func Listen(config Config) (*Server, error) {
	address, err := net.ResolveTCPAddr("tcp", config.Listen)
	if err != nil {
		return nil, text.Error("listen: {cause}; give an address and a port, such as 127.0.0.1:2222", text.Of(err))
	}
	if !address.IP.IsLoopback() && !config.Public && !config.HasLogins() {
		return nil, text.Error(
			"listen: other computers can reach {address}; say who may connect with --authorized-keys or --passwords, or let anyone in with --public",
			text.Verbatim(config.Listen))
	}
	if config.Library != nil && config.Library.Overlaps(config.usersFolder()) {
		return nil, text.Error("library: overlaps {folder}, where users' own designs are kept; choose another --library or --data",
			text.Verbatim(config.usersFolder()))
	}
	s := &Server{config: config, searches: searchSlots(), places: places{most: config.Connections}}
	s.door, err = newDoor(config)
	if err != nil {
		return nil, err
	}
	s.hostKey, err = hostKey(config.Data)
	if err != nil {
		return nil, err
	}
	s.listener, err = net.Listen("tcp", config.Listen)
	if err != nil {
		return nil, text.Error("{cause}; choose another address with --listen", text.Of(err))
	}
	return s, nil
}

// Fingerprint is that of the host key, as clients show it.
func (s *Server) Fingerprint() string { return gossh.FingerprintSHA256(s.hostKey.PublicKey()) }

// Command is the command that connects to the server.
func (s *Server) Command() string { return sshCommand(s.listener.Addr(), "") }

// Serve runs until the context ends, and then lets each visit save and say goodbye.
func (s *Server) Serve(ctx context.Context) error {
	server := &ssh.Server{
		Version: "Pitchline", HostSigners: []ssh.Signer{s.hostKey}, Handler: func(ssh.Session) {},
		ConnCallback: s.admit, ServerConfigCallback: s.authentication,
		ConnectionFailedCallback: func(conn net.Conn, err error) { s.config.Log.Info("refused", "from", conn.RemoteAddr(), "cause", err) },
		// With no other handlers there is no forwarding of any sort.
		RequestHandlers: map[string]ssh.RequestHandler{},
		ChannelHandlers: map[string]ssh.ChannelHandler{"session": func(_ *ssh.Server, conn *gossh.ServerConn, channel gossh.NewChannel, connCtx ssh.Context) {
			s.serveChannel(ctx, conn, channel, connCtx)
		}},
	}
	defer context.AfterFunc(ctx, func() { _ = s.listener.Close() })()
	if err := server.Serve(s.listener); ctx.Err() == nil {
		return errors.Join(err, server.Close())
	}
	s.mu.Lock()
	s.stopping = true
	s.mu.Unlock()
	s.visits.Wait()
	// Clients hang up by themselves once they have read all; a reset could lose the last bytes.
	patience, done := context.WithTimeout(context.WithoutCancel(ctx), time.Second)
	defer done()
	_ = server.Shutdown(patience)
	_ = server.Close()
	s.config.Log.Info("stopped")
	return nil
}

func (s *Server) beginVisit() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	if !s.stopping {
		s.visits.Add(1)
	}
	return !s.stopping
}
