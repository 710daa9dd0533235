package cli

import (
	"io"
	"os"

	"github.com/spf13/cobra"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/lists/batch"
	"pitchline/ui/internal/storage/textfile"
)

// markingFlags are those of identify that read a list.
type markingFlags struct {
	list, output, sheet string
	columns             []string
}

func (s *session) addMarkingFlags(cmd *cobra.Command, f *markingFlags) {
	cmd.Flags().StringVar(&f.list, "list", "", s.describe("a CSV file or workbook with a marking in each row, or - for standard input"))
	cmd.Flags().StringArrayVar(&f.columns, "column", nil, s.describe(`the list's column of markings, as "Header=belt"; left out: that with the most`))
	cmd.Flags().StringVar(&f.sheet, "sheet", "", s.describe("the workbook's sheet to read; left out: the first"))
	cmd.Flags().StringVarP(&f.output, "output", "o", standardStream, s.describe("file to write: CSV, or a workbook if it ends in .xlsx"))
}

func (f *markingFlags) lackList() bool {
	return f.list == "" && (f.columns != nil || f.sheet != "" || f.output != "" && f.output != standardStream)
}

func (s *session) identifyList(f markingFlags, clues model.Clues, given []model.Setting, asJSON bool) error {
	for _, setting := range given {
		if setting.Key != model.KeyMaker {
			return model.NewInputError(setting.Key, text.New("does not go with --list, whose rows give the belts; leave it out"))
		}
	}
	if asJSON {
		return text.Error("--list writes CSV or a workbook; leave out --json")
	}
	if clues.Maker != "" {
		if _, err := s.catalog.OfMaker(clues.Maker); err != nil {
			return model.NewInputError(model.KeyMaker, text.Of(err))
		}
	}
	options, err := listOptions(f.output, false, f.columns)
	if err != nil {
		return err
	}
	options.Catalog, options.Sheet, options.Language, options.Tell = s.catalog, f.sheet, s.language, s.tell
	source := s.in
	if f.list != standardStream {
		file, err := os.Open(f.list)
		if err != nil {
			return text.At(text.Verbatim(f.list), textfile.Cause(err))
		}
		defer func() { _ = file.Close() }() // it was only read
		source = file
	}
	var tally batch.MarkingTally
	if file, isFile := source.(*os.File); isFile {
		err = checkNotReplaced(file, f.output)
	}
	if err == nil {
		err = s.writeTo(f.output, func(w io.Writer) (err error) {
			if tally, err = batch.Identify(source, w, options, clues.Maker); err != nil {
				return text.At(text.Verbatim(f.list), textfile.Cause(err))
			}
			return nil
		})
	}
	if err != nil {
		return err
	}
	s.tell(tally.Summary())
	if tally.Unmatched+tally.Unread > 0 || tally.Matched == 0 {
		return exitCode(exitFails)
	}
	return nil
}
