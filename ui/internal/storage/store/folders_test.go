package store

import "testing"

func TestARelativeXDGFolderIsIgnored(t *testing.T) {
	env := map[string]string{"HOME": t.TempDir()}
	getenv := func(name string) string { return env[name] }
	usual := FoldersOf(getenv)
	env["XDG_DATA_HOME"], env["XDG_STATE_HOME"], env["XDG_CONFIG_HOME"] = "data", "./state", "~/config"
	if got := FoldersOf(getenv); got != usual {
		t.Error(got)
	}
}
