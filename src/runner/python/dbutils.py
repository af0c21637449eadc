"""Stands in for `dbutils`, by calling DbUtils.scala. Parameter names are those that Databricks has in Python."""

from collections import namedtuple

MountInfo = namedtuple("MountInfo", "mountPoint source encryptionType")
FileInfo = namedtuple("FileInfo", "path name size modificationTime")


class DbUtils:
    def __init__(self, scala, jvm) -> None:
        self.secrets = Secrets(scala.secrets())
        self.widgets = Widgets(scala.widgets())
        self.fs = Files(scala.fs(), jvm)


class Secrets:
    def __init__(self, scala) -> None:
        self._scala = scala

    def get(self, scope: str, key: str) -> str:
        return self._scala.get(scope, key)


class Widgets:
    def __init__(self, scala) -> None:
        self._scala = scala

    def text(self, name: str, defaultValue: str, label: str | None = None) -> None:
        self._scala.text(name, defaultValue, label)

    def get(self, name: str) -> str:
        return self._scala.get(name)

    def remove(self, name: str) -> None:
        self._scala.remove(name)

    def removeAll(self) -> None:
        self._scala.removeAll()


class Files:
    def __init__(self, scala, jvm) -> None:
        self._scala = scala
        self._jvm = jvm

    def mount(
        self,
        source: str,
        mount_point: str,
        encryption_type: str = "",
        owner: str | None = None,
        extra_configs: dict[str, str] | None = None,
    ) -> bool:
        settings = self._jvm.PythonUtils.toScalaMap(extra_configs or {})
        return self._scala.mount(source, mount_point, encryption_type, owner, settings)

    def unmount(self, mount_point: str) -> bool:
        return self._scala.unmount(mount_point)

    def mounts(self) -> list[MountInfo]:
        return records(MountInfo, self._scala.mounts())

    def refreshMounts(self) -> bool:
        return self._scala.refreshMounts()

    def ls(self, dir: str) -> list[FileInfo]:
        return records(FileInfo, self._scala.ls(dir))

    def rm(self, dir: str, recurse: bool = False) -> bool:
        return self._scala.rm(dir, recurse)


def records(kind: type, sequence) -> list:
    """A Scala sequence of case classes, as named tuples with the same fields."""
    items = (sequence.apply(index) for index in range(sequence.size()))
    return [kind(*(getattr(item, field)() for field in kind._fields)) for item in items]
