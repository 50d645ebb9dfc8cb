//go:build ignore

// Bench compares the CPU time of two solvers on the inputs that generate.go
// writes, and prints a Markdown table.
//
//	go run testdata/bench.go AIRPORT BASELINE DIR
package main

import (
	"bufio"
	"fmt"
	"log"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"sort"
	"strings"
)

const (
	rounds = 101

	// Inputs whose names start so stay out of the geometric mean.
	large  = "million"
	layout = "layout"

	// The yardstick for the large inputs, and the text of utf16 in ASCII.
	usual = "random"
	utf16 = "layout-utf-16"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 4 {
		log.Fatal("usage: go run testdata/bench.go AIRPORT BASELINE DIR")
	}
	airport, baseline, dir := os.Args[1], os.Args[2], os.Args[3]
	inputs := must(filepath.Glob(filepath.Join(dir, "*.in")))

	fmt.Println("| shape | airport, ms | baseline, ms | ratio | airport peak memory, MB |")
	fmt.Println("| --- | ---: | ---: | ---: | ---: |")
	times := map[string]float64{}
	var larges []string
	var shapes, worst float64
	product := 1.0
	for _, input := range inputs {
		name := strings.TrimSuffix(filepath.Base(input), ".in")
		ours, theirs := compare(airport, baseline, input)
		fmt.Printf("| %s | %.1f | %.1f | %.2f | %s |\n", name, ours, theirs, ours/theirs, peakMemory(airport, input))
		times[name] = ours
		if strings.HasPrefix(name, large) {
			larges = append(larges, name)
		} else if !strings.HasPrefix(name, layout) {
			product *= ours / theirs
			shapes++
			worst = math.Max(worst, ours/theirs)
		}
	}

	fmt.Printf("\nAt 10^5 flights in the usual layout: geometric mean %.2f, worst %.2f.\n", math.Pow(product, 1/shapes), worst)
	for _, name := range larges {
		fmt.Printf("%s takes %.1f times as long as %s.\n", name, times[name]/times[usual], usual)
	}
}

// compare returns the median times of alternating runs, whose answers must agree.
func compare(airport, baseline, input string) (ours, theirs float64) {
	ascii := strings.Replace(input, utf16+".in", usual+".in", 1)
	var times [2][rounds]float64
	for round := 0; round < rounds; round++ {
		var answers [2]string
		answers[0], times[0][round] = timed(airport, input)
		answers[1], times[1][round] = timed(baseline, ascii)
		if answers[0] != answers[1] {
			log.Fatalf("%s: airport prints %q, the baseline %q", input, answers[0], answers[1])
		}
	}
	sort.Float64s(times[0][:])
	sort.Float64s(times[1][:])
	return times[0][rounds/2], times[1][rounds/2]
}

func timed(program, input string) (answer string, milliseconds float64) {
	file := must(os.Open(input))
	cmd := exec.Command(program)
	cmd.Stdin = file
	answer = string(must(cmd.Output()))
	check(file.Close())
	return answer, (cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()).Seconds() * 1000
}

// peakMemory reads Linux's high-water mark of resident memory once airport has
// answered and waits for its input to end. The figure that wait4 gives would
// not do: a child inherits it from this process.
func peakMemory(airport, input string) string {
	cmd := exec.Command(airport)
	stdin := must(cmd.StdinPipe())
	stdout := must(cmd.StdoutPipe())
	check(cmd.Start())
	must(stdin.Write(must(os.ReadFile(input))))
	must(bufio.NewReader(stdout).ReadString('\n'))
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", cmd.Process.Pid))
	check(stdin.Close())
	check(cmd.Wait())
	if err != nil {
		return "needs Linux"
	}
	var kibibytes float64
	_, peak, _ := strings.Cut(string(status), "VmHWM:")
	must(fmt.Sscan(peak, &kibibytes))
	return fmt.Sprintf("%.1f", kibibytes*1024/1e6)
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}
