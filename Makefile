# A thin front to CMake. `make run` and `make test` are all that a first use needs.
BUILD ?= build
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
PREFIX ?= /usr/local
PYTHON = .venv/bin/python
CMAKE_FLAGS ?=
QUIET = --no-print-directory

.PHONY: all run install test bench papers fuzz clean

all:
	@command -v cmake >/dev/null || { echo "CMake is needed: apt install cmake" >&2; exit 1; }
	@cmake -S . -B $(BUILD) --log-level=WARNING $(CMAKE_FLAGS) >/dev/null
	@$(MAKE) $(QUIET) -C $(BUILD) -j$(JOBS) >&2

run: all
	@$(BUILD)/hfuse ggh --mass 125.09 --sqrts 13.6TeV

install: all
	cmake --install $(BUILD) --prefix $(PREFIX)

test:
	@tools/setup
	@$(MAKE) $(QUIET) all CMAKE_FLAGS="-DHFUSE_TESTS=ON $(CMAKE_FLAGS)"
	cd $(BUILD) && ctest -j$(JOBS) --output-on-failure
	@test -d ../shared || echo "SKIPPED: all tests that need ../shared, which is missing"
	HFUSE_BUILD=$(BUILD) HFUSE_LIBRARY=$(abspath $(BUILD))/libhfuse.so $(PYTHON) -m pytest -n $(JOBS)

bench:
	@tools/setup
	@$(MAKE) $(QUIET) all CMAKE_FLAGS="-DHFUSE_BENCH=ON"
	$(PYTHON) bench/run.py $(BUILD)

papers: all
	@tools/setup
	PYTHONPATH=python HFUSE_LIBRARY=$(BUILD)/libhfuse.so $(PYTHON) tools/papers $(BUILD)/papers

FUZZ_SECONDS ?= 600
fuzz:
	@tools/setup clang libclang-rt-dev
	@CC=clang $(MAKE) $(QUIET) all BUILD=build-fuzz \
		CMAKE_FLAGS="-DHFUSE_FUZZ=ON -DHFUSE_SANITIZE=address,undefined"
	$(PYTHON) tests/fuzz/run.py build-fuzz $(FUZZ_SECONDS)

clean:
	rm -rf build build-* dist
