// Package cli is the command line.
package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"golang.org/x/term"

	"pitchline/assets/language"
	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/serve"
	"pitchline/ui/internal/storage/library"
	"pitchline/ui/internal/storage/stand"
	"pitchline/ui/internal/storage/store"
)

// The exit codes.
const (
	exitOK       = 0
	exitFails    = 1 // a rule fails, or nothing was found
	exitUnusable = 2
)

// exitCode ends a command that has already said all there is to say.
type exitCode int

func (c exitCode) Error() string { return fmt.Sprint("exit ", int(c)) }

// session is one run of a command, with all that it may touch.
type session struct {
	in       io.Reader
	out, err io.Writer
	getenv   func(string) string

	catalog         *catalog.Catalog
	sheetNotices    []text.Text // on own sheets that were skipped, or that replace others
	store           *store.Store
	library         *library.Library
	libraryFolder   string
	language        *language.Language // from --lang; nil is English
	hasLanguage     bool
	serversLanguage *language.Language
	help            helpTexts
	ascii           bool
	data            string
	kiosk           *ui.Kiosk
	stand           *stand.Stand
	remote          *serve.Visit // set for an SSH client, which must reach no file of the server
}

// A double-clicked program on Windows should open the designer, not a warning.
func init() { cobra.MousetrapHelpText = "" }

// Run runs the program with its arguments and gives the exit code.
func Run(args []string) int {
	debug.SetGCPercent(400) // most commands are over before a collection would pay; those that run on set their own
	s := &session{in: os.Stdin, out: os.Stdout, err: os.Stderr, getenv: os.Getenv}
	return s.run(context.Background(), args)
}

func (s *session) run(ctx context.Context, args []string) int {
	root := s.rootCommand()
	root.SetArgs(foldListFlags(args))
	root.SetIn(s.in)
	root.SetOut(s.out)
	root.SetErr(s.err)
	var code exitCode
	switch err := root.ExecuteContext(context.WithValue(ctx, sessionKey{}, s)); {
	case err == nil:
		return exitOK
	case errors.As(err, &code):
		return int(code)
	default:
		s.complain(err)
		return exitUnusable
	}
}

// say translates a text. Any amounts in it are metric.
func (s *session) say(t text.Text) string { return s.printer(units.Metric).Say(t) }

func (s *session) printer(system units.System) text.Printer {
	return text.Printer{Language: s.language, System: system}
}

// inUnits ties a text to a design's units, whoever prints it.
func inUnits(system units.System, t text.Text) text.Text {
	return text.Func(func(p text.Printer) string { return text.Printer{Language: p.Language, System: system}.Say(t) })
}

func (s *session) complain(err error) {
	words := s.say(text.Of(err))
	if input, isOfInput := errors.AsType[*model.InputError](err); isOfInput && flagName(input.Key) != string(input.Key) {
		// A key is the same in every language.
		if cause, leads := strings.CutPrefix(words, string(input.Key)+": "); leads {
			words = fmt.Sprintf("%s (--%s): %s", input.Key, flagName(input.Key), cause)
		}
	}
	for _, line := range plaintext.Lines(words) {
		s.tell(text.Verbatim("pitchline: " + line))
	}
}

// tell puts a remark on standard error, where no failure can be reported.
func (s *session) tell(remark text.Text) { _, _ = fmt.Fprintln(s.err, s.charset().Line(s.say(remark))) }

// notify is tell under the program's name.
func (s *session) notify(notice text.Text) {
	s.tell(text.Join(": ", text.Verbatim("pitchline"), notice))
}

// print puts a line on standard output.
func (s *session) print(line text.Text) error {
	return s.printLine([]byte(s.charset().Line(s.say(line))))
}

var flagSpellings = strings.NewReplacer("_", "-", "centre", "center")

func (s *session) rootCommand() *cobra.Command {
	s.help = helpTexts{}
	root := s.designerCommand()
	s.translateHelp(root)
	root.SilenceUsage, root.SilenceErrors = true, true
	root.Version = version
	root.SetVersionTemplate("{{versionText .}}")
	root.PersistentFlags().BoolVar(&s.ascii, "ascii", s.ascii, s.describe("use 7-bit characters only"))
	s.languageFlag(root)
	root.AddCommand(s.checkCommand(), s.findCommand(), s.identifyCommand(), s.tensionCommand(), s.exportCommand(), s.catalogCommand())
	root.CompletionOptions.DisableDefaultCmd = s.remote != nil
	if s.remote == nil {
		s.addLocalCommands(root)
	}
	root.SetGlobalNormalizationFunc(func(_ *pflag.FlagSet, name string) pflag.NormalizedName {
		return pflag.NormalizedName(flagSpellings.Replace(name))
	})
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return text.Error(`{cause}; "{command} --help" lists the flags`, text.Terms{
			"cause": text.Of(flagError(err)), "command": text.Verbatim(cmd.CommandPath()),
		})
	})
	return root
}

// addLocalCommands adds all that reads or writes files.
func (s *session) addLocalCommands(root *cobra.Command) {
	sheets := root.PersistentFlags().StringArray("catalog", nil, s.describe("add your own sheets or pulley lists: a file or a folder"))
	root.PersistentPreRunE = func(*cobra.Command, []string) (err error) {
		folders := store.FoldersOf(s.getenv)
		s.store = store.Local(folders)
		s.catalog, s.sheetNotices, err = store.Catalog(folders, *sheets)
		for _, notice := range s.sheetNotices {
			s.notify(notice)
		}
		return err
	}
	root.AddCommand(s.batchCommand(), s.serveCommand(), s.passwdCommand(), s.enquiriesCommand())
}

func isTerminal(stream io.Writer) bool {
	file, isFile := stream.(*os.File)
	return isFile && term.IsTerminal(int(file.Fd()))
}

// terminalSize reports whether the output goes to a terminal, and its size.
func (s *session) terminalSize() (width, height int, ok bool) {
	if s.remote != nil && s.remote.Window != nil {
		return s.remote.Window.X, s.remote.Window.Y, true
	}
	if !isTerminal(s.out) {
		return 0, 0, false
	}
	width, height, _ = term.GetSize(int(s.out.(*os.File).Fd())) // zero, if unknown
	return width, height, true
}

// needsASCII reads a terminal's environment. utf8ByDefault is for one that names no locale.
func needsASCII(getenv func(string) string, utf8ByDefault bool) bool {
	if plaintext.IsVT(getenv("TERM")) {
		return true
	}
	locale := strings.ToLower(cmp.Or(getenv("LC_ALL"), getenv("LC_CTYPE"), getenv("LANG")))
	if locale == "" {
		return !utf8ByDefault
	}
	return !strings.Contains(locale, "utf-8") && !strings.Contains(locale, "utf8")
}

// charset is UTF-8 for files and pipes, whatever the locale.
func (s *session) charset() plaintext.Charset {
	_, _, onTerminal := s.terminalSize()
	return plaintext.Charset(s.ascii || onTerminal && needsASCII(s.getenv, runtime.GOOS == "windows" || s.remote != nil))
}

func (s *session) printPage(write func(*report.Page)) error {
	page := report.Page{Width: 80, Charset: s.charset(), Language: s.language}
	write(&page)
	_, err := io.WriteString(s.out, page.String())
	return err
}

func (s *session) printLine(line []byte) error {
	_, err := s.out.Write(append(line, '\n'))
	return err
}

func verdictCode(r *model.Result) error {
	if r.Verdict() == model.Fail {
		return exitCode(exitFails)
	}
	return nil
}
