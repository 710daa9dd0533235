//go:build linux

package cli

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pitchline/model"
)

const repository = "../.."

func readManual(t *testing.T, page string) string {
	text, err := os.ReadFile(filepath.Join(repository, page))
	must(t, err)
	return string(text)
}

func manualPages() []string {
	pages, _ := filepath.Glob(repository + "/docs/*.md")
	for i := range pages {
		pages[i] = "docs/" + filepath.Base(pages[i])
	}
	return append(pages, "README.md")
}

// A block marked "sh" holds commands. One with a second word, as in "toml mixer.toml", is a file that they use.
// One marked "output" holds lines that the last command printed, with "…" for those left out.
var codeBlock = regexp.MustCompile("(?ms)^```(\\w+) ?(\\S*)\n(.*?)^```")

func TestTheManualsCommandsRun(t *testing.T) {
	for _, page := range manualPages() {
		t.Run(page, func(t *testing.T) {
			home := t.TempDir()
			must(t, os.CopyFS(filepath.Join(home, "docs"), os.DirFS(repository+"/docs")))
			printed := ""
			for _, block := range codeBlock.FindAllStringSubmatch(readManual(t, page), -1) {
				if block[2] != "" {
					writeFile(t, filepath.Join(home, block[2]), block[3])
				}
				for line := range strings.Lines(block[3]) {
					switch {
					case block[1] == "sh":
						printed = runManualLine(t, home, strings.TrimSpace(line))
					case block[1] == "output" && line != "…\n":
						_, rest, found := strings.Cut("\n"+printed, "\n"+line)
						if !found {
							t.Fatalf("the command did not go on to print\n%sbut\n%s", line, printed)
						}
						printed = rest
					}
				}
			}
		})
	}
}

var opensDesigner = regexp.MustCompile(`^pitchline( --belt.*)?$`)

func runManualLine(t *testing.T, home, line string) (printed string) {
	command, remark, _ := strings.Cut(line, "#")
	command = strings.Replace(strings.TrimSpace(command), "go run .", "pitchline", 1)
	words := strings.Fields(command)
	remote, isRemote := strings.CutPrefix(command, "ssh -p 2222 127.0.0.1")
	switch {
	case command == "go test ./...", command == "go install .": // the first is running, and the second is the build that these use
	case strings.HasPrefix(command, "pitchline --kiosk"):
		onTerminal(t, binary(t, home, words[1:]...)).Await("Press any key to start")
	case opensDesigner.MatchString(command):
		onTerminal(t, binary(t, home, words[1:]...)).Await("Pitchline")
	case strings.HasPrefix(command, "pitchline serve"): // on a free loopback port, whatever the manual's address
		onTerminal(t, binary(t, home, append(words[1:], "--listen", "127.0.0.1:0")...)).Await("is serving")
	case isRemote && remote == "":
		term, _ := startServer(t, t.TempDir()).connect("anyone").designer("xterm", "")
		term.Await("What do you want to do?")
	case isRemote:
		remote, _, _ = strings.Cut(remote, ">")
		startServer(t, t.TempDir()).connect("anyone").run(remote).want(t, exitOK)
	case words[0] == "pitchline":
		program, want := binary(t, home), exitOK
		if strings.Contains(remark, "exit 1") {
			want = exitFails
		}
		shell := exec.Command("/bin/sh", "-c", command)
		program.Env = append(program.Env, "PATH="+filepath.Dir(program.Path))
		shell.Dir, shell.Env, shell.Stdin = home, program.Env, strings.NewReader("a long password\n")
		output, _ := shell.CombinedOutput()
		if printed = string(output); shell.ProcessState.ExitCode() != want {
			t.Errorf("%s: exit %d\n%s", line, shell.ProcessState.ExitCode(), printed)
		}
	default:
		t.Errorf("no test knows how to run %q", line)
	}
	return printed
}

func TestTheManualsLinksAndMakeTargetsExist(t *testing.T) {
	link, target := regexp.MustCompile(`\]\(([^)#]+)`), regexp.MustCompile("`make ([\\w-]+)")
	for _, page := range manualPages() {
		for _, match := range link.FindAllStringSubmatch(readManual(t, page), -1) {
			_, err := os.Stat(filepath.Join(repository, filepath.Dir(page), match[1]))
			must(t, err)
		}
		for _, match := range target.FindAllStringSubmatch(readManual(t, page), -1) {
			if !strings.Contains(readManual(t, "Makefile"), "\n"+match[1]+":") {
				t.Errorf("%s: the Makefile has no %s", page, match[1])
			}
		}
	}
}

func TestTheManualsLinksFindTheirHeadings(t *testing.T) {
	link, heading := regexp.MustCompile(`\]\(([^)#]*)#([^)]+)\)`), regexp.MustCompile(`(?m)^#+ (.+)`)
	anchor := strings.NewReplacer(" ", "-", "'", "", ",", "")
	for _, page := range manualPages() {
		for _, match := range link.FindAllStringSubmatch(readManual(t, page), -1) {
			target := readManual(t, filepath.Join(filepath.Dir(page), cmp.Or(match[1], filepath.Base(page))))
			if !slices.ContainsFunc(heading.FindAllStringSubmatch(target, -1), func(title []string) bool {
				return anchor.Replace(strings.ToLower(title[1])) == match[2]
			}) {
				t.Errorf("%s: no heading for %s#%s", page, match[1], match[2])
			}
		}
	}
}

func TestTheManualNamesEveryInputAndRule(t *testing.T) {
	wantNamed := func(page, name string) {
		if !strings.Contains(readManual(t, page), "`"+name+"`") {
			t.Errorf("%s does not name %s", page, name)
		}
	}
	for _, in := range model.Inputs() {
		wantNamed("docs/commands.md", string(in.Key))
	}
	for _, in := range model.JobInputs() {
		wantNamed("docs/commands.md", string(in.Key))
	}
	for _, in := range model.WheelInputs() {
		wantNamed("docs/commands.md", string(in.Key))
	}
	for _, rule := range regexp.MustCompile(`Rule = "(.+)"`).FindAllStringSubmatch(readManual(t, "model/rules.go"), -1) {
		wantNamed("docs/method.md", rule[1])
	}
}
