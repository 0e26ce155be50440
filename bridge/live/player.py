"""The band's own sound, made a little ahead in a process that a plug-in may hang or crash."""

import time
from functools import partial
from operator import attrgetter

import numpy as np

from bridge.errors import CollaVoceError
from bridge.live.messages import Update
from bridge.live.priority import SOUNDING
from bridge.live.ring import Ring
from bridge.live.show import Player
from bridge.live.worker import Job, Link
from bridge.send.playhead import Playhead

BLOCK = 256  # frames at a time
LEAD_SECONDS = 0.025  # made this far ahead of the card, so that a slow block is not heard
NAP_SECONDS = 0.003


def player_job(ring: Ring, latency_seconds: float) -> Job:
    run = partial(_run, ring, latency_seconds)
    return Job("the band's sound", run, attrgetter("player"), SOUNDING, tidies=False)


def _run(ring: Ring, latency_seconds: float, link: Link) -> None:
    header = ring.header
    while not (rate := header.rate):
        time.sleep(NAP_SECONDS)
    player: Player | None = None
    playhead = Playhead(latency_seconds)
    frame = 0
    while header.rate == rate:
        now = time.monotonic()
        frame = max(frame, ring.frame_at(now))
        due = frame < ring.frame_at(now + LEAD_SECONDS) + header.block
        if due:
            start = header.origin + frame / rate
            span = playhead.advance(start, start + BLOCK / rate)
            sound = player.play(span, BLOCK) if player and span else np.zeros((2, BLOCK))
            ring.write(frame, np.clip(np.nan_to_num(sound), -1, 1))
            frame += BLOCK
        for message in link.receive(0 if due else NAP_SECONDS):
            if isinstance(message, Update):
                playhead.update(message.line)
            elif message is None or callable(message):
                player, playhead = message and message(rate), Playhead(latency_seconds)
    raise CollaVoceError(f"the sample rate has changed to {header.rate:g} Hz")
