package cli

import (
	"slices"

	"github.com/spf13/cobra"

	"pitchline/catalog"
	"pitchline/model/text"
	"pitchline/ui/internal/lists/pulleylist"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/storage/store"
)

func (s *session) pulleysCommand(asJSON *bool) *cobra.Command {
	cmd := &cobra.Command{
		Use: "pulleys [BELT]", Short: s.describe("List the stock pulleys, or those of one belt"), ValidArgsFunction: completeBelt,
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return nil
			}
			return oneBelt(cmd, args)
		},
	}
	asCSV := cmd.Flags().Bool("csv", false, s.describe("print CSV, to start your own list from"))
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		pulleys, err := s.stockPulleys(args)
		switch {
		case err != nil:
			return err
		case *asCSV && *asJSON:
			return text.Error("give --csv or --json, not both")
		case *asJSON:
			return s.printLine(report.PulleysJSON(pulleys))
		case *asCSV:
			// All the pulleys of an own list count as stock.
			_, err = s.out.Write(pulleylist.CSV(slices.DeleteFunc(pulleys, func(p catalog.StockPulley) bool { return p.ToOrder })))
			return err
		}
		return s.printPage(func(page *report.Page) { page.Pulleys(pulleys) })
	}
	return cmd
}

// stockPulleys takes a profile too, as its belts share their pulleys.
func (s *session) stockPulleys(args []string) ([]catalog.StockPulley, error) {
	if len(args) == 0 {
		return pulleysOf(s.catalog, s.catalog.Belts()), nil
	}
	marking, err := s.catalog.Read(args[0])
	if err != nil {
		return nil, beltError(err)
	}
	return pulleysOf(s.catalog, marking.Belts), nil
}

func pulleysOf(cat *catalog.Catalog, belts []*catalog.Belt) (all []catalog.StockPulley) {
	for _, belt := range belts {
		if pulleys := slices.Concat(cat.StockPulleys(belt), cat.PulleysToOrder(belt)); len(pulleys) > 0 && !slices.Contains(all, pulleys[0]) {
			all = append(all, pulleys...)
		}
	}
	return all
}

// checkPulleys also names what is no mistake, but may be a slip: a column or a profile that is not known.
func (s *session) checkPulleys(path string) error {
	pulleys, unread, err := store.ReadPulleys(path)
	if err != nil {
		return err
	}
	var lines []text.Text
	file := text.Verbatim(path)
	for _, title := range unread {
		lines = append(lines, text.New("{path}: column {title} is not read", text.Terms{"path": file, "title": text.Quoted(title, 60)}))
	}
	cat := catalog.Builtin().WithPulleys(pulleys)
	fitting := pulleysOf(cat, cat.Belts())
	var strange []string
	for _, pulley := range pulleys {
		if !slices.Contains(strange, pulley.Profile) && !slices.Contains(fitting, pulley) {
			strange = append(strange, pulley.Profile)
			lines = append(lines, text.New("{path}: no built-in belt runs on the profile {profile}; its pulleys count only for a sheet of your own", text.Terms{
				"path": file, "profile": text.Quoted(pulley.Profile, 60),
			}))
		}
	}
	for _, line := range append(lines, text.Plural(len(pulleys), "{path}: no mistakes in {count} pulley", "{path}: no mistakes in {count} pulleys", file)) {
		if err := s.print(line); err != nil {
			return err
		}
	}
	return nil
}
