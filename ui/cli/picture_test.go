//go:build linux

package cli

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"syscall"
	"testing"
	"time"

	"pitchline/ui/internal/termtest"
)

var updatePicture = flag.Bool("update-picture", false, "rewrite the README's recording")

// A scene is one frame of the recording. Its texts must be on no screen that its keys pass
// through, or the frame would depend on timing.
type scene struct {
	keys     string
	texts    []string
	caption  string
	hold     time.Duration
	isPoster bool
}

func readmeScenes() []scene {
	const (
		enter, down, back  = termtest.Enter, termtest.Down, "\x1b[27u" // a lone Esc could be taken for the start of the next key
		glance, look, read = 700 * time.Millisecond, 1400 * time.Millisecond, 2500 * time.Millisecond
		walk, job          = "Walk from the maker to the pulleys", "Or describe the job: a 2.2 kW motor drives a pump at 3:1"
	)
	return []scene{
		{texts: []string{"What do you want to do?"}, caption: walk, hold: look},
		{keys: enter + enter, texts: []string{"[Maker]"}, caption: walk, hold: glance},
		{keys: enter, texts: []string{"3. Range"}, caption: walk, hold: glance},
		{keys: enter + down, texts: []string{"> AT5"}, caption: walk, hold: glance},
		{keys: enter, texts: []string{"5. Width"}, caption: walk, hold: glance},
		{keys: enter, texts: []string{"6. Pulleys"}, caption: walk, hold: glance},
		{
			keys: "12" + enter, texts: []string{"12 teeth", "Fix (f)", "←→ change"},
			caption: "A pulley of 12 teeth breaks the maker's minimum", hold: read, isPoster: true,
		},
		{keys: "f", texts: []string{"With this fix"}, caption: "f lists the fixes, and shows what each gives", hold: read},
		{keys: enter, texts: []string{"Done: use"}, caption: "Enter takes one", hold: look},
		{keys: enter + enter + "/" + enter + down, texts: []string{"> A motor driving"}, caption: job, hold: look},
		{keys: enter + "2.2" + enter, texts: []string{"> Machine speed"}, caption: job, hold: glance},
		{keys: "3:1" + enter + "200..260" + enter, texts: []string{"What does the motor drive?", "Still open:", "200..260 mm"}, caption: job, hold: glance},
		{keys: "pump" + enter, texts: []string{"We recommend", "8MGT-896-12"}, caption: "The best drive that does the job", hold: look},
		{keys: "e", texts: []string{"[Design]"}, caption: "e takes it to the workbench", hold: look},
		{keys: "P", texts: []string{"Parts list", "8MX-25S-12", "8MX-75S-12"}, caption: "P lists the parts to order", hold: read},
		{keys: back + "m228", texts: []string{"228_ Hz"}, caption: "m gives the fitter's card, which judges a meter's reading", hold: read},
	}
}

func TestTheREADMEsRecordingIsCurrent(t *testing.T) {
	const path = repository + "/docs/designer.svg"
	cmd := binary(t, t.TempDir())
	cmd.Env = append(cmd.Env, "TERM=xterm-256color")
	term := onTerminal(t, cmd)
	var recording termtest.Recording
	for _, shown := range readmeScenes() {
		term.Press(shown.keys, shown.texts...)
		awaitWholeFrame(t, term, cmd.Process.Pid)
		term.AwaitThat("the end of any search", func() bool { return !strings.Contains(term.Screen(), "Searching…") })
		awaitWholeFrame(t, term, cmd.Process.Pid)
		recording.Add(term, shown.caption, shown.hold)
		if shown.isPoster {
			recording.MarkPoster()
		}
	}
	if *updatePicture {
		writeFile(t, path, recording.SVG())
	}
	if kept, err := os.ReadFile(path); err != nil || string(kept) != recording.SVG() {
		t.Errorf(`the designer has changed; run "make screenshot" (%v)`, err)
	}
}

// awaitWholeFrame waits for the rest of a frame that is read in parts. The program writes a frame
// in one call and Linux lets no other write into it, so a mark written now arrives behind it.
func awaitWholeFrame(t *testing.T, term *termtest.Terminal, pid int) {
	const mark = "\x00" // which a terminal ignores
	tty, err := os.OpenFile(fmt.Sprintf("/proc/%d/fd/1", pid), os.O_WRONLY|syscall.O_NOCTTY, 0)
	must(t, err)
	before := strings.Count(term.Raw(), mark)
	_, err = tty.WriteString(mark)
	must(t, err)
	must(t, tty.Close())
	term.AwaitThat("the end of the frame", func() bool { return strings.Count(term.Raw(), mark) > before })
}
