package cli

import (
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/spf13/cobra"

	"pitchline/ui"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/store"
	"pitchline/ui/internal/textfile"
)

func (s *session) dataFlag(cmd *cobra.Command) {
	cmd.Flags().StringVar(&s.data, "data", "", "folder for enquiries and the server's files; left out: the user's data folder")
}

func (s *session) dataFolder() string { return cmp.Or(s.data, store.FoldersOf(s.getenv).Data) }

// kioskFlags gives a command the kiosk's flags, and a way to put them into effect.
func (s *session) kioskFlags(cmd *cobra.Command) func() error {
	on := cmd.Flags().Bool("kiosk", false, "run as a stand at a fair: no files, no quitting, a reset after idling")
	reset := cmd.Flags().Duration("kiosk-reset", 2*time.Minute, "time without a key press until a kiosk starts afresh")
	maker := cmd.Flags().String("maker", "", "show only this maker's belts")
	return func() (err error) {
		if *maker != "" {
			if s.catalog, err = s.catalog.OfMaker(*maker); err != nil {
				return fmt.Errorf("maker: %w", err)
			}
		}
		if *reset < 2*time.Second {
			return errors.New("kiosk-reset: is too short; give 2s or more")
		}
		if *on {
			s.kiosk, s.store = &ui.Kiosk{Reset: *reset, Keep: store.Enquiries{Folder: s.dataFolder()}.Add}, nil
		}
		return nil
	}
}

func (s *session) enquiriesCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "enquiries", Short: "Write the kiosk's enquiries as CSV", Args: cobra.NoArgs, Example: "  pitchline enquiries -o enquiries.csv"}
	output := cmd.Flags().StringP("output", "o", standardStream, "file to write")
	s.dataFlag(cmd)
	cmd.RunE = func(*cobra.Command, []string) error {
		enquiries, damaged, err := store.Enquiries{Folder: s.dataFolder()}.All()
		if err != nil {
			return err
		}
		if damaged != nil {
			s.complain(fmt.Errorf("the list of enquiries in %s has damaged lines, which are left out: %v", s.dataFolder(), damaged))
		}
		rows := [][]string{{"time", "name", "company", "contact", "note", "verdict", "order_code", "share_code"}}
		for _, e := range enquiries {
			row := []string{e.Time.Format(time.DateTime), e.Name, e.Company, e.Contact, e.Note, e.Verdict, e.OrderCode, e.ShareCode}
			for i := range row {
				row[i] = plaintext.SpreadsheetCell(row[i])
			}
			rows = append(rows, row)
		}
		return s.writeTo(*output, func(w io.Writer) (err error) {
			if *output != standardStream { // a spreadsheet needs the mark to show umlauts
				_, err = io.WriteString(w, textfile.Mark)
			}
			return cmp.Or(err, csv.NewWriter(w).WriteAll(rows))
		})
	}
	return cmd
}
