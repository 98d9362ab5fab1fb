//go:build !js

package window

// wheelNotch is what Ebitengine reports for one notch.
const wheelNotch = 1

// newContacts has none to return: a desktop turns touches into mouse events itself.
func newContacts() []contact { return nil }
