package cli

import (
	"bufio"
	"cmp"
	"context"
	"fmt"
	"log/slog"
	"os"
	"runtime/debug"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/serve"
	"pitchline/ui/internal/storage/designfile"
)

func (s *session) serveCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use: "serve", Short: s.describe("Serve the designer over SSH"), Args: noArguments,
		Example: "  pitchline serve\n  pitchline serve --listen :2222 --authorized-keys keys.txt --passwords passwords.txt",
	}
	var config serve.Config
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&config.Listen, "listen", "127.0.0.1:2222", s.describe("address and port"))
	s.dataFlag(cmd)
	flags.StringVar(&config.AuthorizedKeys, "authorized-keys", "", s.describe("file of the public keys that may connect, in OpenSSH's format"))
	flags.StringVar(&config.Passwords, "passwords", "", s.describe(`file of users and password hashes, made by "pitchline passwd"`))
	flags.BoolVar(&config.Public, "public", false, s.describe(`let anyone in; beside keys or passwords, as user "guest"`))
	s.libraryFlag(cmd)
	flags.IntVar(&config.Connections, "max-connections", 200, s.describe("connections at a time"))
	flags.IntVar(&config.Designs, "max-designs", 200, s.describe("stored designs for each user"))
	flags.DurationVar(&config.Handshake, "handshake-timeout", time.Minute, s.describe("time to log in"))
	flags.DurationVar(&config.Idle, "idle-timeout", 2*time.Hour, s.describe("time without a key press; 0 is no limit, and the default in a kiosk"))
	flags.DurationVar(&config.Search, "search-timeout", 5*time.Second, s.describe("time for one search, with any wait for its turn"))
	setUpKiosk := s.kioskFlags(cmd)
	cmd.PreRun = func(*cobra.Command, []string) { debug.SetGCPercent(100) }
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if err := cmp.Or(setUpKiosk(), s.openLibrary(), checkLimits(config)); err != nil {
			return err
		}
		if s.kiosk != nil && !flags.Changed("idle-timeout") {
			config.Idle = 0
		}
		config.Data, config.Log, config.Run = s.dataFolder(), slog.New(slog.NewTextHandler(s.err, nil)), s.visit
		config.Language, config.Library = s.language, s.library
		ctx, stop := untilSignalled(cmd.Context())
		defer stop()
		server, err := serve.Listen(config)
		if err != nil {
			return err
		}
		s.announceLibrary(config)
		greeting := text.New("Pitchline is serving. Connect with:\n  {command}\nHost key: {fingerprint}", text.Terms{
			"command": text.Verbatim(server.Command()), "fingerprint": text.Verbatim(server.Fingerprint()),
		})
		if err := s.printLine([]byte(s.spelt(greeting))); err != nil {
			return err
		}
		return server.Serve(ctx)
	}
	return cmd
}

func checkLimits(config serve.Config) error {
	for name, tooLow := range map[string]bool{
		"max-connections": config.Connections < 1, "max-designs": config.Designs < 1,
		"handshake-timeout": config.Handshake <= 0, "search-timeout": config.Search <= 0, "idle-timeout": config.Idle < 0,
	} {
		if tooLow {
			return text.Error("{flag}: is too low; give a value above 0", text.Verbatim(name))
		}
	}
	return nil
}

// visit runs a client's command in a session that has only what the visit gives it.
func (s *session) visit(ctx context.Context, visit serve.Visit) int {
	client := &session{
		in: visit.In, out: visit.Out, err: visit.Err, getenv: visit.Getenv, remote: &visit, catalog: s.catalog,
		kiosk: s.kiosk, stand: s.stand, ascii: s.ascii, serversLanguage: s.usualLanguage(),
	}
	if s.kiosk == nil {
		client.store, client.library = visit.Store, visit.Library
		client.catalog, client.sheetNotices = visit.Store.WithSheets(s.catalog)
		for _, notice := range client.sheetNotices {
			client.notify(notice)
		}
	}
	return client.run(ctx, spellOutExport(visit.Args))
}

// spellOutExport reads HANDLE.pdf or HANDLE.de.pdf, the form of an export that leaves room for a long host name.
func spellOutExport(args []string) []string {
	if len(args) != 1 {
		return args
	}
	handle, format, found := strings.Cut(args[0], ".")
	if !found || !serve.IsHandle(handle) {
		return args
	}
	export := []string{"export", handle, "-o", standardStream}
	if code, ending, hasLanguage := strings.Cut(format, "."); hasLanguage {
		return append(export, "--format", ending, "--lang", code)
	}
	return append(export, "--format", format)
}

func (s *session) openHandle(handle string) (model.Design, error) {
	code, err := s.remote.CodeOf(handle)
	if err != nil {
		return model.Design{}, err
	}
	return designfile.ParseCode(code)
}

func (s *session) passwdCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use: "passwd USER --passwords FILE", Short: s.describe("Set a user's password for serve"),
		Args:    oneArgument(`"{command}" takes one user name, but got {count} arguments`),
		Example: "  pitchline passwd fitter --passwords passwords.txt",
	}
	file := cmd.Flags().String("passwords", "", s.describe("the password file; it is made if there is none"))
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		if *file == "" {
			return text.Error("passwords: is missing; give the file with --passwords")
		}
		password, err := s.askPassword()
		if err != nil {
			return err
		}
		return serve.SetPassword(*file, args[0], password)
	}
	return cmd
}

// askPassword asks twice on a terminal, and else takes the first line of standard input.
func (s *session) askPassword() (string, error) {
	keyboard, isFile := s.in.(*os.File)
	if !isFile || !isTerminal(keyboard) {
		line, _ := bufio.NewReader(s.in).ReadString('\n') // an empty password is refused later
		return strings.TrimRight(line, "\r\n"), nil
	}
	var typed [2]string
	for i, prompt := range []text.Phrase{"Password:", "Again:"} {
		_, _ = fmt.Fprint(s.err, s.say(prompt)+" ")
		password, err := term.ReadPassword(int(keyboard.Fd()))
		_, _ = fmt.Fprintln(s.err)
		if err != nil {
			return "", err
		}
		typed[i] = string(password)
	}
	if typed[0] != typed[1] {
		return "", text.Error("password: the two differ; nothing was changed")
	}
	return typed[0], nil
}
