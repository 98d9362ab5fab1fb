package window

import (
	"slices"
	"strings"
	"unicode"

	"dictyscope/render/dish"
	"dictyscope/ui/widget"
)

// An action is declared once, for the bar, the menus, the keyboard and the list of keys.
type action struct {
	label   string
	about   string // in a hint, and in the list of keys
	remark  string // below the label in a menu
	key     rune   // 0 for none
	command bool   // the key goes with Ctrl or ⌘
	icon    widget.Icon
	on      bool
	widest  string // of its labels, if they change
	rank    int    // the lowest leave a narrow bar first

	do   func()
	menu func() []action // that it opens instead
}

func (c action) keyName() string {
	switch name := strings.ToUpper(string(c.key)); {
	case c.key == 0:
		return ""
	case c.key == ' ':
		return "Space"
	case c.command:
		return "Ctrl+" + name
	default:
		return name
	}
}

// transport is the left of the bar.
func (a *app) transport() []action {
	pause := action{label: "Pause", about: "Pause or play", key: ' ', on: a.player.paused, widest: "Pause", rank: 9, do: a.player.toggle}
	if a.player.paused {
		pause.label = "Play"
	}
	return []action{
		pause,
		{label: "Step", about: "Take one step", key: '.', rank: 3, do: func() { a.player.step(a.scene()) }},
		{label: "Restart", about: "Start again with these settings", key: 'r', rank: 8, do: a.restart},
	}
}

// tools are the right of the bar.
func (a *app) tools() []action {
	record := action{label: "Record", about: "Start or stop a movie", key: 'm', icon: widget.Dot, widest: "Record", rank: 4, do: a.toggleFilming}
	if a.filming != nil {
		record.label, record.icon, record.on = a.filming.length(), widget.Square, true
	}
	all := []action{{label: "Compare", about: "Split the dish in two, or keep the chosen side", key: 'c', on: a.comparing(), rank: 6, do: a.toggleCompare}}
	if a.mappable() {
		all = append(all, action{label: "Map", about: "Show where aggregation fails", key: 'g', on: a.mapping(), rank: 5, do: a.toggleMap})
	}
	return append(all,
		action{label: "Lessons", about: "Take a short lesson", key: 'l', on: a.class != nil, rank: 7, menu: a.lessons},
		action{label: "Picture", about: "Save a picture", key: 'p', rank: 1, do: a.takePicture},
		record,
		action{label: "?", about: "Keys and mouse", key: '?', rank: 2, do: func() { a.help = help{open: true} }},
	)
}

// extras are always in the menu at the end of the bar.
func (a *app) extras() []action {
	all := []action{
		{label: "New seed", about: "Start again with other random numbers", key: 'n', do: a.newSeed},
		{label: "Follow a cell", key: 'o', on: a.following(), do: a.toggleFollow},
		{label: "Save the run", about: "Save the run; drop its file here to open it", key: 's', command: true, do: a.saveRun},
		{label: "Save the settings", do: a.saveScenario},
		{label: "Save the charts' data", do: a.saveCharts},
		{label: "Presentation mode", key: 'h', on: a.presenting, do: func() { a.presenting = !a.presenting }},
		{label: "Full screen", key: 'f', on: a.fullscreen, do: a.toggleFullscreen},
		{label: "Light theme", key: 't', on: a.prefs.Light, do: func() { a.prefs.setLight(!a.prefs.Light) }},
		{label: "Larger text", key: '>', do: func() { a.prefs.setText(a.prefs.Text + textNotch) }},
		{label: "Smaller text", key: '<', do: func() { a.prefs.setText(a.prefs.Text - textNotch) }},
	}
	if a.files.copyLink != nil {
		all = slices.Insert(all, 0, action{label: "Copy link", do: func() { a.tell("%s", a.files.copyLink(a.settings)) }})
	}
	return all
}

// shortcuts are keys for controls that are not buttons.
func (a *app) shortcuts() []action {
	return []action{
		{label: "Slower", key: '[', do: func() { a.player.setNotch(a.player.notch - 1) }},
		{label: "Faster", key: ']', do: func() { a.player.setNotch(a.player.notch + 1) }},
		{label: "The next view of the dish", key: 'v', do: func() { a.look.Show = (a.look.Show + 1) % dish.Show(len(dish.ShowNames())) }},
		{label: "Show the whole dish", key: '0', do: a.showWholeDish},
		{label: "Quit", key: 'q', command: true, do: func() { a.quit = true }},
	}
}

func (a *app) toggleFullscreen() { a.fullscreen = !a.fullscreen }

func (a *app) showWholeDish() { a.look.View = dish.View{} }

func (a *app) keyed() []action {
	return slices.DeleteFunc(slices.Concat(a.transport(), a.tools(), a.extras(), a.shortcuts()), func(c action) bool { return c.key == 0 })
}

// obeyKeys acts on the keys that no control has taken.
func (a *app) obeyKeys() {
	u := &a.ui
	for _, c := range a.keyed() {
		for (c.command && u.Command(c.key)) || (!c.command && (u.Typed(c.key) || u.Typed(unicode.ToUpper(c.key)))) {
			a.perform(c, cornerOf(u.Bounds()))
		}
	}
	if u.Key(widget.KeyF11) {
		a.toggleFullscreen()
	}
	a.obeyLessonKeys()
	if !u.Key(widget.KeyEscape) {
		return
	}
	switch {
	case a.asideOpen():
		a.closeAside()
	case a.presenting:
		a.presenting = false
	default:
		a.fullscreen = false
	}
}
