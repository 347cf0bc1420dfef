"""Starting the editor on the loopback address, and stopping it."""

import os
import secrets
import socket
import sys
import threading
import webbrowser

import uvicorn

from constructions.cli.editor.folder import opening
from constructions.cli.editor.guard import LOOPBACK, Gate
from constructions.cli.editor.routes import Editor
from constructions.errors import ProblemError


def serve(problem: str | None, port: int, *, browser: bool) -> None:
    folder, first = opening(problem)
    sys.setswitchinterval(0.0005)  # a plate's request must not wait its turn behind the sketch's
    with _listen(port) as listener, Editor(folder, first) as editor:
        port, secret = listener.getsockname()[1], secrets.token_urlsafe(24)
        config = uvicorn.Config(
            Gate(editor.app(secret), port, secret),
            log_level="critical",
            log_config=None,
            lifespan="off",
            ws="none",
            proxy_headers=False,
            timeout_graceful_shutdown=1,
        )
        address = f"http://{LOOPBACK}:{port}/{secret}/"
        print(address, flush=True)
        print(f"The editor works in {folder.path}. Ctrl-C stops it.", file=sys.stderr)
        if browser:  # some browsers return only when they are closed
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        _Server(config, editor).run([listener])


class _Server(uvicorn.Server):
    def __init__(self, config: uvicorn.Config, editor: Editor) -> None:
        super().__init__(config)
        self.editor = editor

    def handle_exit(self, sig: int, frame: object) -> None:
        """Ctrl-C is the usual way out, so it is not passed on as an interruption."""
        self.should_exit = True

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        self.editor.close()  # or a request would wait for a slow problem
        await super().shutdown(sockets)


def _listen(port: int) -> socket.socket:
    try:
        listener = socket.create_server((LOOPBACK, port))
    except OSError as error:
        fault = f"{port} cannot be used ({os.strerror(error.errno or 0)})"
        raise ProblemError("", "--port", fault, "Choose another, or leave it out") from None
    # Else the end of each answer waits 40 ms for the browser to acknowledge its beginning.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
