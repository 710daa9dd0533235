package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/storage/store"
)

func (s *session) catalogCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "catalog",
		Short:   s.describe("List the belts, show their data sheets, and check your own"),
		Example: "  pitchline catalog list\n  pitchline catalog show isync-at5",
		Args:    noArguments,
		RunE:    func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	asJSON := cmd.PersistentFlags().Bool("json", false, s.describe("print JSON (list, show and pulleys)"))
	list := &cobra.Command{
		Use: "list", Short: s.describe("List every belt"), Args: noArguments,
		RunE: func(*cobra.Command, []string) error {
			if *asJSON {
				return s.printLine(report.CatalogJSON(s.catalog.Belts()))
			}
			if _, _, onTerminal := s.terminalSize(); !onTerminal {
				return s.printPage(func(page *report.Page) { page.FlatCatalog(s.catalog.Belts()) })
			}
			return s.printPage(func(page *report.Page) { page.Catalog(s.catalog.Belts()) })
		},
	}
	show := s.beltCommand("show", "Show a belt's data sheet", func(belt *catalog.Belt) error {
		if *asJSON {
			return s.printLine(report.BeltJSON(belt))
		}
		return s.printPage(func(page *report.Page) { page.Sheet(belt, s.catalog.StockPulleys(belt)) })
	})
	export := s.beltCommand("export", "Print a belt's sheet as TOML, to start your own from", func(belt *catalog.Belt) error {
		return s.printLine([]byte(strings.TrimSpace(belt.Sheet())))
	})
	cmd.AddCommand(list, show, export, s.pulleysCommand(asJSON))
	if s.remote == nil {
		cmd.AddCommand(s.checkSheetCommand())
	}
	return cmd
}

func (s *session) checkSheetCommand() *cobra.Command {
	return &cobra.Command{
		Use: "check FILE", Short: s.describe("Name the mistakes in a sheet or a pulley list of your own"),
		Args: oneArgument(`"{command}" takes one sheet file, but got {count} arguments`),
		// The catalog is not loaded, as the faulty sheet may be part of it.
		PersistentPreRun: func(*cobra.Command, []string) {},
		RunE: func(_ *cobra.Command, args []string) error {
			if store.IsPulleyList(args[0]) {
				return s.checkPulleys(args[0])
			}
			belt, err := store.ReadSheet(args[0])
			if err != nil {
				return err
			}
			for _, doubt := range belt.Doubts {
				if err := s.print(text.Of(text.At(text.Verbatim(args[0]), doubt))); err != nil {
					return err
				}
			}
			return s.print(sheetVerdict(args[0], belt))
		},
	}
}

func sheetVerdict(path string, belt *catalog.Belt) text.Text {
	file, id, name := text.Verbatim(path), text.Verbatim(belt.ID), text.Verbatim(belt.Name())
	verdict := text.New("{path}: no mistakes in {id} ({name})", text.Terms{"path": file, "id": id, "name": name})
	if belt.Doubts != nil {
		verdict = text.Plural(len(belt.Doubts),
			"{path}: {id} ({name}) has {count} unlikely figure, and its drives will carry a warning",
			"{path}: {id} ({name}) has {count} unlikely figures, and its drives will carry a warning", text.Terms{"path": file, "id": id, "name": name})
	}
	if builtin, err := catalog.Builtin().Belt(belt.ID); err == nil {
		return text.New("{verdict}; with this id it takes the place of the built-in {belt}", text.Terms{
			"verdict": verdict, "belt": text.Verbatim(builtin.Name()),
		})
	}
	return verdict
}

// oneArgument names what is missing, which cobra's own check does not. The complaint's
// terms are the command and the count, which is never one.
func oneArgument(complaint text.Phrase) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) != 1 {
			return text.Error(complaint, text.Terms{"command": text.Verbatim(cmd.CommandPath()), "count": text.Count(len(args))})
		}
		return nil
	}
}

var oneBelt = oneArgument(`"{command}" takes one belt id, such as isync-at5, but got {count} arguments`)

func completeBelt(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
	return beltIDs(), cobra.ShellCompDirectiveNoFileComp
}

func beltError(err error) error { return model.NewInputError(model.KeyBelt, text.Of(err)) }

func (s *session) beltCommand(name string, short text.Phrase, run func(*catalog.Belt) error) *cobra.Command {
	return &cobra.Command{
		Use: name + " ID", Short: s.describe(short), Args: oneBelt, ValidArgsFunction: completeBelt,
		RunE: func(_ *cobra.Command, args []string) error {
			marking, err := s.catalog.Read(args[0])
			if len(marking.Belts) > 1 {
				_, err = s.catalog.Belt(marking.Belts[0].Profile) // names them all
			}
			if err != nil {
				return beltError(err)
			}
			return run(marking.Belts[0])
		},
	}
}
