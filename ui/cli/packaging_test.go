package cli

import (
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pitchline/catalog"
)

func TestTheShippedManualHasNoDeadLink(t *testing.T) {
	archived := strings.Fields(regexp.MustCompile(`git archive .* HEAD (.*)`).FindStringSubmatch(readManual(t, ".packaging/dist"))[1])
	var packaged []string
	for _, entry := range regexp.MustCompile(`dst: /usr/share/doc/pitchline/(\S+?)/? }`).FindAllStringSubmatch(readManual(t, ".packaging/nfpm.yaml"), -1) {
		packaged = append(packaged, entry[1])
	}
	for _, page := range manualPages() {
		for _, link := range regexp.MustCompile(`\]\(([^):#]+)[)#]`).FindAllStringSubmatch(readManual(t, page), -1) {
			target := path.Join(path.Dir(page), link[1])
			for name, shipped := range map[string][]string{"archives": archived, "Debian package": packaged} {
				if !slices.Contains(shipped, target) && !slices.Contains(shipped, path.Dir(target)) {
					t.Errorf("%s links to %s, which is not in the %s", page, target, name)
				}
			}
		}
	}
}

func TestThePackageNamesEveryMaker(t *testing.T) {
	description := readManual(t, ".packaging/nfpm.yaml")
	for _, maker := range catalog.Builtin().Makers() {
		if !strings.Contains(description, maker) {
			t.Errorf("%s is missing", maker)
		}
	}
}

func TestTheServiceWaitsForTheNetworkAndIsRunThroughDebiansHelpers(t *testing.T) {
	for file, want := range map[string]string{
		"docs/pitchline.service": "Wants=network-online.target\nAfter=network-online.target",
		".packaging/postinstall": "deb-systemd-invoke try-restart", ".packaging/preremove": "deb-systemd-invoke stop",
		".packaging/postremove": "deb-systemd-helper purge", ".packaging/nfpm.yaml": "postremove: .packaging/postremove",
	} {
		content := strings.ReplaceAll(readManual(t, file), "systemctl --system daemon-reload", "")
		if !strings.Contains(content, want) || strings.Contains(content, "systemctl") {
			t.Errorf("%s lacks %q, or calls systemctl", file, want)
		}
	}
}
