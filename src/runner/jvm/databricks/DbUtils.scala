package lockstep.databricks

import java.net.URI
import java.rmi.RemoteException
import lockstep.azure.Azure.standIn
import lockstep.azure.{Azure, Mount}
import org.apache.hadoop.fs.{FileSystem, Path}
import org.apache.spark.sql.SparkSession
import scala.collection.mutable

final case class MountInfo(mountPoint: String, source: String, encryptionType: String)
final case class FileInfo(path: String, name: String, size: Long, modificationTime: Long)

/** Stands in for `dbutils`. Parameter names are Databricks' own, because cells pass arguments by name. */
final class DbUtils(azure: Azure) {
  object secrets {
    def get(scope: String, key: String): String =
      azure.secrets
        .get(key)
        .filter(_ => scope.equalsIgnoreCase(azure.resources.secretScope))
        .getOrElse(throw new IllegalArgumentException(standIn(s"No secret has the scope $scope and the key $key.")))
  }

  object widgets {
    private val defaults = mutable.Map.empty[String, String]

    def text(name: String, defaultValue: String, label: String = null): Unit =
      defaults.getOrElseUpdate(name, defaultValue)

    /** Plays the reader, who types each value into the widget of its name. */
    def get(name: String): String = azure.resources.widgets.getOrElse(defined(name), defaults(name))

    def remove(name: String): Unit = defaults.remove(defined(name))
    def removeAll(): Unit = defaults.clear()

    private def defined(name: String): String =
      if (defaults.contains(name)) name
      else throw new IllegalArgumentException(standIn(s"No input widget named $name is defined."))
  }

  object fs {
    def mount(
        source: String,
        mountPoint: String,
        encryptionType: String = "",
        owner: String = null,
        extraConfigs: Map[String, String] = Map.empty
    ): Boolean = {
      Serverless.refuse("dbutils.fs.mount")
      val point = normalised(mountPoint)
      if (!point.startsWith("/mnt/")) refuse(s"The mount point must be within /mnt: $point")
      for (other <- azure.mounts.keys if s"$point/".startsWith(s"$other/") || other.startsWith(s"$point/")) {
        refuse(s"Directory already mounted: $other")
      }
      val mount = Mount(new URI(source), extraConfigs)
      if (!Set("abfss", "wasbs")(mount.source.getScheme)) refuse(s"Only abfss:// and wasbs:// can be mounted: $source")
      DbfsFileSystem.open(mount)
      azure.mounts(point) = mount
      true
    }

    def unmount(mountPoint: String): Boolean = {
      Serverless.refuse("dbutils.fs.unmount")
      azure.mounts.remove(normalised(mountPoint)).isDefined || refuse(s"Directory not mounted: $mountPoint")
    }

    def mounts(): Seq[MountInfo] = MountInfo("/", "DatabricksRoot", "") +:
      azure.mounts.map { case (point, mount) => MountInfo(point, mount.source.toString, "") }.toSeq

    def refreshMounts(): Boolean = true

    def ls(dir: String): Seq[FileInfo] = fileSystem(dir).listStatus(new Path(dir)).toSeq.map { status =>
      val (path, slash) = (status.getPath, if (status.isDirectory) "/" else "")
      FileInfo(s"$path$slash", path.getName + slash, status.getLen, status.getModificationTime)
    }

    def rm(dir: String, recurse: Boolean = false): Boolean = fileSystem(dir).delete(new Path(dir), recurse)

    private def fileSystem(dir: String): FileSystem =
      new Path(dir).getFileSystem(SparkSession.active.sessionState.newHadoopConf())
    private def normalised(mountPoint: String): String = mountPoint.stripPrefix("dbfs:").stripSuffix("/")
    private def refuse(message: String): Nothing = throw new RemoteException(standIn(message))
  }
}
