# package:target:inputs. A count, because Go's fuzzer can report the end of its own time limit as a failure.
FUZZ_TARGETS = catalog:FuzzSheet:2000000 catalog:FuzzMarking:1000000 model/units:FuzzValue:3000000 \
	ui/internal/lists/batch:FuzzBatch:100000 ui/internal/lists/batch:FuzzHeader:100000 ui/internal/lists/workbook:FuzzWorkbook:100000 \
	ui/internal/storage/designfile:FuzzDesign:1500000 ui/internal/storage/designfile:FuzzShareCode:1000000

.PHONY: test race bench fuzz screenshot pdf-picture dist

test:
	go test ./...

race:
	go test -race -timeout 30m ./...

# One package at a time, so that none competes. The server's memory is measured in a fresh process.
bench:
	go test -p 1 -run '^$$' -bench . -skip ServerLoad ./model ./ui ./ui/cli ./ui/internal/lists/workbook
	go test -run '^$$' -bench ServerLoad ./ui/cli

fuzz:
	printf '%s\n' $(FUZZ_TARGETS) | while IFS=: read -r package target inputs; do \
		go test ./$$package -run '^$$' -fuzz "^$$target$$" -fuzztime $(or $(FUZZTIME),$${inputs}x) -fuzzminimizetime 1x || exit; \
	done

screenshot:
	go test ./ui/cli -run '^TestTheREADMEsRecordingIsCurrent$$' -count=1 -update-picture

# The first page of the README's worked example, from the inputs written there. It needs Poppler's pdftoppm.
pdf-picture:
	go run . export $$(sed -n 's/^pitchline export \(.*\) -o pump.toml$$/\1/p' README.md) --format pdf -o - | \
		pdftoppm -png -r 70 -singlefile - docs/pump-sheet

dist:
	.packaging/dist
