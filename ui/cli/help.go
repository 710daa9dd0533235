package cli

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"pitchline/model/text"
)

// helpTexts keeps the text behind each description of a command or a flag. Cobra holds only the
// English, which also makes the man pages and the completions.
type helpTexts map[string]text.Text

func (h helpTexts) add(english string, t text.Text) string {
	h[english] = t
	return english
}

func (h helpTexts) of(english string) text.Text {
	if t, known := h[english]; known {
		return t
	}
	return text.Verbatim(english)
}

// describe gives cobra a description, which is translated when help is shown.
func (s *session) describe(phrase text.Phrase, terms ...text.Text) string {
	message := text.New(phrase, terms...)
	return s.help.add(message.String(), message)
}

// translateHelp puts the session's help in the place of cobra's, whose headings are fixed.
func (s *session) translateHelp(root *cobra.Command) {
	// These are cobra's words for the commands that it adds.
	s.describe("Help about any command")
	s.describe("Help provides help for any command in the application.\nSimply type pitchline help [path to command] for full details.")
	s.describe("Generate the autocompletion script for the specified shell")
	root.SetUsageFunc(func(cmd *cobra.Command) error {
		_, err := io.WriteString(cmd.OutOrStderr(), s.usage(cmd))
		return err
	})
	root.SetHelpFunc(func(cmd *cobra.Command, _ []string) {
		about := cmd.Long
		if about == "" {
			about = cmd.Short
		}
		_, _ = fmt.Fprintf(cmd.OutOrStdout(), "%s\n\n%s", strings.TrimSpace(s.spelt(s.help.of(about))), s.usage(cmd)) // cobra takes no error
	})
}

// spelt gives a text of several lines in the terminal's characters.
func (s *session) spelt(t text.Text) string {
	lines := strings.Split(s.say(t), "\n")
	for i := range lines {
		lines[i] = s.charset().Line(lines[i])
	}
	return strings.Join(lines, "\n")
}

func (s *session) usage(cmd *cobra.Command) string {
	var forms, commands, sections []string
	if cmd.Runnable() {
		forms = append(forms, "  "+cmd.UseLine())
	}
	if cmd.HasAvailableSubCommands() {
		forms = append(forms, "  "+cmd.CommandPath()+" [command]")
	}
	for _, sub := range cmd.Commands() {
		if sub.IsAvailableCommand() || sub.Name() == "help" {
			commands = append(commands, fmt.Sprintf("  %-*s %s", sub.NamePadding(), sub.Name(), s.spelt(s.help.of(sub.Short))))
		}
	}
	s.describe("help for {command}", text.Verbatim(cmd.Name()))
	s.describe("version for {command}", text.Verbatim(cmd.Name()))
	section := func(heading text.Phrase, body string) {
		if body != "" {
			sections = append(sections, s.spelt(heading)+"\n"+body)
		}
	}
	section("Usage:", strings.Join(forms, "\n"))
	section("Examples:", cmd.Example)
	section("Available Commands:", strings.Join(commands, "\n"))
	section("Flags:", s.flagUsages(cmd.LocalFlags()))
	section("Global Flags:", s.flagUsages(cmd.InheritedFlags()))
	if cmd.HasAvailableSubCommands() {
		sections = append(sections, s.spelt(text.New(`Use "{command} [command] --help" for more information about a command.`,
			text.Verbatim(cmd.CommandPath()))))
	}
	return strings.Join(sections, "\n\n") + "\n"
}

// zeroDefaults are, by a flag's type, the defaults that go without saying.
var zeroDefaults = map[string]string{"bool": "false", "int": "0", "duration": "0s", "stringArray": "[]"}

// flagUsages lets pflag line up translated copies of the flags. These have no default, which pflag would name in English.
func (s *session) flagUsages(flags *pflag.FlagSet) string {
	translated := pflag.NewFlagSet("", pflag.ContinueOnError)
	translated.SortFlags = false
	flags.VisitAll(func(flag *pflag.Flag) {
		shown, usage, preset := *flag, s.help.of(flag.Usage), flag.DefValue
		shown.DefValue = zeroDefaults[flag.Value.Type()]
		if flag.Value.Type() == "string" {
			preset = fmt.Sprintf("%q", preset)
		}
		if flag.DefValue != shown.DefValue {
			usage = text.New("{usage} (default {value})", text.Terms{"usage": usage, "value": text.Verbatim(preset)})
		}
		shown.Usage = s.spelt(usage)
		translated.AddFlag(&shown)
	})
	return strings.TrimRight(translated.FlagUsages(), " \n")
}

// noArguments is cobra.NoArgs with an error that can be translated.
func noArguments(cmd *cobra.Command, args []string) error {
	if len(args) > 0 {
		return text.Error(`unknown command {word} for "{command}"`, text.Terms{
			"word": text.Quoted(args[0], len(args[0])), "command": text.Verbatim(cmd.CommandPath()),
		})
	}
	return nil
}

// flagError makes pflag's usual complaints errors that can be translated.
func flagError(err error) error {
	letter := func(name string) text.Text { return text.Verbatim(fmt.Sprintf("%q", name[0])) }
	if unknown, is := errors.AsType[*pflag.NotExistError](err); is {
		if group := unknown.GetSpecifiedShortnames(); group != "" {
			return text.Error("unknown shorthand flag: {letter} in -{letters}", text.Terms{
				"letter": letter(unknown.GetSpecifiedName()), "letters": text.Verbatim(group),
			})
		}
		return text.Error("unknown flag: --{flag}", text.Verbatim(unknown.GetSpecifiedName()))
	}
	if bare, is := errors.AsType[*pflag.ValueRequiredError](err); is {
		if group := bare.GetSpecifiedShortnames(); group != "" {
			return text.Error("flag needs an argument: {letter} in -{letters}", text.Terms{
				"letter": letter(bare.GetSpecifiedName()), "letters": text.Verbatim(group),
			})
		}
		return text.Error("flag needs an argument: --{flag}", text.Verbatim(bare.GetSpecifiedName()))
	}
	return err
}
