// Package probes serves an instrumented Go solution.
package probes

import (
	"encoding/json"
	"fmt"
	"os"
	"reflect"
	"strconv"
	"strings"
)

var (
	maxElements, _ = strconv.Atoi(os.Args[len(os.Args)-1])
	log, _         = os.OpenFile("replies.kmp", os.O_APPEND|os.O_WRONLY, 0)
	content, _     = os.ReadFile("patches.kmp")
	patches        = strings.Split(string(content), "\n")
)

func preorder(node reflect.Value, values []any) []any {
	if node.IsNil() {
		return append(values, nil)
	}
	values = append(values, node.Elem().FieldByName("Val").Int())
	values = preorder(node.Elem().FieldByName("Left"), values)
	return preorder(node.Elem().FieldByName("Right"), values)
}

func linked(node reflect.Value) any {
	values := []int64{}
	for ; !node.IsNil(); node = node.Elem().FieldByName("Next") {
		if len(values) == maxElements {
			return struct{}{}
		}
		values = append(values, node.Elem().FieldByName("Val").Int())
	}
	return map[string]any{"linked": values}
}

func encodable(value reflect.Value, isNested bool) any {
	switch kind := value.Kind(); {
	case kind == reflect.Uint8:
		return string(rune(value.Uint()))
	case kind == reflect.Int32 && value.Int() >= ' ' && value.Int() <= '~':
		return string(rune(value.Int()))
	case kind == reflect.Bool || value.CanInt() || value.CanUint():
		return value.Interface()
	case kind == reflect.String && value.Len() <= maxElements:
		return value.String()
	case (kind == reflect.Slice || kind == reflect.Array) && !isNested:
		elements := []any{}
		for index := 0; index < value.Len() && index < maxElements; index++ {
			elements = append(elements, encodable(value.Index(index), true))
		}
		return elements
	case kind == reflect.Map || kind == reflect.String:
		return map[string]int{"size": value.Len()}
	case kind == reflect.Pointer && strings.HasPrefix(value.Type().Elem().Name(), "ListNode"):
		return linked(value)
	case kind == reflect.Pointer && strings.HasPrefix(value.Type().Elem().Name(), "TreeNode"):
		return map[string]any{"tree": preorder(value, nil)}
	}
	return struct{}{}
}

// Mark logs a site.
func Mark(site int) {
	fmt.Fprintf(log, "probe %d\n", site)
}

// See logs a value.
func See(site int, value any) {
	encoded, _ := json.Marshal(encodable(reflect.ValueOf(value), false))
	fmt.Fprintf(log, "probe %d %s\n", site, encoded)
}

// Patch overwrites entries of a table, if the next patch is for this site.
func Patch(site int, table any) {
	words := strings.Fields(patches[0])
	entries, isASlice := table.([]int)
	if len(words) == 0 || words[0] != strconv.Itoa(site) || !isASlice {
		return
	}
	patches = patches[1:]
	first, _ := strconv.Atoi(words[1])
	for index, word := range words[2:] {
		entries[first+index], _ = strconv.Atoi(word)
	}
}
