"""Takes PySpark and Py4J out of PySpark's source archive. The rest of it is jars, which Maven has fetched."""

import io
import sys
import tarfile
import zipfile
from pathlib import PurePosixPath

archive, target = sys.argv[1:]
with tarfile.open(archive, "r|gz") as members:
    for member in members:
        path = PurePosixPath(member.name)
        if path.match("pyspark-*/lib/*.zip"):
            zipfile.ZipFile(io.BytesIO(members.extractfile(member).read())).extractall(target)
