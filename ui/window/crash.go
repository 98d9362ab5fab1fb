package window

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"dictyscope/render/scene"
)

// rescue saves the runs after a panic, with a report for the developers, and says where they are.
func (a *app) rescue(cause string, stack []byte) error {
	saved := a.forEachSide(".dicty", func(w io.Writer, sc *scene.Scene, _ int) (err error) {
		defer func() {
			if again := recover(); again != nil {
				err = fmt.Errorf("%v", again)
			}
		}()
		if a.stepping {
			// A step that broke off is no state to go on from, but the last moment that was kept is.
			sc.Unfollow()
			err = sc.Approach(sc.Time() - sc.Run.Scenario().DT)
		}
		if err != nil {
			return err
		}
		return sc.Run.Save(w)
	})
	report := a.write("-crash.txt", func(w io.Writer) error {
		_, err := fmt.Fprintf(w, "%s\n\n%s", cause, stack)
		return err
	})

	headline, _, _ := strings.Cut(cause, "\n")
	text := "the window crashed: " + headline
	if saved.err != nil {
		text += ".\nThe run could not be saved: " + saved.err.Error()
	} else {
		text += ".\nThe run is saved in " + saved.what
	}
	if report.err == nil {
		text += ".\nThe details are in " + report.what
	}
	return errors.New(text)
}
