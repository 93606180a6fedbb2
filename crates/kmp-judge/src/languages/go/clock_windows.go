package main

import (
	"syscall"
	"unsafe"
)

var (
	kmpKernel    = syscall.NewLazyDLL("kernel32.dll")
	kmpCounter   = kmpKernel.NewProc("QueryPerformanceCounter")
	kmpFrequency = kmpKernel.NewProc("QueryPerformanceFrequency")
)

// kmpClock gives nanoseconds of real time. Windows counts a program's own only in steps of 16 ms.
func kmpClock() int64 {
	var count, frequency int64
	_, _, _ = kmpCounter.Call(uintptr(unsafe.Pointer(&count)))
	_, _, _ = kmpFrequency.Call(uintptr(unsafe.Pointer(&frequency)))
	return int64(float64(count) / float64(frequency) * 1e9)
}
