"""Guards against a mistaken cell, as LoopbackOnly.scala does in the JVM. It is no sandbox."""

import sys

LOOPBACK = (None, "localhost", "127.0.0.1", "::1")
LOOK_UPS = ("socket.getaddrinfo", "socket.gethostbyname", "socket.gethostbyaddr")
CONNECTIONS = ("socket.connect", "socket.sendto", "socket.sendmsg")


def install() -> None:
    sys.addaudithook(check)


def check(event: str, arguments: tuple) -> None:
    if event in LOOK_UPS:
        host = arguments[0]
    elif event in CONNECTIONS and isinstance(arguments[1], tuple):
        host = arguments[1][0]
    else:
        return
    if host not in LOOPBACK:
        raise PermissionError(f"A local run stays on this machine, so it does not connect to {host}.")
