package cli

import (
	"github.com/spf13/cobra"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/output/report"
)

func (s *session) tensionCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "tension",
		Short: s.describe("Give any belt's frequency from its tension, or the reverse"),
		Example: `  pitchline tension --span 184 --width 6 --weight 2.5 --tension 23..36
  pitchline tension --span 300 --width 10 --belt isync-at5 --measured 70
  pitchline tension --span 12in --width 1in --weight 4 --tension 40lbf --units imperial`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) > 0 {
				return text.Error("{word} is no flag; name a belt with --belt, and put quotes round a value with a space", text.Quoted(args[0], 60))
			}
			return nil
		},
	}
	settings := inputFlags(s, cmd, model.PluckInputs())
	asJSON := cmd.Flags().Bool("json", false, s.describe("print JSON: metric and unrounded"))
	cmd.RunE = func(*cobra.Command, []string) error {
		given, err := settings()
		if err != nil {
			return err
		}
		var pluck model.Pluck
		if err := pluck.Apply(given); err != nil {
			return err
		}
		return s.tension(pluck, *asJSON)
	}
	return cmd
}

func (s *session) tension(pluck model.Pluck, asJSON bool) error {
	plucked, err := model.Tune(s.catalog, pluck)
	if err != nil {
		return err
	}
	if asJSON {
		err = s.printLine(report.PluckedJSON(plucked))
	} else {
		err = s.printPage(func(page *report.Page) { page.Plucked(plucked) })
	}
	if tuning, isJudged := plucked.Tuning(); err == nil && isJudged && tuning != model.InTune {
		return exitCode(exitFails)
	}
	return err
}
