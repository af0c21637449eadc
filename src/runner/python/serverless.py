"""Closes the parts of PySpark that serverless compute lacks. Serverless.scala holds the limits and their wording."""

import inspect
import sys

from pyspark import SparkContext
from pyspark.sql import SparkSession
from pyspark.sql.classic.dataframe import DataFrame
from pyspark.sql.conf import RuntimeConfig

# Serverless has only Spark Connect, which gives a cell no way to the driver's JVM or to an RDD.
CLOSED = {
    SparkSession: ("sparkContext", "_sc", "_jsc", "_jvm", "_jsparkSession"),
    DataFrame: ("rdd", "toJSON", "_jdf"),
    SparkContext: ("getOrCreate",),
}


def enforce(limits) -> object:
    """Returns what takes the place of `sc`."""
    for owner, names in CLOSED.items():
        for name in names:
            setattr(owner, name, ClosedToCells(owner, name, limits))
    check_settings(limits)

    class NoSparkContext:
        def __getattr__(self, name: str) -> None:
            limits.refuse(f"sc.{name}")

    return NoSparkContext()


class ClosedToCells:
    """An attribute that PySpark's own code may still use."""

    def __init__(self, owner: type, name: str, limits) -> None:
        self.name = name
        self.feature = f"{owner.__name__}.{name}"
        self.original = inspect.getattr_static(owner, name, None)
        self.limits = limits

    def __get__(self, instance, owner):
        caller = sys._getframe(1).f_globals.get("__name__", "")
        if not caller.startswith("pyspark."):
            self.limits.refuse(self.feature)
        return self.original.__get__(instance, owner) if self.original else vars(instance)[self.name]

    def __set__(self, instance, value) -> None:
        vars(instance)[self.name] = value


def check_settings(limits) -> None:
    set_setting, get_session = RuntimeConfig.set, SparkSession.Builder.getOrCreate

    def checked_set(self, key, value):
        limits.checkSetting(key)
        set_setting(self, key, value)

    def checked_get_session(self):
        for key in self._options.keys() - {"spark.app.name"}:
            limits.checkSetting(key)
        return get_session(self)

    RuntimeConfig.set, SparkSession.Builder.getOrCreate = checked_set, checked_get_session
