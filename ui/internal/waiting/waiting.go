// Package waiting lets work that has to queue tell whoever asked for it.
package waiting

import "context"

type listenerKey struct{}

// Listen gives a context whose work calls tell with true when it has to wait, and with false
// when its turn has come.
func Listen(ctx context.Context, tell func(waits bool)) context.Context {
	return context.WithValue(ctx, listenerKey{}, tell)
}

// Tell calls the context's listener, if it has one.
func Tell(ctx context.Context, waits bool) {
	if tell, listens := ctx.Value(listenerKey{}).(func(bool)); listens {
		tell(waits)
	}
}
