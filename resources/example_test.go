package resources_test

import (
	"bytes"
	"fmt"
	"image/png"
	"log"

	"github.com/knapview/knapview/resources"
)

func Example() {
	icon, err := png.Decode(bytes.NewReader(resources.Icon))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(icon.Bounds().Size())
	// Output: (256,256)
}
