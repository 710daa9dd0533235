package cli

import (
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const plantPump = "# checked on site\nname = \"Pumpe 3\"\nbelt = \"isync-t5\"\nwidth = 16\nz1 = 20\nz2 = 40\nbelt_teeth = 91\nrpm = 900\npower = 0.1\n"

func plantLibrary(t *testing.T) string {
	folder := t.TempDir()
	must(t, os.Mkdir(filepath.Join(folder, "hall"), 0o700))
	writeFile(t, filepath.Join(folder, "hall", "p3.toml"), plantPump)
	return folder
}

func contentsOf(t *testing.T, folder string) map[string]string {
	contents := map[string]string{}
	must(t, fs.WalkDir(os.DirFS(folder), ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := os.ReadFile(filepath.Join(folder, path))
		contents[path] = string(content)
		return err
	}))
	return contents
}

func TestAFitterFindsADesignersFileOverSSHAndAStrangerNothing(t *testing.T) {
	data, folder := t.TempDir(), t.TempDir()
	designerKey, designerLine := newKey(t)
	fitterKey, fitterLine := newKey(t)
	strangerKey, _ := newKey(t)
	writeFile(t, filepath.Join(data, "keys"), designerLine+fitterLine)
	srv := startServer(t, data, "--authorized-keys", filepath.Join(data, "keys"), "--library", folder)
	srv.awaitLog("whoever logs in can read the library's 0 designs")

	designer := srv.connect("designer", designerKey)
	exported := designer.run(`export --belt "16 T5/455" --z1 20 --z2 40 --rpm 900 --power 0.1 --name "Pumpe 3" --format toml -o -`).want(t, exitOK)
	must(t, os.Mkdir(filepath.Join(folder, "hall"), 0o700))
	writeFile(t, filepath.Join(folder, "hall", "p3.toml"), "# checked on site\n"+exported.out)
	writeFile(t, filepath.Join(folder, "fan.toml"), strings.Replace(plantPump, "Pumpe 3", "Fan", 1))
	before := contentsOf(t, folder)

	fitter := srv.connect("fitter", fitterKey)
	fitter.run("check Pumpe 3").want(t, exitOK, "Opened hall/p3.toml from the library", "455")
	fitter.run("export hall/p3 --format pdf -o -").want(t, exitOK, "%PDF-")
	fitter.run("check p3 --library "+folder).want(t, exitUnusable, "--library")
	term, _ := fitter.designer("xterm", "")
	term.Await("What do you want to do?")
	term.Press("o", "Search the library")
	term.Press(enter, "2 of 2")
	term.Press("pumpe 3", "1 of 2", "hall/p3")
	term.Press(enter, "Saving makes your own copy")
	term.Press("m", "Fitter's card", "Hz", "T5", "455")
	term.Press("s", "Save as", "pumpe-3")
	term.Press("\x15p3"+enter, "Saved p3.")

	fitter.run("check p3").want(t, exitOK, "your own p3", "library:p3")
	designer.run("check p3").want(t, exitOK, "from the library")
	if after := contentsOf(t, folder); !maps.Equal(before, after) {
		t.Errorf("the library now holds %q", after)
	}
	copies, _ := filepath.Glob(filepath.Join(data, "users", "*", "designs"))
	if len(copies) != 1 || !strings.HasPrefix(contentsOf(t, copies[0])["p3.toml"], "# checked on site") {
		t.Errorf("the own copy is not in %q", copies)
	}
	for _, user := range []string{"fitter", "guest"} {
		if _, err := srv.dial(user, strangerKey); err == nil {
			t.Error("an unknown key got in as", user)
		}
	}
}

func TestAnAnonymousVisitorSeesTheLibraryOnlyOnAPublicServer(t *testing.T) {
	folder := plantLibrary(t)
	writeFile(t, filepath.Join(folder, "typo.toml"), "powr = 1")
	srv := startServer(t, t.TempDir(), "--library", folder)
	srv.awaitLog("library:typo.toml: line 1")
	srv.awaitLog("nobody will see the library")
	srv.connect("a").run("check library:hall/p3.toml").want(t, exitUnusable, "no designs are stored")
	term, _ := srv.connect("a").designer("xterm", "")
	term.Await("What do you want to do?")
	term.Press("o", "Examples")
	if strings.Contains(term.Screen(), "ibrary") {
		t.Error(term.Screen())
	}

	srv = startServer(t, t.TempDir(), "--library", folder, "--public")
	srv.awaitLog("anyone who connects can read the library's 1 design")
	srv.connect("a").run("check p3").want(t, exitOK, "from the library")

	srv = startServer(t, t.TempDir(), "--library", folder, "--public", "--kiosk")
	srv.awaitLog("a kiosk does not show the library")
	srv.connect("a").run("check p3").want(t, exitUnusable, "no designs are stored")
}

func TestAServerKeepsUsersDesignsOutOfTheLibrary(t *testing.T) {
	folder := plantLibrary(t)
	run(t, "serve --listen 127.0.0.1:0 --library", folder, "--data", filepath.Join(folder, "new")).want(t, exitUnusable, "library: overlaps")
}

func TestCommandsOpenALibrarysDesignByName(t *testing.T) {
	folder := plantLibrary(t)
	byName := run(t, "check --json --library", folder, "pumpe 3").want(t, exitOK)
	if byPath := run(t, "check --json", filepath.Join(folder, "hall", "p3.toml")); byName.out != byPath.out {
		t.Error(byName, byPath)
	}
	run(t, "check p3 --power 20 --library", folder).want(t, exitFails)
	run(t, "check T5 --library", folder).want(t, exitUnusable, "library:hall/p3.toml")
	run(t, "check p3 --library", filepath.Join(folder, "none")).want(t, exitUnusable, "library: ", "none")
}

func TestBatchFillsALibraryAndOverwritesNothing(t *testing.T) {
	list, folder := filepath.Join(t.TempDir(), "plant.csv"), filepath.Join(t.TempDir(), "library")
	rows := "Maschine;Halle;Preis;Kunde;Riemen;z1;z2;Achsabstand;Drehzahl;Leistung\n" +
		"Pumpe 3;Ost;99;Acme;isync-at10;20;60;230;1450;2,2\n" +
		"Lüfter;Ost;;;isync-t5;zwanzig;40;150;900;0,1\n" +
		"Lüfter;West;;;isync-t5;20;40;150;900;0,1\n" +
		"LÜFTER;Nord;;;isync-t5;20;40;150;900;20\n" +
		";Süd;;;isync-t5;20;40;150;900;0,1\n"
	writeFile(t, list, rows)
	fill := func() outcome { return run(t, "batch --column Preis=none --library", folder, list) }
	fill().want(t, exitUnusable, "line 3", "4 written, 0 skipped, 1 unreadable")
	first := contentsOf(t, folder)
	if names := slices.Sorted(maps.Keys(first)); !slices.Equal(names, []string{"LÜFTER_3.toml", "Lüfter_2.toml", "Pumpe 3.toml", "plant-6.toml"}) {
		t.Fatal(names)
	}
	for _, line := range []string{`name = "Pumpe 3"`, `customer = "Acme"`, `notes = "Halle: Ost"`, "power = 2.2", "z2 = 60"} {
		if !strings.Contains(first["Pumpe 3.toml"], line+"\n") {
			t.Errorf("%s is not in\n%s", line, first["Pumpe 3.toml"])
		}
	}
	run(t, "check --library", folder, "Pumpe 3").want(t, exitOK)
	run(t, "check --library", folder, "LÜFTER_3").want(t, exitFails)
	run(t, "check --library", folder, "Lüfter").want(t, exitUnusable, "2 designs")

	writeFile(t, list, strings.NewReplacer("zwanzig", "20", "2,2", "1,5").Replace(rows))
	fill().want(t, exitFails, "Pumpe 3.toml, which differs", "Lüfter_2.toml with the same design", "1 written, 4 skipped")
	second := contentsOf(t, folder)
	delete(second, "Lüfter.toml")
	if !maps.Equal(first, second) {
		t.Errorf("the library now holds %q", second)
	}
}

func TestAColumnCanBeChosenForTheLibrarysNames(t *testing.T) {
	list, folder := filepath.Join(t.TempDir(), "plant.csv"), t.TempDir()
	writeFile(t, list, "Machine,Ort,belt,z1,z2,center,rpm\nPump 3,K-17,isync-t5,20,40,150,900\n")
	run(t, "batch --column Ort=name --library", folder, list).want(t, exitOK)
	run(t, "check --library", folder, "Pump 3").want(t, exitUnusable, "library:K-17.toml")
}
