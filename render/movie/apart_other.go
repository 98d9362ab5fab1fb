//go:build !unix && !windows

package movie

import "syscall"

func apart() *syscall.SysProcAttr { return nil }
