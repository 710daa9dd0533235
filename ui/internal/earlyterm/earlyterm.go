// Package earlyterm keeps Bubble Tea from asking the terminal for its background colour at
// start-up, which stalls for five seconds when nothing answers. No colour here depends on it.
//
// Bubble Tea asks in its init, and skips the question when TERM is "dumb". This package imports
// only syscall, so its init runs earlier. A test on a silent terminal guards that order.
package earlyterm

import "syscall"

var term, wasSet = syscall.Getenv("TERM")

func init() { _ = syscall.Setenv("TERM", "dumb") }

// Restore puts TERM back. Call it from the init of a package that imports Bubble Tea.
func Restore() {
	if wasSet {
		_ = syscall.Setenv("TERM", term)
	} else {
		_ = syscall.Unsetenv("TERM")
	}
}
