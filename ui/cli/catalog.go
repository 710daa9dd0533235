package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/ui/internal/report"
)

func (s *session) catalogCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "catalog",
		Short:   "List the belts and show their data sheets",
		Example: "  pitchline catalog list\n  pitchline catalog show isync-at5",
		Args:    cobra.NoArgs,
		RunE:    func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	asJSON := cmd.PersistentFlags().Bool("json", false, "print JSON (list and show)")
	list := &cobra.Command{
		Use: "list", Short: "List every belt", Args: cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			if *asJSON {
				return s.printLine(report.CatalogJSON(s.catalog.Belts()))
			}
			return s.printPage(func(page *report.Page) { page.Catalog(s.catalog.Belts()) })
		},
	}
	show := s.beltCommand("show", "Show a belt's data sheet", func(belt *catalog.Belt) error {
		if *asJSON {
			return s.printLine(report.BeltJSON(belt))
		}
		return s.printPage(func(page *report.Page) { page.Sheet(belt) })
	})
	cmd.AddCommand(list, show)
	return cmd
}

// oneArgument names what is missing, which cobra's own check does not.
func oneArgument(what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) != 1 {
			return fmt.Errorf("%q takes %s, but got %s", cmd.CommandPath(), what, report.Plural(len(args), "argument"))
		}
		return nil
	}
}

func (s *session) beltCommand(name, short string, run func(*catalog.Belt) error) *cobra.Command {
	return &cobra.Command{
		Use: name + " ID", Short: short, Args: oneArgument("one belt id, such as isync-at5"),
		ValidArgsFunction: func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
			return beltIDs(), cobra.ShellCompDirectiveNoFileComp
		},
		RunE: func(_ *cobra.Command, args []string) error {
			belt, err := s.catalog.Belt(args[0])
			if err != nil {
				return &model.InputError{Key: model.KeyBelt, Cause: err.Error()}
			}
			return run(belt)
		},
	}
}
