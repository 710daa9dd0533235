package cli

import (
	"context"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

	"github.com/spf13/cobra"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui"
)

var errNoTerminal = text.Error(`the designer needs a terminal; to rate a drive without one use "pitchline check" (see "pitchline check --help")`)

func (s *session) designerCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "pitchline [FILE|CODE]",
		Short: s.describe("Design timing-belt drives in the terminal"),
		Long: s.describe(`Pitchline designs timing-belt drives. With no command it opens the designer;
with a design file, a share code or inputs it opens the workbench on them.

Values take units and a decimal comma: 1,5  "750 W"  2hp  1/2in.
Exit codes: 0 no rule fails, 1 a rule fails or nothing was found, 2 unusable input.`),
		Example: `  pitchline
  pitchline --belt isync-at5 --z1 20 --z2 60 --center 220 --rpm 1450 --power 1.1
  pitchline check --belt isync-t5 --z1 20 --z2 40 --center 150 --rpm 1000 --json
  pitchline catalog list`,
	}
	readDesign := s.designFlags(cmd)
	setUpKiosk := func() error { return nil }
	if s.remote == nil {
		setUpKiosk = s.kioskFlags(cmd)
		s.dataFlag(cmd)
	}
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		design, file, err := readDesign(args)
		if err != nil {
			return err
		}
		if err := setUpKiosk(); err != nil {
			return err
		}
		if design.Belt != "" {
			if _, err := model.Evaluate(s.catalog, model.Suggest(s.catalog, design)); err != nil {
				return err
			}
		}
		terminal, err := s.terminal()
		if err != nil {
			return err
		}
		options := ui.Options{
			Catalog: s.catalog, Terminal: terminal, Design: design,
			Store: s.store, File: file, Library: s.library, Kiosk: s.kiosk, Stand: s.stand,
			Language: s.usualLanguage(), HasLanguage: s.hasLanguage, Notice: text.Join(". ", s.sheetNotices...),
		}
		options.HasUnits = len(args) > 0 || cmd.Flags().Changed(string(model.KeyUnits))
		if s.remote != nil {
			options.SSH, options.Search, options.Terminal.Resized = s.remote.Command, s.remote.Search, s.remote.Resized
			options.Terminal.NewHandle = s.remote.NewHandle
			return ui.Run(cmd.Context(), options)
		}
		if options.Design.Belt == "" {
			s.catalog.Belts() // the first screen needs them all, and reads them sooner with no collection
		}
		debug.SetGCPercent(50) // the live heap is small, so collecting sooner costs little and saves megabytes
		ctx, stop := untilSignalled(cmd.Context())
		defer stop()
		return ui.Run(ctx, options)
	}
	return cmd
}

func untilSignalled(ctx context.Context) (context.Context, context.CancelFunc) {
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM}
	if !signal.Ignored(syscall.SIGHUP) { // listening for it would undo nohup
		signals = append(signals, syscall.SIGHUP)
	}
	return signal.NotifyContext(ctx, signals...)
}

func (s *session) terminal() (ui.Terminal, error) {
	width, height, onTerminal := s.terminalSize()
	keyboard, isFile := s.in.(*os.File)
	if s.remote != nil && s.remote.TerminalDenied {
		return ui.Terminal{}, text.Error(`the designer needs a terminal, which this server denies your key; give a command such as check, find or "-- --help"`)
	}
	if s.remote != nil && !onTerminal {
		return ui.Terminal{}, text.Error(`the designer needs a terminal: connect with "ssh -t", or give a command such as check, find or "-- --help"`)
	}
	if !onTerminal || s.remote == nil && (!isFile || !isTerminal(keyboard)) || s.getenv("TERM") == "dumb" {
		return ui.Terminal{}, errNoTerminal
	}
	return ui.Terminal{In: s.in, Out: s.out, Width: width, Height: height, Getenv: s.getenv, ASCII: bool(s.charset())}, nil
}
