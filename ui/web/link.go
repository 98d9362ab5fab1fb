//go:build js

package main

import (
	"syscall/js"
	"time"

	"dictyscope/sim/scenario"
)

// copyLink puts a link to s in the address bar and on the clipboard, and says how that went.
func copyLink(s scenario.Scenario) string {
	// The query is left out: it may say who the user is, or how they came here.
	location := js.Global().Get("location")
	link := location.Get("origin").String() + location.Get("pathname").String() + s.Fragment()
	// Unlike setting the hash, this does not start the run anew.
	shown := attempt(func() { js.Global().Get("history").Call("replaceState", nil, "", link) })
	switch {
	case toClipboard(link):
		return "Copied a link to these settings and this seed."
	case shown:
		return "The link is in the address bar. Copy it from there: this browser keeps the page from the clipboard."
	}
	return "This browser keeps the page from the clipboard. The link is " + link
}

func toClipboard(text string) bool {
	clipboard := js.Global().Get("navigator").Get("clipboard")
	if !clipboard.Truthy() { // as on any page that comes by plain HTTP
		return false
	}
	outcome := make(chan bool, 1)
	var settled js.Func
	settled = js.FuncOf(func(_ js.Value, args []js.Value) any {
		outcome <- args[0].IsUndefined() // or else it is the error
		settled.Release()
		return nil
	})
	clipboard.Call("writeText", text).Call("then", settled, settled)
	// The window stands still meanwhile, so it cannot wait for the user to answer a prompt.
	select {
	case copied := <-outcome:
		return copied
	case <-time.After(2 * time.Second):
		return false
	}
}
