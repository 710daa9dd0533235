package cli

import "golang.org/x/sys/windows"

// systemLocale is the display language, which Windows keeps out of the environment.
func systemLocale() string {
	if names, err := windows.GetUserPreferredUILanguages(windows.MUI_LANGUAGE_NAME); err == nil && len(names) > 0 {
		return names[0]
	}
	return ""
}
