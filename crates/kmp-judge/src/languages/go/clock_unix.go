package main

import "syscall"

// kmpClock gives the nanoseconds that the processors have spent on this program.
func kmpClock() int64 {
	var usage syscall.Rusage
	if syscall.Getrusage(syscall.RUSAGE_SELF, &usage) != nil {
		return 0
	}
	return usage.Utime.Nano() + usage.Stime.Nano()
}
