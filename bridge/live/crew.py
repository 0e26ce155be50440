"""All of a show's processes, started together, heard together and ended together."""

import select
import time
from collections.abc import Iterator
from typing import Any

from bridge.live.supervisor import Worker
from bridge.live.wire import pack
from bridge.live.worker import Job

ENDING_SECONDS = 2.0  # for the outputs to stop their receivers


class Crew:
    def __init__(self) -> None:
        self.workers: list[Worker] = []

    def hire(self, job: Job) -> Worker:
        self.workers.append(Worker(job))
        return self.workers[-1]

    @property
    def settled(self) -> bool:
        return all(worker.ready and not worker.loading for worker in self.workers)

    @property
    def audience(self) -> list[Worker]:
        """Those that are told of songs and timelines."""
        return [worker for worker in self.workers if worker.job.brief]

    def tell(self, message: object) -> None:
        packed = pack(message)
        for worker in self.audience:
            worker.post(packed)

    def listen(self, timeout: float) -> Iterator[tuple[Worker, Any]]:
        """What the jobs have said, after waiting at most `timeout` for the first."""
        now = time.monotonic()  # taken first, so that a stall of ours is not held against a job
        ends = [worker.wire.socket for worker in self.workers if worker.wire]
        if ends:
            speaking = select.select(ends, [], [], timeout)[0]
        else:
            speaking = ends
            time.sleep(timeout)
        for worker in self.workers:
            if worker.wire and worker.wire.socket in speaking:
                for message in worker.receive():
                    yield worker, message
            elif failure := worker.tend(now):
                yield worker, failure

    def close(self) -> None:
        deadline = time.monotonic() + ENDING_SECONDS
        for worker in self.workers:
            worker.dismiss()
        for worker in self.workers:
            worker.join(deadline)
