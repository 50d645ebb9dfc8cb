BIN = bin
DIR = testdata
export DIR

.PHONY: build test check submission testdata bench

build:
	go build -o $(BIN)/airport .

test:
	go test -count=1 .

check: build
	@passed=0; failed=0; \
	for input in "$$DIR"/*.in; do \
		[ -e "$$input" ] || { echo "no .in files in $$DIR" >&2; exit 1; }; \
		answer=$${input%.in}.ans; \
		[ -f "$$answer" ] || answer=$${input%.in}.out; \
		if [ ! -f "$$answer" ]; then \
			problem="no .ans or .out file"; \
		elif actual=$$($(BIN)/airport < "$$input"); then \
			expected=$$(sed 's/[[:space:]]*$$//' < "$$answer"); problem=; \
			[ "$$actual" = "$$expected" ] || problem="expected '$$expected', actual '$$actual'"; \
		else \
			problem="exit code $$?"; \
		fi; \
		if [ -z "$$problem" ]; then \
			passed=$$((passed + 1)); printf 'ok    %s\n' "$$input"; \
		else \
			failed=$$((failed + 1)); printf 'FAIL  %s: %s\n' "$$input" "$$problem"; \
		fi; \
	done; \
	echo "$$passed passed, $$failed failed"; [ $$failed = 0 ]

# solve.go imports nothing, so it only has to lose its package clause.
submission:
	@mkdir -p $(BIN)
	{ cat main.go && echo && awk '/^package /{getline; next} 1' solve.go; } > $(BIN)/submission.go

testdata:
	go run testdata/generate.go tests testdata
	go test -count=1 -run '^TestTestdata$$' . -update

bench: build
	@mkdir -p $(BIN)/bench
	g++ -O2 -static -o $(BIN)/baseline testdata/baseline.cpp
	go run testdata/generate.go bench $(BIN)/bench
	go run testdata/bench.go $(BIN)/airport $(BIN)/baseline $(BIN)/bench
