//go:build linux

package cli

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/creack/pty"

	"pitchline/ui/internal/termtest"
)

var binaryFolder string

func TestMain(m *testing.M) {
	code := m.Run()
	if binaryFolder != "" {
		_ = os.RemoveAll(binaryFolder)
	}
	os.Exit(code)
}

var buildOnce = sync.OnceValues(func() (path string, err error) {
	if binaryFolder, err = os.MkdirTemp("", "pitchline"); err != nil {
		return "", err
	}
	path = filepath.Join(binaryFolder, "pitchline")
	if output, err := exec.Command("go", "build", "-o", path, "pitchline").CombinedOutput(); err != nil {
		return "", fmt.Errorf("%w: %s", err, output)
	}
	return path, nil
})

// binary gives a command for the built program, with nothing of this machine's environment.
// CI in particular must be unset, as it would hide a stall on a silent terminal.
func binary(t testing.TB, home string, args ...string) *exec.Cmd {
	t.Helper()
	if testing.Short() {
		t.Skip("builds the program")
	}
	path, err := buildOnce()
	if err != nil {
		t.Fatal(err)
	}
	cmd := exec.Command(path, args...)
	cmd.Dir, cmd.Env = home, []string{"HOME=" + home, "TERM=xterm", "LANG=C.UTF-8"}
	return cmd
}

// onTerminal starts a command on an 80×24 terminal that answers no query.
func onTerminal(t testing.TB, cmd *exec.Cmd) *termtest.Terminal {
	t.Helper()
	tty := onPTY(t, cmd)
	return termtest.New(t, 80, 24, tty, tty)
}

func onPTY(t testing.TB, cmd *exec.Cmd) *os.File {
	t.Helper()
	tty, err := pty.StartWithSize(cmd, &pty.Winsize{Cols: 80, Rows: 24})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = cmd.Process.Kill() // it may have ended already
		_ = cmd.Wait()
		_ = tty.Close()
	})
	return tty
}

func TestTheBinaryAsksASilentTerminalNothing(t *testing.T) {
	cmd := binary(t, t.TempDir(), strings.Fields(brokenAT5)...)
	term := onTerminal(t, cmd)
	term.Await("FAIL 2 rules", "2.01 kW", "q quit")
	term.Press("f"+enter, "Done:", "PASS")
	term.Press("q")
	if err := cmd.Wait(); err != nil {
		t.Error(err)
	}
	term.AwaitThat("the normal screen", func() bool { return strings.Contains(term.Raw(), "\x1b[?1049l") })
	if raw := term.Raw(); strings.Contains(raw, "\x1b]11;?") || strings.Contains(raw, "\x1b[6n") || !strings.Contains(raw, "31m") {
		t.Errorf("a query was sent, or TERM was not put back: %.200q", raw)
	}
}

// statusKB reads a memory figure of a running process.
func statusKB(t testing.TB, pid int, field string) (kB float64) {
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", pid))
	_, rest, _ := strings.Cut(string(status), field+":")
	if _, scanErr := fmt.Sscan(rest, &kB); err != nil || scanErr != nil {
		t.Fatal(err, scanErr)
	}
	return kB
}

func BenchmarkFirstFrame(b *testing.B) {
	home, resident := b.TempDir(), 0.0
	binary(b, home)
	for b.Loop() {
		cmd := binary(b, home)
		tty := onPTY(b, cmd)
		awaitText(b, tty, "quit")
		b.StopTimer()
		term := termtest.New(b, 80, 24, tty, tty)
		term.Press(strings.Repeat(termtest.Enter, 6)+strings.Repeat(termtest.Right, 100)+"?", "Help")
		resident = max(resident, statusKB(b, cmd.Process.Pid, "VmHWM"))
		term.Press("q")
		b.StartTimer()
	}
	b.ReportMetric(resident/1024, "MB-resident")
}

func TestBatchShowsItsProgressOnATerminal(t *testing.T) {
	home := t.TempDir()
	writeFile(t, filepath.Join(home, "a.csv"), "belt,z1,z2,center\nisync-t5,20,40,150\n")
	term := onTerminal(t, binary(t, home, "batch", "a.csv", "-o", "b.csv"))
	term.Await("1 row: 0 passed")
	if !strings.Contains(term.Raw(), "#] 100 %") {
		t.Errorf("%q", term.Raw())
	}
}

func BenchmarkBatch(b *testing.B) {
	for _, rows := range []int{100_000, 1_000_000} {
		b.Run(fmt.Sprint(rows), func(b *testing.B) {
			home, resident := b.TempDir(), 0.0
			list := []byte("machine;belt;z1;z2;center;rpm;Power [kW];duty\n")
			for i := range rows {
				belt := []string{"isync-t5", "isync-at10", "elaflex-at10", "elatech-v-std8"}[i%4]
				list = fmt.Appendf(list, "M%d;%s;%d;%d;%d;1450;%d,5;light\n", i, belt, 16+i%15, 30+i%41, 200+i%301, i%4)
			}
			writeFile(b, filepath.Join(home, "a.csv"), string(list))
			binary(b, home)
			for b.Loop() {
				cmd := binary(b, home, "batch", "a.csv")
				output, _ := cmd.StdoutPipe()
				if err := cmd.Start(); err != nil {
					b.Fatal(err)
				}
				// The last rows stay unread, which keeps the program running while it is measured.
				for left, lines := rows-2000, bufio.NewScanner(output); left > 0 && lines.Scan(); {
					left--
				}
				resident = statusKB(b, cmd.Process.Pid, "VmHWM")
				_, _ = io.Copy(io.Discard, output)
				if _ = cmd.Wait(); cmd.ProcessState.ExitCode() != exitFails {
					b.Fatal(cmd.ProcessState)
				}
			}
			b.ReportMetric(resident/1024, "MB-resident")
		})
	}
}
