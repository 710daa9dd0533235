package serve

import (
	"context"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"pitchline/ui/internal/waiting"
)

func TestCommandsSplitAsInAShell(t *testing.T) {
	for command, want := range map[string][]string{
		` a  "750 W" `:            {"a", "750 W"},
		`"O'Neill" O\'Neill`:      {"O'Neill", "O'Neill"},
		`--name '' --power=2`:     {"--name", "", "--power=2"},
		`"6\" \a\\" '\'`:          {`6" \a\`, `\`},
		`--notes='a --b' "c --d"`: {"--notes=a --b", "c --d"},
	} {
		if got, err := splitCommand(command); err != nil || !slices.Equal(got, want) {
			t.Errorf("%s: %q, %v", command, got, err)
		}
	}
}

func TestHandlesExpireAndAreBounded(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var h handles
		others, busy := h.issuer()("other"), h.issuer()
		first := busy("first")
		for range mostHandles {
			busy("more")
		}
		if code, _ := h.code(others); code != "other" || !IsHandle(others) {
			t.Error("one visit pushed out another's handle", others)
		}
		if _, err := h.code(first); err == nil {
			t.Error("a visit keeps all its handles")
		}
		var last string
		for range mostHandles {
			last = h.issuer()("last")
		}
		if code, _ := h.code(last); code != "last" || len(h.issued) != mostHandles {
			t.Error(code, len(h.issued))
		}
		<-time.After(15*time.Minute + time.Second)
		if _, err := h.code(last); err == nil || !strings.Contains(err.Error(), "expired") {
			t.Error(err)
		}
	})
}

func TestSearchesShareTheCoresAndAWaitIsToldAndCounted(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := &Server{config: Config{Search: 5 * time.Second}, searches: searchSlots()}
		heavy := func(ctx context.Context) error {
			<-ctx.Done()
			return ctx.Err()
		}
		occupy := func(slots int) {
			for range slots {
				go func() { _ = s.search(t.Context(), heavy) }()
			}
			synctest.Wait()
		}
		var told []bool
		ctx := waiting.Listen(t.Context(), func(waits bool) { told = append(told, waits) })
		occupy(3)
		if err := s.search(ctx, func(context.Context) error { return nil }); err != nil || told != nil {
			t.Error("a small search waited for three heavy ones", err)
		}
		occupy(cap(s.searches) - 3)
		began := <-time.After(time.Second)
		err := s.search(ctx, heavy)
		if time.Since(began) != 5*time.Second || !slices.Equal(told, []bool{true, false}) || !strings.Contains(err.Error(), "waiting for other searches") {
			t.Error(time.Since(began), told, err)
		}
	})
}

func TestTheAddressWithMostSilentSocketsMakesRoom(t *testing.T) {
	p, user, oldest := places{most: 1}, &connection{host: "user"}, &connection{host: "silent"}
	p.arrive(user)
	ousted := p.arrive(oldest)
	for range leastLobby - 1 {
		ousted = p.arrive(&connection{host: "silent"})
	}
	p.take(user)
	if ousted != oldest || !p.full() {
		t.Error("the user lost a place to silent sockets")
	}
	late := p.lobby[0]
	p.take(late)
	if late.placed.Load() {
		t.Error("more users than places")
	}
	p.leave(user)
	if p.full() {
		t.Error("the place was not given back")
	}
}
