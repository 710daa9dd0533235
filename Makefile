FUZZTIME ?= 3m
FUZZ_TARGETS = catalog:FuzzSheet catalog:FuzzMarking model/units:FuzzValue \
	ui/internal/output/batch:FuzzBatch ui/internal/output/batch:FuzzHeader \
	ui/internal/designfile:FuzzDesign ui/internal/designfile:FuzzShareCode

.PHONY: test race bench fuzz screenshot pdf-picture dist

test:
	go test ./...

race:
	go test -race -timeout 30m ./...

# One package at a time, so that none competes. The server's memory is measured in a fresh process.
bench:
	go test -p 1 -run '^$$' -bench . -skip ServerLoad ./model ./ui ./ui/cli ./ui/internal/output/workbook
	go test -run '^$$' -bench ServerLoad ./ui/cli

fuzz:
	set -e; for target in $(FUZZ_TARGETS); do \
		go test ./$${target%:*} -run '^$$' -fuzz "^$${target#*:}$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 1x; \
	done

screenshot:
	go test ./ui/cli -run '^TestTheREADMEsRecordingIsCurrent$$' -count=1 -update-picture

# The first page of the README's worked example, from the inputs written there. It needs Poppler's pdftoppm.
pdf-picture:
	go run . export $$(sed -n 's/^pitchline export \(.*\) -o pump.toml$$/\1/p' README.md) --format pdf -o - | \
		pdftoppm -png -r 70 -singlefile - docs/pump-sheet

dist:
	.packaging/dist
