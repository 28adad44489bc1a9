package experiment

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"github.com/knapview/knapview/generator"
	"github.com/knapview/knapview/internal/formats"
	"github.com/knapview/knapview/internal/runs"
	"github.com/knapview/knapview/problem"
)

// instance is an instance of an experiment, and where it came from.
type instance struct {
	source  runs.Source
	problem *problem.Instance
}

// Open reads or generates again the instance that runs were made on, and checks that it is still the same.
func Open(ctx context.Context, source *runs.Source) (*problem.Instance, error) {
	switch {
	case source == nil || source.Generator == "" && source.Path == "":
		return nil, errors.New("these results do not say where their instance is; open its file first")
	case source.Generator != "":
		in, err := generate(ctx, *source)
		if err == nil && in.Hash() != source.Hash {
			return nil, fmt.Errorf("the generator no longer makes the %s of this experiment", source.Name)
		}
		return in, err
	}
	if info, err := os.Stat(source.Path); err != nil || !info.Mode().IsRegular() {
		return nil, fmt.Errorf("%s is no longer at %s; open its file first", source.Name, source.Path)
	}
	entries, err := formats.ReadFile(source.Path, source.Options)
	if err != nil {
		return nil, err
	}
	for _, entry := range entries {
		if entry.Instance.Hash() == source.Hash {
			return entry.Instance, nil
		}
	}
	return nil, fmt.Errorf("%s has changed since the experiment", source.Path)
}

func generate(ctx context.Context, recipe runs.Source) (*problem.Instance, error) {
	family, err := generator.Find(recipe.Generator)
	if err != nil {
		return nil, err
	}
	in, err := family.Generate(ctx, recipe.Parameters, recipe.Seed)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", recipe.Name, err)
	}
	return in, nil
}

// gather reads and generates the plan's instances.
func (p *Plan) gather(ctx context.Context) error {
	for _, path := range p.settings.Paths {
		before := len(p.instances)
		info, err := os.Stat(path)
		if err != nil || !info.IsDir() {
			err = p.readFile(path)
		} else if err = p.readFolder(ctx, path); err == nil && len(p.instances) == before {
			err = fmt.Errorf("%s holds no instances that can be read. %s", path, strings.Join(p.Notes[:min(1, len(p.Notes))], ""))
		}
		if err != nil {
			return err
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	recipes, err := p.settings.Recipes()
	if err != nil {
		return err
	}
	for _, recipe := range recipes {
		in, err := generate(ctx, recipe)
		if err != nil {
			return err
		}
		recipe.Hash = in.Hash()
		p.instances = append(p.instances, instance{recipe, in})
	}
	p.dropRepeats()
	return nil
}

func (p *Plan) readFile(path string) error {
	entries, err := formats.ReadFile(path, p.settings.Reading)
	if err != nil {
		return err
	}
	absolute, err := filepath.Abs(path)
	for _, entry := range entries {
		name := strings.ToValidUTF8(entry.Name, "\uFFFD") // As JSON will have it.
		source := runs.Source{Name: name, Hash: entry.Instance.Hash(), Path: absolute, Options: p.settings.Reading}
		if len(entries) > 1 {
			source.Options.Index = &entry.Index
		}
		p.instances = append(p.instances, instance{source, entry.Instance})
		for _, note := range entry.Notes {
			p.Notes = append(p.Notes, name+": "+note)
		}
	}
	return err
}

// readFolder reads a folder's files in natural order or, if none is an instance, the folders in it.
// A file that cannot be read is an error if others of its extension can, and otherwise is left out.
func (p *Plan) readFolder(ctx context.Context, folder string) error {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return err
	}
	natural := collate.New(language.Und, collate.Numeric)
	slices.SortStableFunc(entries, func(a, b os.DirEntry) int { return natural.CompareString(a.Name(), b.Name()) })
	var inner []string
	var extensions []string
	var faults []error
	readable := map[string]bool{}
	for _, entry := range entries {
		path, extension := filepath.Join(folder, entry.Name()), strings.ToLower(filepath.Ext(entry.Name()))
		switch info, err := os.Stat(path); {
		case ctx.Err() != nil:
			return ctx.Err()
		case neverAnInstance(entry.Name()):
		case entry.IsDir():
			inner = append(inner, path)
		case err != nil || info.Mode().IsRegular():
			if err := p.readFile(path); err != nil {
				extensions, faults = append(extensions, extension), append(faults, err)
			} else {
				readable[extension] = true
			}
		}
	}
	for i, fault := range faults {
		if readable[extensions[i]] {
			return fault
		}
		p.Notes = append(p.Notes, "Left out "+fault.Error())
	}
	for i := 0; i < len(inner) && len(readable) == 0 && err == nil; i++ {
		err = p.readFolder(ctx, inner[i])
	}
	return err
}

// neverAnInstance knows hidden files, documents, our own output, and the edges that belong to a MineLib file.
func neverAnInstance(name string) bool {
	name = strings.ToLower(name)
	extension := filepath.Ext(name)
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") ||
		slices.Contains([]string{"readme", "license", "licence", "makefile"}, strings.TrimSuffix(name, extension)) ||
		slices.Contains(strings.Fields(".jsonl .lock .prec .md .html .tex .pdf .png .svg .sh .py .out .log"), extension)
}

// dropRepeats keeps once an instance that was named twice, and remarks on copies under other names.
func (p *Plan) dropRepeats() {
	names := map[string][]string{}
	p.instances = slices.DeleteFunc(p.instances, func(in instance) bool {
		earlier := names[in.source.Hash]
		if slices.Contains(earlier, in.source.Name) {
			return true
		}
		if earlier != nil {
			p.Notes = append(p.Notes, fmt.Sprintf("%s has the same content as %s, so it counts twice.", in.source.Name, earlier[0]))
		}
		names[in.source.Hash] = append(earlier, in.source.Name)
		return false
	})
}
