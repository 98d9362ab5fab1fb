package window

import (
	"math"
	"strings"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"dictyscope/render/paint"
	"dictyscope/ui/widget"
)

var namedKeys = map[ebiten.Key]widget.Key{
	ebiten.KeyArrowLeft: widget.KeyLeft, ebiten.KeyArrowRight: widget.KeyRight,
	ebiten.KeyArrowUp: widget.KeyUp, ebiten.KeyArrowDown: widget.KeyDown,
	ebiten.KeyHome: widget.KeyHome, ebiten.KeyEnd: widget.KeyEnd,
	ebiten.KeyEnter: widget.KeyEnter, ebiten.KeyNumpadEnter: widget.KeyEnter,
	ebiten.KeyEscape: widget.KeyEscape, ebiten.KeyTab: widget.KeyTab, ebiten.KeyF11: widget.KeyF11,
	ebiten.KeyBackspace: widget.KeyBackspace, ebiten.KeyDelete: widget.KeyDelete,
	ebiten.KeyPageUp: widget.KeyPageUp, ebiten.KeyPageDown: widget.KeyPageDown,
}

// A keyboard repeats the key that is held, which Ebitengine does only for characters.
// It also reads the mouse and the touch screen.
type keyboard struct {
	held   ebiten.Key
	repeat time.Time // when it next counts as pressed; zero if no key repeats
	hand   hand
}

func (k *keyboard) read(now time.Time, scale float64) widget.Input {
	x, y := ebiten.CursorPositionF()
	_, wheel := ebiten.Wheel()
	in := widget.Input{
		Pointer: paint.Point{X: x / scale, Y: y / scale},
		Pressed: inpututil.IsMouseButtonJustPressed(ebiten.MouseButtonLeft),
		Down:    ebiten.IsMouseButtonPressed(ebiten.MouseButtonLeft) && !inpututil.IsMouseButtonJustReleased(ebiten.MouseButtonLeft),
		Wheel:   math.Max(-5, math.Min(wheel/wheelNotch, 5)),
		Shift:   ebiten.IsKeyPressed(ebiten.KeyShift),
		Typed:   ebiten.AppendInputChars(nil),
	}
	k.hand.point(&in, newContacts(), scale)
	// Windows reports AltGr as Ctrl with Alt.
	command := (ebiten.IsKeyPressed(ebiten.KeyControl) && !ebiten.IsKeyPressed(ebiten.KeyAlt)) || ebiten.IsKeyPressed(ebiten.KeyMeta)
	if command {
		in.Typed = nil
	}
	if !ebiten.IsKeyPressed(k.held) || inpututil.IsKeyJustReleased(k.held) {
		k.repeat = time.Time{}
	}
	for _, key := range inpututil.AppendJustPressedKeys(nil) {
		if named, ok := namedKeys[key]; ok {
			in.Keys = append(in.Keys, named)
			if named != widget.KeyEnter && named != widget.KeyF11 && !inpututil.IsKeyJustReleased(key) {
				k.held, k.repeat = key, now.Add(400*time.Millisecond)
			}
		} else if command {
			if name := letter(key); len(name) == 1 {
				in.Commands = append(in.Commands, rune(name[0]))
			}
		}
	}
	if !k.repeat.IsZero() && now.After(k.repeat) {
		in.Keys, k.repeat = append(in.Keys, namedKeys[k.held]), now.Add(50*time.Millisecond)
	}
	return in
}

// letter is what the user's layout prints on a key, or else what the US layout does.
func letter(key ebiten.Key) string {
	name := ebiten.KeyName(key)
	if len(name) != 1 {
		name = key.String()
	}
	return strings.ToLower(name)
}
