//go:build linux

package cli

import (
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"syscall"
	"testing"
)

func TestAServerUnderNohupSurvivesLoggingOut(t *testing.T) {
	plain := binary(t, t.TempDir(), "serve", "--listen", "127.0.0.1:0")
	cmd := exec.Command("nohup", plain.Args...)
	cmd.Dir, cmd.Env = plain.Dir, plain.Env
	printed, err := cmd.StdoutPipe()
	must(t, err, cmd.Start())
	t.Cleanup(func() { must(t, cmd.Process.Signal(syscall.SIGTERM), cmd.Wait()) })
	srv := greeted(t, printed)

	// A server that was only slow to stop would answer too, so the kernel is asked as well.
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", cmd.Process.Pid))
	must(t, err)
	ignored, err := strconv.ParseUint(string(regexp.MustCompile(`SigIgn:\s*(\w+)`).FindSubmatch(status)[1]), 16, 64)
	must(t, err, cmd.Process.Signal(syscall.SIGHUP))
	if ignored&(1<<(syscall.SIGHUP-1)) == 0 {
		t.Error("SIGHUP is no longer ignored")
	}
	srv.connect("a").run("catalog list").want(t, exitOK, "isync-t5")
}
