# A thin front to CMake. `make run` and `make test` are all that a first use needs.
BUILD ?= build
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
PREFIX ?= /usr/local
CMAKE_FLAGS ?=
FUZZ_SECONDS ?= 600
PYTHON = .venv/bin/python
LIBRARY = $(BUILD)/libhfuse.$(if $(filter Darwin,$(shell uname)),dylib,so)

.PHONY: all run install test wheel bench papers docs tutorial fuzz clean

all:
	@tools/build "$(BUILD)" $(JOBS) $(CMAKE_FLAGS)

run: all
	@"$(BUILD)/hfuse" ggh --mass 125.09 --sqrts 13.6TeV

# Not every shell expands the ~ of PREFIX=~/.local, and in quotes none does.
install: all
	cmake --install "$(BUILD)" --prefix "$(subst ~/,$(HOME)/,$(PREFIX))"

test:
	@tools/setup
	@tools/build "$(BUILD)" $(JOBS) -DHFUSE_TESTS=ON $(CMAKE_FLAGS)
	@unset HFUSE_LIBRARY; $(PYTHON) tests/run_all.py "$(BUILD)" $(JOBS)

wheel:
	@tools/portable wheel

bench:
	@tools/setup
	@tools/build "$(BUILD)" $(JOBS) -DHFUSE_BENCH=ON $(CMAKE_FLAGS)
	$(PYTHON) bench/run.py "$(BUILD)" $(BENCH_FLAGS)

papers: all
	@tools/venv tools/requirements-papers.txt
	PYTHONPATH=python HFUSE_LIBRARY="$(LIBRARY)" $(PYTHON) tools/papers "$(BUILD)/papers" --docs docs

docs: all
	@tools/setup --for-docs
	@web/compile "$(BUILD)" $(JOBS)
	@HFUSE_BUILD="$(BUILD)" NO_MKDOCS_2_WARNING=1 $(PYTHON) -m mkdocs build --site-dir "$(BUILD)/site"

tutorial: all
	@tools/setup
	PATH="$(abspath $(BUILD)):$$PATH" PYTHONPATH="$(CURDIR)/python" \
	    HFUSE_LIBRARY="$(abspath $(LIBRARY))" $(PYTHON) tools/tutorial.py

fuzz:
	@tools/setup clang libclang-rt-dev
	@CC=clang tools/build build-fuzz $(JOBS) -DHFUSE_FUZZ=ON -DHFUSE_SANITIZE=address,undefined
	$(PYTHON) tests/fuzz/run.py build-fuzz $(FUZZ_SECONDS)

clean:
	rm -rf build build-* dist
