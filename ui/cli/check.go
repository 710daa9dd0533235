package cli

import (
	"github.com/spf13/cobra"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/output/report"
)

func (s *session) checkCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check [FILE|CODE]",
		Short: s.describe("Rate one drive"),
		Example: `  pitchline check --belt elaflex-at10 --z1 25 --z2 25 --center 625 --rpm 800 --power 10
  pitchline check --belt isync-xl --width 1/2in --z1 15 --z2 30 --center 8in --rpm 1800 --json
  pitchline check --kind linear --belt elatech-m-std8 --z1 30 --center 3000 --mass 80 --speed 2 --accel 5
  pitchline check --belt isync-at5 --width 10 --z1 30 --z2 18 --belt-teeth 68 --measured 150`,
	}
	readResult := s.resultFlags(cmd)
	measured := cmd.Flags().String("measured", "", s.describe("frequency of the plucked span, Hz: gives its tension, and says slack, right or tight"))
	asJSON := cmd.Flags().Bool("json", false, s.describe("print JSON: metric and unrounded"))
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		result, err := readResult(args)
		if err != nil {
			return err
		}
		switch {
		case cmd.Flags().Changed("measured"):
			err = s.printMeasured(result, *measured, *asJSON)
		case *asJSON:
			err = s.printLine(report.JSON(result))
		default:
			err = s.printPage(func(page *report.Page) { page.Result(result) })
		}
		if err != nil {
			return err
		}
		return verdictCode(result)
	}
	return cmd
}

func (s *session) printMeasured(result *model.Result, measured string, asJSON bool) error {
	hz, err := model.ParseFrequency(measured)
	switch {
	case err != nil:
		return text.Error("measured: {cause}", text.Of(err))
	case asJSON:
		return s.printLine(report.MeasuredJSON(result, hz))
	}
	return s.printPage(func(page *report.Page) { page.MeasuredResult(result, hz) })
}
