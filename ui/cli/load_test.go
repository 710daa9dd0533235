//go:build linux

package cli

import (
	"bytes"
	"io"
	"os"
	"runtime"
	"runtime/debug"
	"slices"
	"sync"
	"testing"
	"time"

	"pitchline/ui/internal/termtest"
)

// BenchmarkServerLoad has 200 users with stores each change the pulley twice a second for ten
// seconds. The clients run in the same process, so their time and memory count against the server.
func BenchmarkServerLoad(b *testing.B) {
	const users, presses, pace = 200, 20, 500 * time.Millisecond
	srv, key, _ := serverWithKeys(b, b.TempDir())
	for b.Loop() {
		debug.FreeOSMemory()
		goroutines, resident := runtime.NumGoroutine(), statusKB(b, os.Getpid(), "VmRSS")
		var clients []client
		var typing sync.WaitGroup
		waits, begin := make([]time.Duration, users*presses), make(chan struct{})
		for user := range users {
			clients = append(clients, srv.connect("user", key))
			_, screen, keys := clients[user].start("xterm-256color", "--belt isync-at5 --z1 20 --z2 60 --center 220 --rpm 1450 --power 1.1")
			paints := func(press, text string) {
				_, _ = io.WriteString(keys, press)
				awaitText(b, screen, text)
			}
			paints("", "quit")
			paints(down+down, "teeth of the pulley")
			typing.Go(func() {
				<-begin
				<-time.After(pace * time.Duration(user) / users)
				beat := time.NewTicker(pace)
				defer beat.Stop()
				for i := range presses {
					<-beat.C
					pressed := time.Now()
					paints([]string{termtest.Right, termtest.Left}[i%2], []string{"21 teeth", "20 teeth"}[i%2])
					waits[user*presses+i] = time.Since(pressed)
				}
			})
		}
		close(begin)
		typing.Wait()
		b.ReportMetric((statusKB(b, os.Getpid(), "VmRSS")-resident)/users, "kB/connection")
		slices.Sort(waits)
		b.ReportMetric(waits[len(waits)*95/100].Seconds()*1000, "ms-p95")
		for _, c := range clients {
			_ = c.Close()
		}
		for giveUp := time.Now().Add(10 * time.Second); runtime.NumGoroutine() > goroutines && time.Now().Before(giveUp); {
			runtime.Gosched()
		}
		b.ReportMetric(float64(max(runtime.NumGoroutine()-goroutines, 0)), "goroutines-left")
	}
}

func awaitText(b *testing.B, screen io.Reader, text string) {
	var seen []byte
	for chunk := make([]byte, 4096); !bytes.Contains(seen, []byte(text)); {
		n, err := screen.Read(chunk)
		if seen = append(seen, chunk[:n]...); err != nil {
			b.Error(err)
			return
		}
	}
}
