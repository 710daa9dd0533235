package cli

import (
	"cmp"
	"time"

	"github.com/spf13/cobra"

	"pitchline/model/text"
	"pitchline/ui"
	"pitchline/ui/internal/storage/store"
)

func (s *session) dataFlag(cmd *cobra.Command) {
	cmd.Flags().StringVar(&s.data, "data", "", s.describe("folder for enquiries and the server's files; left out: the user's data folder"))
}

func (s *session) dataFolder() string { return cmp.Or(s.data, store.FoldersOf(s.getenv).Data) }

// kioskFlags gives a command the kiosk's flags, and a way to put them into effect.
func (s *session) kioskFlags(cmd *cobra.Command) func() error {
	on := cmd.Flags().Bool("kiosk", false, s.describe("run as a stand at a fair: no files, no quitting, a reset after idling"))
	reset := cmd.Flags().Duration("kiosk-reset", 2*time.Minute, s.describe("time without a key press until a kiosk starts afresh"))
	maker := cmd.Flags().String("maker", "", s.describe("show only this maker's belts"))
	loadStand := s.standFlag(cmd)
	return func() error {
		if err := loadStand(); err != nil {
			return err
		}
		if err := s.limitMakers(*maker); err != nil {
			return err
		}
		if *reset < 2*time.Second {
			return text.Error("kiosk-reset: is too short; give 2s or more")
		}
		if *on {
			s.kiosk, s.store = &ui.Kiosk{Reset: *reset, Keep: store.Enquiries{Folder: s.dataFolder()}.Add}, nil
			if s.hasLibrary() {
				s.notify(text.New("a kiosk does not show the library"))
			}
			s.library, s.libraryFolder = nil, ""
		}
		return nil
	}
}
