package main

import (
	"syscall"
	"unsafe"
)

var (
	kernel    = syscall.NewLazyDLL("kernel32.dll")
	counter   = kernel.NewProc("QueryPerformanceCounter")
	frequency = kernel.NewProc("QueryPerformanceFrequency")
)

// clock gives nanoseconds of real time. Windows counts a program's own only in steps of 16 ms.
func clock() int64 {
	var count, perSecond int64
	_, _, _ = counter.Call(uintptr(unsafe.Pointer(&count)))
	_, _, _ = frequency.Call(uintptr(unsafe.Pointer(&perSecond)))
	return int64(float64(count) / float64(perSecond) * 1e9)
}
