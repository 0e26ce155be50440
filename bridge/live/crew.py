"""All of a show's processes, started together, heard together and ended together."""

import time
from collections.abc import Iterator
from multiprocessing.connection import wait
from typing import Any

from bridge.live.supervisor import Worker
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

    def listen(self, timeout: float) -> Iterator[tuple[Worker, Any]]:
        """What the jobs have said, after waiting at most `timeout` for the first."""
        connections = [worker.connection for worker in self.workers if worker.connection]
        speaking = wait(connections, timeout)
        for worker in self.workers:
            for message in worker.receive() if worker.connection in speaking else worker.tend():
                yield worker, message

    def close(self) -> None:
        deadline = time.monotonic() + ENDING_SECONDS
        for worker in self.workers:
            worker.dismiss()
        for worker in self.workers:
            worker.join(deadline)
