package checks

import "pitchline/ui/internal/screen"

// Fixes lists the fixes.
func Fixes(env screen.Env) screen.Screen { return New(env) }
