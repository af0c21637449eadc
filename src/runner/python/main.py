"""Answers each line of JSON on standard input with one on standard output. The other end is languages/python.ts."""

import json
import os
import queue
import signal
import sys
import threading

sys.path[:0] = [os.path.dirname(__file__), *sys.argv[1:]]

import loopback_only
from fingerprint import fingerprint


def read_requests(requests: queue.Queue, stream) -> None:
    """Reads on a thread of its own, so that Python ends with its parent even in the middle of a cell."""
    for line in stream:
        requests.put(json.loads(line))
    if hasattr(os, "killpg"):
        os.killpg(os.getpid(), signal.SIGKILL)
    os._exit(0)


def main() -> None:
    # Neither a cell nor a program that it starts may read the requests or write among the replies.
    incoming = open(os.dup(0), "rb")
    replies = open(os.dup(1), "w", encoding="ascii")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    loopback_only.install()
    requests = queue.Queue()
    threading.Thread(target=read_requests, args=(requests, incoming), daemon=True).start()

    while True:
        reply = None
        match requests.get():
            case {"op": "fingerprints", "codes": codes}:
                reply = [fingerprint(code) for code in codes]
            case {"op": "import"}:
                from notebook import Notebook
            case {"op": "attach", "port": port, "token": token}:
                notebook = Notebook(port, token)
            case {"op": "run", "code": code}:
                reply = notebook.run(code)
        print("reply", json.dumps(reply), file=replies, flush=True)


main()
