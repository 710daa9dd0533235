package cli

import (
	"github.com/spf13/cobra"

	"pitchline/ui/internal/output/report"
)

func (s *session) checkCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check [FILE|CODE]",
		Short: s.describe("Rate one drive"),
		Example: `  pitchline check --belt elaflex-at10 --z1 25 --z2 25 --center 625 --rpm 800 --power 10
  pitchline check --belt isync-xl --width 1/2in --z1 15 --z2 30 --center 8in --rpm 1800 --json
  pitchline check --kind linear --belt elatech-m-std8 --z1 30 --center 3000 --mass 80 --speed 2 --accel 5`,
	}
	readResult := s.resultFlags(cmd)
	asJSON := cmd.Flags().Bool("json", false, s.describe("print JSON: metric and unrounded"))
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		result, err := readResult(args)
		if err != nil {
			return err
		}
		if *asJSON {
			err = s.printLine(report.JSON(result))
		} else {
			err = s.printPage(func(page *report.Page) { page.Result(result) })
		}
		if err != nil {
			return err
		}
		return verdictCode(result)
	}
	return cmd
}
