"""For a network namespace of its own: follow to Link, and print what a peer and OSC were told."""

import asyncio
import json
import os
import signal
import socket
import subprocess
import sys

from aalink import Link
from pythonosc.osc_message import OscMessage
from pythonosc.udp_client import SimpleUDPClient

OSC_PORT, CONTROL_PORT = 7400, 7401


async def main(score):
    assert [name for _, name in socket.if_nameindex() if name.startswith("eth")] == []
    peer = Link(200)
    peer.quantum, peer.start_stop_sync_enabled, peer.enabled = 4, True, True
    osc = socket.socket(type=socket.SOCK_DGRAM)
    osc.bind(("127.0.0.1", OSC_PORT))
    flags = f"--host logic --engine tap --tempo 84 --osc {OSC_PORT} --control {CONTROL_PORT}"
    follow = subprocess.Popen(
        [sys.executable, "-m", "bridge", "follow", score, *flags.split()], stdout=sys.stderr
    )
    remote, rows = SimpleUDPClient("127.0.0.1", CONTROL_PORT), []
    settling = 30  # reports to let pass, while the two Link sessions become one
    try:
        while len(rows) < 60:
            message = OscMessage(osc.recv(999))
            if message.address == "/collavoce/position" and peer.num_peers:
                if peer.playing:
                    rows.append((message.params[0], peer.phase, peer.tempo))
                elif (settling := settling - 1) < 0:
                    remote.send_message("/collavoce/follow", 0)
                    remote.send_message("/collavoce/start", [])
    finally:
        follow.send_signal(signal.SIGINT)
        follow.wait()
    while peer.playing:
        await asyncio.sleep(0.02)
    print(json.dumps(rows), flush=True)
    os._exit(0)  # aalink's threads can abort the interpreter as it shuts down


if __name__ == "__main__":
    signal.signal(signal.SIGALRM, signal.default_int_handler)
    signal.alarm(280)
    asyncio.run(main(sys.argv[1]))
