//go:build !windows

package main

import "syscall"

// clock gives the nanoseconds that the processors have spent on this program.
func clock() int64 {
	var usage syscall.Rusage
	if syscall.Getrusage(syscall.RUSAGE_SELF, &usage) != nil {
		return 0
	}
	return usage.Utime.Nano() + usage.Stime.Nano()
}
