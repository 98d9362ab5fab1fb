package assets

import (
	"bytes"
	_ "embed" // for iconPNG
	"image"
	"image/png"

	"golang.org/x/image/draw"
)

//go:embed icon.png
var iconPNG []byte

// Icons returns the program's icon at each of the sizes, in pixels. It is sharp up to 512.
func Icons(sizes ...int) []image.Image {
	whole := must(png.Decode(bytes.NewReader(iconPNG)))
	var icons []image.Image
	for _, size := range sizes {
		icon := image.NewRGBA(image.Rect(0, 0, size, size))
		draw.BiLinear.Scale(icon, icon.Rect, whole, whole.Bounds(), draw.Src, nil)
		icons = append(icons, icon)
	}
	return icons
}
