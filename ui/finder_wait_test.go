package ui

import (
	"context"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"pitchline/ui/internal/waiting"
)

func TestTheFinderShowsAWaitForItsTurn(t *testing.T) {
	d := start(t, brokenAT5, func(o *Options) {
		o.SSH = "ssh host"
		o.Search = func(ctx context.Context, run func(context.Context) error) error {
			waiting.Tell(ctx, true)
			waiting.Tell(ctx, false)
			return run(ctx)
		}
	})
	d.holding = true
	both := d.keys("/").held[0]().(tea.BatchMsg)
	search, follow := both[0], both[1]
	d.held = nil
	wantTitle := func(after tea.Msg, title string) {
		t.Helper()
		d.send(after)
		if !strings.Contains(d.View(), title) {
			t.Fatal(d.View())
		}
	}
	answer := search()
	wantTitle(follow(), "Waiting for other searches")
	wantTitle(d.held[0](), "Searching")
	wantTitle(answer, "Best drive")
}
