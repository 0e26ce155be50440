import threading
from types import SimpleNamespace

import pytest

from bridge.live.page.access import Door
from bridge.live.page.feed import Feed
from bridge.live.page.server import Server


@pytest.fixture
def serve():
    """The page's real server on loopback, with what it would send the show kept in `sent`."""
    servers = []

    def start(token=""):
        sent = []
        feed = Feed(sent.append)
        server = Server(Door("127.0.0.1", 0, token), feed)
        servers.append(server)
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        port = server.server_address[1]
        (url,) = Door("127.0.0.1", port, token).urls()
        return SimpleNamespace(feed=feed, sent=sent, port=port, url=url)

    yield start
    for server in servers:
        server.shutdown()
        server.server_close()
