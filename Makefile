BIN = bin
DIR = testdata
TIME = 1
IO ?= stdio
export DIR SOLVER TIME

.PHONY: build test check submission testdata bench

# A user's solution may lie beside this file. So the recipes name the project's
# sources, never the package ".", and heed no go.work.
build test testdata bench $(BIN)/airport $(BIN)/airport.exe: export GOWORK = off

build:
	go build -o $(BIN)/airport$(if $(filter windows,$(or $(GOOS),$(shell go env GOOS))),.exe) main.go solve.go

test:
	go test -count=1 main.go solve.go main_test.go solve_test.go
	go test -count=1 ./testdata/check ./testdata/edges ./testdata/targets

# SOLVER may reach this file by any route, or not at all, so a failed build does
# not stop the judge. An outdated airport is removed first, so that it is never
# judged. A program that Go did not build is the user's, and stays at any age.
$(BIN)/airport $(BIN)/airport.exe: main.go solve.go
	@if go version "$@" 2>/dev/null | grep -q .; then echo "rebuilding $@" && rm "$@"; fi
	-@test -e "$@" || go build -o "$@" main.go solve.go

# Git would refuse Go a version stamp in a checkout that another user owns.
# Without SOLVER, the judge gets an airport that cannot be the user's.
# With exec, make waits for the judge to clean up after a signal.
check: $(BIN)/airport$(if $(filter Windows_NT,$(OS)),.exe)
	@GOWORK=off go build -buildvcs=false -o $(BIN)/ ./testdata/check
ifeq ($(SOLVER),)
	@GOWORK=off go build -o $(BIN)/real/ main.go solve.go
	@exec $(BIN)/check $(BIN)/real/main "$$DIR"
else
	@exec $(BIN)/check "$$SOLVER" "$$DIR" "$$TIME"
endif

define USE_FILES
// The judge gives the input in airport.in and takes the answer from airport.out.
func init() {
	var err error
	if os.Stdin, err = os.Open("airport.in"); err == nil {
		os.Stdout, err = os.Create("airport.out")
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "airport:", err)
		os.Exit(1)
	}
}
endef
export USE_FILES

# solve.go imports nothing, so it only has to lose its package clause.
submission:
	$(if $(filter stdio files,$(IO)),,$(error IO must be stdio or files, not "$(IO)"))
	@mkdir -p $(BIN)
	{ cat main.go && echo && awk '/^package /{getline; next} 1' solve.go; } > $(BIN)/submission.go
ifeq ($(IO),files)
	printf '\n%s\n' "$$USE_FILES" >> $(BIN)/submission.go
endif

testdata:
	go run testdata/generate.go tests testdata
	go test -count=1 -run '^TestTestdata$$' main.go solve.go main_test.go solve_test.go -update

bench: build
	@mkdir -p $(BIN)/bench
	g++ -O2 -static -o $(BIN)/baseline testdata/baseline.cpp
	go run testdata/generate.go bench $(BIN)/bench
	go run testdata/bench.go $(BIN)/airport $(BIN)/baseline $(BIN)/bench
