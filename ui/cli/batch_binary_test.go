//go:build linux

package cli

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"pitchline/ui/internal/lists/workbook"
)

func TestAnInterruptedBatchLeavesNoFile(t *testing.T) {
	for _, output := range []string{"out.csv", "out.xlsx"} {
		home, folder := t.TempDir(), t.TempDir()
		cmd := binary(t, home, "batch", "-", "-o", filepath.Join(folder, output))
		list, err := cmd.StdinPipe()
		must(t, err)
		remarks, err := cmd.StderrPipe()
		must(t, err)
		must(t, cmd.Start())
		// More than batch reads ahead, and the pipe stays open.
		_, err = io.WriteString(list, "belt,z1,z2,center,note\n"+strings.Repeat("isync-t5,20,40,150,"+strings.Repeat("x", 1000)+"\n", 400))
		must(t, err)
		_, err = bufio.NewReader(remarks).ReadString('\n')
		must(t, err)
		must(t, cmd.Process.Signal(syscall.SIGINT))
		_ = cmd.Wait()
		if left, _ := os.ReadDir(folder); len(left) > 0 || cmd.ProcessState.ExitCode() != exitInterrupted {
			t.Errorf("%s: %v, and left %v", output, cmd.ProcessState, left)
		}
	}
}

// The target for 100,000 rows is 15 s and 200 MB.
func BenchmarkBatchWorkbook(b *testing.B) {
	for _, rows := range []int{5000, 100_000} {
		b.Run(fmt.Sprint(rows), func(b *testing.B) {
			home, residentKB := b.TempDir(), int64(0)
			file, err := os.Create(filepath.Join(home, "a.xlsx"))
			must(b, err)
			book, err := workbook.NewWriter(file, "Plant", strings.Fields("Machine Belt z1 z2 a n1 kW"))
			must(b, err)
			for i := range rows {
				cells := []workbook.Cell{{Text: fmt.Sprint("M", i)}, {Text: []string{"isync-t5", "isync-at10", "elaflex-at10", "elatech-v-std8"}[i%4]}}
				for _, number := range []int{16 + i%15, 30 + i%41, 200 + i%301, 1450, 1 + i%4} {
					cells = append(cells, workbook.Cell{Text: fmt.Sprint(number), IsNumber: true})
				}
				must(b, book.Add(cells, workbook.Plain, 0))
			}
			must(b, book.Close())
			must(b, file.Close())
			binary(b, home)
			for b.Loop() {
				cmd := binary(b, home, "batch", "a.xlsx", "-o", "b.xlsx")
				if _ = cmd.Run(); cmd.ProcessState.ExitCode() != exitFails {
					b.Fatal(cmd.ProcessState)
				}
				residentKB = cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss
			}
			b.ReportMetric(float64(residentKB)/1024, "MB-resident")
		})
	}
}
