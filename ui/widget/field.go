package widget

import (
	"slices"
	"unicode"

	"dictyscope/render/paint"
)

// longestText bounds what can be typed into a field.
const longestText = 24

// editor is the text that is being typed.
type editor struct {
	id       ID
	text     []rune
	caret    int
	selected bool // all of it, so that typing replaces it
	touched  bool
}

// A Field shows a value that can be typed over.
type Field struct {
	Text, Unit string
	Wrong      bool
}

// An Edit is what the user did to a Field.
type Edit struct {
	Entered bool // Text was ended with Enter, or by leaving the field
	Text    string
	Nudge   int // presses of the up and down keys
}

// Field paints f and reports any edit. Escape takes an edit back.
func (u *UI) Field(id ID, box paint.Rect, f Field) Edit {
	t := u.Area(id, box)
	var result Edit
	if u.edit.id == id && !t.Focused {
		result = Edit{Entered: u.edit.touched, Text: string(u.edit.text)}
		u.edit = editor{}
	}
	// Another field may have yet to hand in its text; this one then starts a frame later.
	if t.Focused && u.edit.id == "" {
		u.edit = editor{id: id}
	}
	e := &u.edit
	if e.id == id {
		if !e.touched && (e.selected || e.text == nil) {
			*e = editor{id: id, text: []rune(f.Text), caret: len([]rune(f.Text)), selected: true}
		}
		result = u.typeInto(e, t.Clicked && !t.Held)
	}
	u.drawField(box, f, t, e.id == id)
	return result
}

const fieldType = 13

// FieldWidth is the width that f needs.
func (u *UI) FieldWidth(f Field) float64 {
	return u.Width(f.Text+f.Unit, paint.Style{Size: fieldType}) + 21
}

func (u *UI) typeInto(e *editor, enter bool) Edit {
	if u.Command('a') {
		e.selected = true
	}
	for _, key := range []Key{KeyLeft, KeyRight, KeyHome, KeyEnd, KeyBackspace, KeyDelete} {
		for u.Key(key) {
			e.press(key)
		}
	}
	for _, r := range u.in.Typed {
		if e.selected {
			e.press(KeyDelete)
		}
		if unicode.IsPrint(r) && len(e.text) < longestText {
			e.text, e.caret, e.touched = slices.Insert(e.text, e.caret, r), e.caret+1, true
		}
	}
	u.in.Typed = nil
	result := Edit{Text: string(e.text), Nudge: u.arrows(KeyDown, KeyUp)}
	result.Entered = e.touched && (enter || result.Nudge != 0)
	if enter || u.Key(KeyEscape) {
		// The focus stays nearby for Tab, but keys are shortcuts again.
		u.focus, u.left, *e = "", e.id, editor{}
	} else if result.Nudge != 0 {
		*e = editor{id: e.id}
	}
	return result
}

func (e *editor) press(key Key) {
	from, to := e.caret, e.caret
	switch {
	case e.selected:
		from, to = 0, len(e.text)
	case key == KeyLeft || key == KeyBackspace:
		from = max(from-1, 0)
	default:
		to = min(to+1, len(e.text))
	}
	e.selected = false
	switch key {
	case KeyLeft:
		e.caret = from
	case KeyRight:
		e.caret = to
	case KeyHome:
		e.caret = 0
	case KeyEnd:
		e.caret = len(e.text)
	default:
		e.text, e.caret, e.touched = slices.Delete(e.text, from, to), from, true
	}
}

func (u *UI) drawField(box paint.Rect, f Field, t Touch, editing bool) {
	border := u.Theme.Edge
	switch {
	case editing:
		border = u.Theme.Accent
	case f.Wrong:
		border = u.Theme.Bad
	case t.Hover:
		border = u.Theme.Axis
	}
	u.Box(box, 4, u.Theme.Page, border)
	room, style := box.Inset(7, 1), paint.Style{Size: fieldType, Color: u.Theme.Muted, Align: paint.Right}
	if f.Unit != "" {
		room.CutRight(u.Text(room, f.Unit, style) + 4)
	}
	style.Color = u.Theme.Text
	e := &u.edit
	if !editing || e.text == nil {
		u.Text(room, f.Text, style)
		return
	}
	// Text that is too long slides, to keep the caret in sight.
	width, after := u.Width(string(e.text), style), u.Width(string(e.text[e.caret:]), style)
	end := room.Right() + max(0, after-room.W)
	u.Within(room.Inset(-2, 0), func() {
		if e.selected {
			u.Fill(paint.Rect{X: end - width - 1, Y: room.Y + 3, W: width + 2, H: room.H - 6}, u.Theme.Page.Mix(u.Theme.Accent, 0.4))
		} else {
			u.Rule(end-after, room.Y+4, 0, room.H-8, u.Theme.Text)
		}
		u.Label(paint.Point{X: end, Y: room.Center().Y}, string(e.text), style)
	})
}
