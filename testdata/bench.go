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
	large, layout = "million", "layout"
	// The yardstick for the large inputs, and the text of utf16 in ASCII.
	usual, utf16 = "random", "layout-utf-16"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 4 {
		log.Fatal("usage: go run testdata/bench.go AIRPORT BASELINE DIR")
	}
	airport, baseline, dir := os.Args[1], os.Args[2], os.Args[3]
	inputs := must(filepath.Glob(filepath.Join(dir, "*.in")))
	ours, theirs := medians(airport, baseline, inputs)
	usualTime := ours[filepath.Join(dir, usual+".in")]

	fmt.Println("| shape | airport, ms | baseline, ms | ratio | airport peak memory, MB |")
	fmt.Println("| --- | ---: | ---: | ---: | ---: |")
	product, shapes, worst, growth := 1.0, 0.0, 0.0, ""
	for _, input := range inputs {
		name, ratio := strings.TrimSuffix(filepath.Base(input), ".in"), ours[input]/theirs[input]
		fmt.Printf("| %s | %.1f | %.1f | %.2f | %s |\n", name, ours[input], theirs[input], ratio, peakMemory(airport, input))
		if strings.HasPrefix(name, large) {
			growth += fmt.Sprintf("%s takes %.1f times as long as %s.\n", name, ours[input]/usualTime, usual)
		} else if !strings.HasPrefix(name, layout) {
			product, shapes, worst = product*ratio, shapes+1, math.Max(worst, ratio)
		}
	}
	fmt.Printf("\nAt 10^5 flights in the usual layout: geometric mean %.2f, worst %.2f.\n%s", math.Pow(product, 1/shapes), worst, growth)
}

// medians returns each input's median times over alternating runs, whose
// answers must agree.
func medians(airport, baseline string, inputs []string) (ours, theirs map[string]float64) {
	ours, theirs = map[string]float64{}, map[string]float64{}
	for _, input := range inputs {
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
		ours[input], theirs[input] = times[0][rounds/2], times[1][rounds/2]
	}
	return ours, theirs
}

func timed(program, input string) (answer string, milliseconds float64) {
	file, cmd := must(os.Open(input)), exec.Command(program)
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
	stdin, stdout := must(cmd.StdinPipe()), must(cmd.StdoutPipe())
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
