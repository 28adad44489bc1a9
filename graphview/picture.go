package graphview

import (
	"image"

	"fyne.io/fyne/v2/canvas"

	"github.com/knapview/knapview/graphview/scene"
)

// shot is all that decides the pixels of a picture.
type shot struct {
	scene    *scene.Scene
	dark     bool
	viewport scene.Viewport
	// lit is the vertex whose cone is shown, or None.
	lit int
}

// picture is a raster, in device pixels, that is painted only when its shot or its size has changed.
type picture struct {
	raster *canvas.Raster
	paint  func(s *scene.Scene, on *image.RGBA, viewport scene.Viewport)
	wanted shot
	// plain has no cone, and is kept so that moving the pointer does not draw the graph again.
	plain, withCone layer
}

// layer is an image and the shot that it holds.
type layer struct {
	image *image.RGBA
	holds shot
}

func newPicture(paint func(*scene.Scene, *image.RGBA, scene.Viewport)) *picture {
	p := &picture{paint: paint}
	p.raster = canvas.NewRaster(p.generate)
	p.raster.ScaleMode = canvas.ImageScalePixels
	return p
}

func (p *picture) show(wanted shot) {
	if wanted != p.wanted {
		p.wanted = wanted
		p.raster.Refresh()
	}
}

func (p *picture) generate(width, height int) image.Image {
	wanted, bounds := p.wanted, image.Rect(0, 0, max(width, 1), max(height, 1))
	if wanted.scene == nil {
		p.plain, p.withCone = layer{}, layer{}
		return image.NewRGBA(bounds)
	}
	themed, unlit := wanted.scene.WithDark(wanted.dark), wanted
	if unlit.lit = None; p.plain.takes(unlit, bounds) {
		p.paint(themed, p.plain.image, wanted.viewport)
	}
	if wanted.lit == None {
		return p.plain.image
	}
	if p.withCone.takes(wanted, bounds) {
		copy(p.withCone.image.Pix, p.plain.image.Pix)
		themed.PaintCone(p.withCone.image, wanted.viewport, wanted.lit)
	}
	return p.withCone.image
}

// takes readies the layer for a shot, and reports whether that has still to be painted.
func (l *layer) takes(wanted shot, bounds image.Rectangle) bool {
	if l.image == nil || l.image.Rect != bounds {
		*l = layer{image: image.NewRGBA(bounds)}
	}
	stale := l.holds != wanted
	l.holds = wanted
	return stale
}
