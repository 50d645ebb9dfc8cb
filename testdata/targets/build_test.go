package targets

import (
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"
)

func TestBuildRefusesAFalsePromiseInLittleMemory(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("needs Linux's limit on the data segment")
	}
	bin := t.TempDir()
	mustMake(t, bin, "build")

	for zone, header := range map[string]string{"domestic": "1 10000000 0", "international": "1 0 10000000"} {
		cmd := exec.Command("sh", "-c", `ulimit -d 65536 && exec "$0"`, filepath.Join(bin, "airport"))
		want := refused("line 3: expected the arrival of " + zone +
			" flight 2, found the end of the input (flights: 10000000 declared, 1 read)")
		checkOutcome(t, outcomeOf(t, cmd, header+"\n1 2\n"), want)
	}
}
