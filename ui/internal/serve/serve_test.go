package serve

import (
	"context"
	"errors"
	"log/slog"
	"strings"
	"testing"
	"time"

	gossh "golang.org/x/crypto/ssh"
)

func TestAPanicEndsOnlyItsOwnSession(t *testing.T) {
	var log strings.Builder
	server, err := Listen(Config{
		Listen: "127.0.0.1:0", Data: t.TempDir(), Connections: 5, Handshake: time.Minute, Log: slog.New(slog.NewTextHandler(&log, nil)),
		Run: func(_ context.Context, visit Visit) int { return len(visit.Args[1]) }, // panics on one word
	})
	if err != nil {
		t.Fatal(err)
	}
	ctx, stop := context.WithCancel(t.Context())
	stopped := make(chan error)
	go func() { stopped <- server.Serve(ctx) }()
	client, err := gossh.Dial("tcp", server.listener.Addr().String(), &gossh.ClientConfig{HostKeyCallback: gossh.FixedHostKey(server.hostKey.PublicKey())})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		command string
		code    int
	}{{"one", 2}, {"two words", 5}} {
		session, _ := client.NewSession()
		if exit := (*gossh.ExitError)(nil); !errors.As(session.Run(c.command), &exit) || exit.ExitStatus() != c.code {
			t.Errorf("%s: %v", c.command, exit)
		}
	}
	_ = client.Close()
	stop()
	if <-stopped != nil || !strings.Contains(log.String(), "index out of range") || !strings.Contains(log.String(), "identity=anonymous") {
		t.Error(log.String())
	}
}
