package cli

import (
	"cmp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/output/report"
)

var errNoClue = text.Error(`nothing to go by; give the belt's marking, as in: pitchline identify "16 T5/455"
or its --belt-teeth, --length and --width
or, if the belt is gone, the pulleys' --z1 and --z2 and their --center`)

func (s *session) identifyCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "identify [MARKING]",
		Short: s.describe("Name a belt from its marking or measurements, and list its replacements"),
		Example: `  pitchline identify "16 T5/455"
  pitchline identify --belt-teeth 91 --length 456 --width 16
  pitchline identify --z1 20 --z2 40 --center 150 --pitch 5 --width 16 --rpm 1450
  pitchline identify "SYNCHROFLEX 25 AT10/1000" --maker elatech`,
	}
	settings := inputFlags(s, cmd, model.ClueInputs())
	asJSON := cmd.Flags().Bool("json", false, s.describe("print JSON: metric and unrounded"))
	var list markingFlags
	if s.remote == nil { // a visitor reads and writes none of the server's files
		s.addMarkingFlags(cmd, &list)
		cmd.Example += "\n  pitchline identify --list spares.xlsx -o belts.xlsx"
	}
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		given, err := settings()
		if err != nil {
			return err
		}
		if marking := strings.TrimSpace(strings.Join(args, " ")); marking != "" {
			if cmd.Flags().Changed(flagName(model.KeyBelt)) {
				return model.NewInputError(model.KeyBelt, text.New("is given twice, as a flag and as {marking}; put quotes round a value with a space",
					text.Quoted(marking, 60)))
			}
			given = append(given, model.Setting{Key: model.KeyBelt, Value: marking})
		}
		var clues model.Clues
		if err := clues.Apply(given); err != nil {
			return err
		}
		switch {
		case list.list != "":
			return s.identifyList(list, clues, given, *asJSON)
		case list.lackList():
			return text.Error("--column, --sheet and -o are for a list of markings; name one with --list")
		case clues.IsEmpty():
			return errNoClue
		}
		return s.identify(clues, *asJSON)
	}
	return cmd
}

func (s *session) identify(clues model.Clues, asJSON bool) (err error) {
	var found report.Identified
	if found.Identification, err = model.Identify(s.catalog, clues); err != nil {
		if asJSON && found.Reading.Profile != "" {
			found.Why = text.Of(err)
			return cmp.Or(s.printLine(report.IdentifiedJSON(found)), err)
		}
		return err
	}
	if found.Present != nil {
		if found.Replacements, found.Basis, err = model.Replacements(s.catalog, *found.Present, clues.Maker); err != nil {
			return err
		}
	}
	if asJSON {
		err = s.printLine(report.IdentifiedJSON(found))
	} else {
		err = s.printPage(func(page *report.Page) {
			page.System = clues.Design.Units
			page.Identified(found)
		})
	}
	if err == nil && !anyServes(found.Matches) {
		return exitCode(exitFails)
	}
	return err
}

// anyServes reports whether a match fails no check. A stronger version does not make up for the marked belt.
func anyServes(matches []model.Match) bool {
	return slices.ContainsFunc(matches, func(m model.Match) bool { return m.IsNamed == matches[0].IsNamed && m.Level() != model.Fail })
}
