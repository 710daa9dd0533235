package cli

import (
	"cmp"
	"fmt"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"pitchline/catalog"
	"pitchline/model/text"
)

// A release build sets these with the linker. Other builds take the commit from Go's build information.
var version, commit = "0.2.0", ""

// sessionKey finds the session in a command's context, as cobra's template functions serve the whole process.
type sessionKey struct{}

// The text is made only when asked for, as it reads the catalog.
func init() {
	cobra.AddTemplateFunc("versionText", func(cmd *cobra.Command) string {
		return cmd.Context().Value(sessionKey{}).(*session).versionText()
	})
}

func versionLine() text.Text {
	revision := commit
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" {
				revision = cmp.Or(revision, setting.Value)
			}
		}
	}
	if revision == "" {
		return text.New("{version} (commit not recorded)", text.Verbatim(version))
	}
	return text.New("{version} (commit {commit})", text.Terms{"version": text.Verbatim(version), "commit": text.Verbatim(fmt.Sprintf("%.12s", revision))})
}

func (s *session) versionText() string {
	belts := catalog.Builtin().Belts()
	var lines strings.Builder
	fmt.Fprintf(&lines, "pitchline %s\n%s", s.say(versionLine()), s.say(text.Plural(len(belts), "catalog: {count} belt", "catalog: {count} belts")))
	for i, belt := range belts {
		profile := strings.TrimSpace(belt.Profile + " " + belt.Variant)
		if i == 0 || belts[i-1].Range != belt.Range {
			fmt.Fprintf(&lines, "\n  %s, %s: %s", belt.Maker, belt.Range, profile)
		} else {
			lines.WriteString(", " + profile)
		}
	}
	return lines.String() + "\n"
}
