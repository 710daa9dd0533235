package cli

import "testing"

func TestAnAddedBeltBelongsToItsUser(t *testing.T) {
	srv, owner, other := serverWithKeys(t, t.TempDir())
	term, _ := srv.connect("same", owner).designer("xterm", brokenAT5)
	term.Await("q quit")
	term.Press(":add a belt"+enter+"at5 open"+enter+enter+enter+"AT10"+enter+"\x13", "Saved as elatech-m-at10")
	srv.connect("same", owner).run("catalog show elatech-m-at10").want(t, exitOK, "AT10")
	srv.connect("same", other).run("catalog show elatech-m-at10").want(t, exitUnusable, "no belt")
}
