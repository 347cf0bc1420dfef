PYTHON ?= python3
BIN := .venv/bin

.PHONY: plates edit test test-all lint lowest gallery site animation pictures bench clean

plates: .venv/.product
	$(BIN)/culmann draw burgdorfer -o plates

edit: .venv/.editor
	$(BIN)/culmann edit $(PROBLEM)

test: .venv/.tools
	$(BIN)/pytest --numprocesses=auto --maxprocesses=4 --dist=worksteal

test-all: .venv/.tools
	$(BIN)/pytest tests graphics constructions --numprocesses=auto --dist=worksteal --all-cases

lint: .venv/.tools node_modules/.tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports --no-cache
	node_modules/.bin/tsc
	node_modules/.bin/biome check --error-on-warnings

lowest: .venv-lowest/.product
	.venv-lowest/bin/python .ci/lowest.py run

gallery: .venv/.product
	$(BIN)/python gallery/build.py

site: .venv/.site
	$(BIN)/python -m gallery.website

animation: .venv/.tools
	$(BIN)/python -m gallery.animation

pictures: .venv/.tools
	$(BIN)/python -m gallery.pictures

bench: .venv/.tools
	$(BIN)/python -m benchmarks.speed
	$(BIN)/python -m benchmarks.live
	$(BIN)/python -m benchmarks.editor

clean:
	rm -rf .venv .venv-lowest node_modules plates site build dist

.venv/.product: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/.editor: .venv/.product
	$(BIN)/pip install --quiet --editable ".[edit]"
	touch $@

.venv/.site: .venv/.product
	$(BIN)/pip install --quiet --editable ".[site]"
	touch $@

.venv/.tools: .venv/.product
	$(BIN)/pip install --quiet --editable ".[test,lint]"
	touch $@

node_modules/.tools: package.json
	npm install --no-package-lock --no-audit --no-fund
	touch $@

.venv-lowest/.product: pyproject.toml .ci/lowest.py
	$(PYTHON) -m venv --clear .venv-lowest
	$(PYTHON) .ci/lowest.py pins > .venv-lowest/pins.txt
	.venv-lowest/bin/pip install --quiet --no-compile --constraint .venv-lowest/pins.txt --editable ".[scan,edit]"
	touch $@
