package serve

import (
	"context"
	"errors"
	"runtime"

	"pitchline/model/text"
	"pitchline/ui/internal/waiting"
)

// searchSlots lets several searches share each core, so that a small one overtakes heavy ones.
// Many more would slow the painting of screens.
func searchSlots() chan struct{} { return make(chan struct{}, 4*runtime.GOMAXPROCS(0)) }

// search counts a wait for a slot toward the time limit.
func (s *Server) search(ctx context.Context, run func(context.Context) error) error {
	ctx, cancel := context.WithTimeout(ctx, s.config.Search)
	defer cancel()
	waited, err := s.takeSlot(ctx)
	if err == nil {
		defer func() { <-s.searches }()
		err = run(ctx)
	}
	switch {
	case !errors.Is(err, context.DeadlineExceeded):
		return err
	case waited:
		return text.Error("search: waiting for other searches took it past this server's limit of {time}; try again in a moment",
			text.Verbatim(s.config.Search.String()))
	}
	return text.Error("search: takes longer than this server's limit of {time}; narrow the centres or the ratio, or name a belt",
		text.Verbatim(s.config.Search.String()))
}

func (s *Server) takeSlot(ctx context.Context) (waited bool, err error) {
	select {
	case s.searches <- struct{}{}:
		return false, nil
	default:
	}
	waiting.Tell(ctx, true)
	select {
	case s.searches <- struct{}{}:
		waiting.Tell(ctx, false)
		return true, nil
	case <-ctx.Done():
		return true, ctx.Err()
	}
}
