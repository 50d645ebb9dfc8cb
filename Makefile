BIN = bin
DIR = testdata
TIME = 1
IO ?= stdio
export DIR SOLVER TIME

.PHONY: build test check submission testdata bench

# A user's solution may lie beside this file. So the recipes name the project's
# sources, never the package ".", and heed no go.work.
build test testdata bench: export GOWORK = off

build:
	go build -o $(BIN)/airport$(if $(filter windows,$(or $(GOOS),$(shell go env GOOS))),.exe) main.go solve.go

test:
	go test -count=1 main.go solve.go main_test.go solve_test.go
	go test -count=1 ./testdata/check ./testdata/edges ./testdata/targets

# Airport is built only if it is the one to be judged.
ifeq ($(SOLVER),)
check: build
else ifneq ($(findstring $(BIN)/airport,$(SOLVER)),)
check: build
endif

# Git would refuse Go a version stamp in a checkout that another user owns.
# With exec, make waits for the judge to clean up after a signal.
check:
	@GOWORK=off go build -buildvcs=false -o $(BIN)/ ./testdata/check
	@exec $(BIN)/check $(if $(SOLVER),"$$SOLVER" "$$DIR" "$$TIME",$(BIN)/airport "$$DIR")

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
