//go:build !windows

package cli

// systemLocale is empty, as the environment says all there is.
func systemLocale() string { return "" }
