// Calls a Go solution on each input. It shares its package, so each name here begins with kmp.
package main

import (
	"encoding/json"
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"strconv"
	"strings"
)

const kmpUntimed = 200

// TreeNode is LeetCode's.
type TreeNode struct {
	Val   int
	Left  *TreeNode
	Right *TreeNode
}

type kmpCall func(fields []string) any

var (
	kmpReplies     *os.File
	kmpIsTimed     bool
	kmpNanoseconds int64
	kmpFuel        = 1 << 30
	kmpLooping     [2]int
)

func kmpBegin() {
	if kmpIsTimed {
		kmpNanoseconds = kmpClock()
	}
}

func kmpEnd() {
	if kmpIsTimed {
		kmpNanoseconds = kmpClock() - kmpNanoseconds
	}
}

func kmpTick(line int) {
	kmpFuel--
	if kmpFuel >= 1000 {
		return
	}
	if kmpLooping[0] == 0 || line < kmpLooping[0] {
		kmpLooping[0] = line
	}
	if line > kmpLooping[1] {
		kmpLooping[1] = line
	}
	if kmpFuel < 0 {
		panic("out of fuel")
	}
}

func kmpReadText(field string) string { return field }

func kmpReadInteger(field string) int {
	number, _ := strconv.Atoi(field)
	return number
}

func kmpReadList(field string) []int {
	words := strings.Split(field, ",")
	numbers := make([]int, len(words))
	for index, word := range words {
		numbers[index] = kmpReadInteger(word)
	}
	return numbers
}

func kmpReadTree(field string) *TreeNode {
	triples := kmpReadList(field)
	// Index 0 stands for no child, and is nil until the root is made, last.
	nodes := make([]*TreeNode, len(triples)/3)
	for at := len(triples) - 3; at >= 0; at -= 3 {
		nodes[at/3] = &TreeNode{triples[at], nodes[triples[at+1]], nodes[triples[at+2]]}
	}
	return nodes[0]
}

func kmpJSON(value any) string {
	if list, isList := value.([]int); isList && len(list) == 0 {
		return "[]"
	}
	encoded, _ := json.Marshal(value)
	return string(encoded)
}

func kmpReply(text string) {
	if _, err := kmpReplies.WriteString(text); err != nil {
		os.Exit(1)
	}
}

func kmpReportCrash() {
	cause := recover()
	if cause == nil {
		return
	}
	for depth := 0; ; depth++ {
		_, file, line, exists := runtime.Caller(depth)
		if !exists || strings.HasSuffix(file, "solution0.go") {
			kmpReply(fmt.Sprintf("crash %d %s\n", line, kmpJSON(fmt.Sprint(cause))))
			return
		}
	}
}

func kmpServe(lines []string) {
	defer kmpReportCrash()
	kmpReply("ready\n")
	for _, line := range lines {
		kmpIsTimed, kmpNanoseconds = len(line) > kmpUntimed, 0
		answer := kmpCopies[0](strings.Split(line, " "))
		kmpReply(strconv.FormatInt(kmpNanoseconds, 10) + " " + kmpJSON(answer) + "\n")
	}
}

func kmpTry(call kmpCall, lines []string) {
	defer func() {
		if recover() != nil && kmpFuel < 0 {
			kmpReply(fmt.Sprintf(" %d %d", kmpLooping[0], kmpLooping[1]))
		}
	}()
	kmpReply(">")
	for _, line := range lines {
		parts := strings.Split(line, "\t")
		kmpFuel, kmpLooping = kmpReadInteger(parts[0]), [2]int{}
		if kmpJSON(call(strings.Split(parts[2], " "))) != parts[1] {
			return
		}
		kmpReply(".")
	}
}

func main() {
	inputs, err := os.ReadFile("inputs.kmp")
	if err == nil {
		kmpReplies, err = os.OpenFile("replies.kmp", os.O_APPEND|os.O_WRONLY, 0)
	}
	if err != nil {
		panic(err)
	}
	lines := strings.Split(string(inputs), "\n")
	lines = lines[:len(lines)-1]
	// With one thread, the program's clock is the solution's.
	runtime.GOMAXPROCS(1)
	if os.Args[1] != "trial" {
		debug.SetMaxStack(256 << 20)
		kmpServe(lines)
		return
	}
	debug.SetMaxStack(8 << 20)
	for _, call := range kmpCopies[kmpReadInteger(os.Args[2]):kmpReadInteger(os.Args[3])] {
		kmpTry(call, lines)
	}
	kmpReply("!")
}
