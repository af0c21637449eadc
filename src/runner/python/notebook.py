import contextlib
import io
import os
import sys
import traceback

import pyspark
from pyspark import SparkConf, SparkContext
from pyspark.java_gateway import launch_gateway
from pyspark.sql import SparkSession

import serverless
from dbutils import DbUtils

OUTPUT_LIMIT = 1 << 20


class CellOutput(io.StringIO):
    def write(self, text: str) -> int:
        super().write(text[: max(0, OUTPUT_LIMIT - self.tell())])
        return len(text)

    def text(self) -> str:
        text = self.getvalue()
        # Cutting at a line end leaves no half of a secret, which redaction would not know.
        return text if len(text) < OUTPUT_LIMIT else text[: text.rfind("\n") + 1] + "[output cut at 1 MB]\n"


class Notebook:
    """One reader's Python variables, attached to their Spark session and stand-ins in the JVM."""

    def __init__(self, port: int, token: str) -> None:
        gateway = connect(port, token)
        self.host = gateway.entry_point
        java_context = self.host.sparkContext()
        context = SparkContext(gateway=gateway, jsc=java_context, conf=SparkConf(_jconf=java_context.getConf()))
        # Spark's workers run the cells' functions on the same Python and PySpark.
        context.pythonExec = sys.executable
        context.environment["PYTHONPATH"] = os.path.dirname(pyspark.__path__[0])
        spark = SparkSession(context, self.host.spark())
        self.cells_run = 0
        self.variables = {
            "__name__": "__main__",
            "spark": spark,
            "sc": context,
            "dbutils": DbUtils(self.host.dbutils(), gateway.jvm),
        }
        if self.host.serverless().applies():
            self.variables["sc"] = serverless.enforce(self.host.serverless())

    def run(self, code: str) -> dict:
        self.cells_run += 1
        name = f"<cell {self.cells_run}>"
        output = CellOutput()
        failure = None
        with contextlib.redirect_stdout(output), contextlib.redirect_stderr(output):
            try:
                exec(compile(code, name, "exec"), self.variables)
            except BaseException as error:
                failure = {"message": self.describe(error), "line": line_of(error, name)}
        return {"output": output.text(), "failure": failure}

    def describe(self, error: BaseException) -> str:
        # Py4J and PySpark each have a name for the JVM's exception inside theirs.
        for attribute in ("java_exception", "_origin"):
            if (thrown := getattr(error, attribute, None)) is not None:
                return self.host.describe(thrown)
        message = error.msg if isinstance(error, SyntaxError) else str(error)
        return f"{type(error).__name__}: {message}"


def connect(port: int, token: str):
    """PySpark takes a running gateway only from the environment. The token does not stay there for children to see."""
    os.environ.update(PYSPARK_GATEWAY_PORT=str(port), PYSPARK_GATEWAY_SECRET=token)
    try:
        return launch_gateway()
    finally:
        del os.environ["PYSPARK_GATEWAY_PORT"], os.environ["PYSPARK_GATEWAY_SECRET"]


def line_of(error: BaseException, cell: str) -> int | None:
    if isinstance(error, SyntaxError) and error.filename == cell:
        return error.lineno
    lines = [line for frame, line in traceback.walk_tb(error.__traceback__) if frame.f_code.co_filename == cell]
    return lines[-1] if lines else None
