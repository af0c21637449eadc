"""Runs cells as one script. Each arrives on descriptor 3 and ends in a zero byte. The reply follows its output."""

import __future__
import ast
import importlib
import json
import linecache
import os
import sys
import traceback
import types

CO_COROUTINE = 0x80
LAZY_ANNOTATIONS = __future__.annotations.compiler_flag


class Script:
    def __init__(self) -> None:
        # pickle and dataclasses look a class up in the module that it names.
        self.module = sys.modules["__main__"] = types.ModuleType("__main__")
        self.cells_run = 0
        self.loop = None
        self.flags = ast.PyCF_ALLOW_TOP_LEVEL_AWAIT

    def run(self, code: str) -> dict:
        self.cells_run += 1
        name = f"<cell {self.cells_run}>"
        linecache.cache[name] = (len(code), None, code.splitlines(keepends=True), name)
        # Another language's cell may have written or installed a module.
        importlib.invalidate_caches()
        if sys.stdin is None or sys.stdin.closed:
            sys.stdin = open(os.devnull)
        try:
            self.execute(compile(code, name, "exec", flags=self.flags))
        except SystemExit as error:
            if error.code is None or isinstance(error.code, int):
                return {"status": int(error.code or 0), "line": line_of(error, name)}
            return {"status": 1, "line": line_of(error, name), "error": str(error.code)}
        except BaseException as error:
            return {"status": 1, "line": line_of(error, name), "error": describe(error)}
        return {"status": 0}

    def execute(self, compiled: types.CodeType) -> None:
        self.flags |= compiled.co_flags & LAZY_ANNOTATIONS
        result = eval(compiled, vars(self.module))
        if compiled.co_flags & CO_COROUTINE:
            self.loop = self.loop or importlib.import_module("asyncio").new_event_loop()
            self.loop.run_until_complete(result)


def describe(error: BaseException) -> str:
    if isinstance(error, SyntaxError):
        return f"{type(error).__name__}: {error.msg}"
    return "".join(traceback.format_exception_only(type(error), error)).rstrip()


def line_of(error: BaseException, cell: str) -> int:
    if isinstance(error, SyntaxError) and error.filename == cell:
        return error.lineno or 0
    lines = [line for frame, line in traceback.walk_tb(error.__traceback__) if frame.f_code.co_filename == cell]
    return lines[-1] if lines else 0


def cells(descriptor: int):
    pending = b""
    while chunk := os.read(descriptor, 1 << 16):
        *whole, pending = (pending + chunk).split(b"\0")
        yield from (code.decode() for code in whole)


def main() -> None:
    mark = sys.argv.pop()
    sys.argv[0] = ""
    if sys.path[0] == os.path.dirname(os.path.realpath(__file__)):
        del sys.path[0]
    sys.path.insert(0, "")
    requests, replies = os.dup(3), os.fdopen(os.dup(1), "w")
    os.close(3)
    script, own_process = Script(), os.getpid()
    for code in cells(requests):
        reply = script.run(code)
        for stream in (sys.stdout, sys.stderr):
            if hasattr(stream, "flush") and not getattr(stream, "closed", False):
                stream.flush()
        if os.getpid() != own_process:
            os._exit(reply["status"])
        print(f"\x1e{mark}{json.dumps(reply)}", file=replies, flush=True)


main()
