package gui

import "fyne.io/fyne/v2"

// stillApp is an app without animations. A blinking cursor alone would repaint
// the whole window a dozen times a second, however idle it is.
type stillApp struct{ fyne.App }

func (a stillApp) Settings() fyne.Settings { return stillSettings{a.App.Settings()} }

type stillSettings struct{ fyne.Settings }

func (stillSettings) ShowAnimations() bool { return false }
