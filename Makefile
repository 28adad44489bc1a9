GOLANGCI_LINT := github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0

.PHONY: run build knap test lint vet

# Open the window.
run: build
	bin/knapview $(ARGS)

build: knap
	go build -o bin/ ./cmd/knapview

knap:
	@scripts/install-missing window
	CGO_ENABLED=0 go build -o bin/ ./cmd/knap

# The ci tag gives Fyne its software driver, so that no display is needed.
test:
	@scripts/install-missing window test
	go test -race -tags ci -timeout 30m $(TESTFLAGS) ./...

lint:
	go run $(GOLANGCI_LINT) run ./...

vet:
	go vet -tags ci ./...

# The exact solver against CBC and HiGHS; BENCHFLAGS=-help lists the flags.
.PHONY: bench
bench: knap
	@scripts/install-missing bench
	go run ./internal/benchmarks/peers $(BENCHFLAGS)

# knap draw against dot, then the times of large layouts and of frames.
.PHONY: bench-drawing
bench-drawing: knap
	@scripts/install-missing bench
	go run ./internal/benchmarks/drawing $(BENCHFLAGS) $(or $(KNAP_DATA),../shared/data)/mupkp/*/*.json
	go test -run '^$$' -bench . -benchtime 500ms ./internal/benchmarks/drawing
