BIN = bin
DIR = testdata
TIME = 1
IO ?= stdio
export DIR SOLVER TIME

.PHONY: build test check submission testdata bench

# A user's solution may lie beside this file. So the recipes name the project's
# sources, never the package ".", and heed no go.work.
test testdata bench: export GOWORK = off

# Go is asked once, and quietly, since make submission works without it.
exe_suffix := $(if $(filter windows,$(or $(GOOS),$(shell GOWORK=off go env GOOS 2>/dev/null))),.exe)

# A user may put a program of their own at airport_path, but not at real_path.
airport_path = $(BIN)/airport$(exe_suffix)
real_path = $(BIN)/real/main$(exe_suffix)

# This tag marks an airport that make built; testdata/check/own.go reads it too.
# Go records it as a line of text, which grep finds in a build for any system.
# "go version -m" would miss it in WebAssembly. Make builds no links.
own_tag = airport_by_make
build_airport = GOWORK=off go build -tags $(own_tag) -o $(1) main.go solve.go
is_missing = { test ! -L $(1) && test ! -e $(1); }
is_own = { test ! -L $(1) && test -f $(1) && LC_ALL=C grep -qsx 'build.-tags=$(own_tag)' $(1); }

# Go decides by content whether there is work to do, and cmp spares asking it
# twice. A failed build is no error here, but it removes the outdated airports,
# so that they are never run.
define update_airports
$(call build_airport,$(real_path)) || rm -f $(real_path)
if $(call is_missing,$(airport_path)) || $(call is_own,$(airport_path)); then \
	if ! cmp -s $(real_path) $(airport_path); then \
		test -e $(real_path) && $(call build_airport,$(airport_path)) || rm -f $(airport_path); \
	fi; \
fi
endef

# Go refuses to build over a script, and a failed build should remove nothing.
build:
	$(call build_airport,$(airport_path).new)
	@rm -f $(airport_path)
	mv $(airport_path).new $(airport_path)

test:
	go test -count=1 main.go solve.go main_test.go solve_test.go
	go test -count=1 ./testdata/check ./testdata/edges ./testdata/targets

# SOLVER may reach airport by any route, such as PATH or a script, or not at all.
# Git would refuse Go a version stamp in a checkout that another user owns.
# With exec, make waits for the judge to clean up after a signal.
check:
	@$(update_airports)
	@GOWORK=off go build -buildvcs=false -o $(BIN)/ ./testdata/check
ifeq ($(SOLVER),)
	@test -e $(real_path)
	@exec $(BIN)/check $(real_path) "$$DIR"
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

bench:
	@$(update_airports)
	@test -e $(real_path)
	@mkdir -p $(BIN)/bench
	g++ -O2 -static -o $(BIN)/baseline testdata/baseline.cpp
	go run testdata/generate.go bench $(BIN)/bench
	go run testdata/bench.go $(real_path) $(BIN)/baseline $(BIN)/bench
