package lockstep.databricks

import java.io.IOException
import java.nio.file.Path
import lockstep.azure.{Azure, FolderFileSystem, Mount, StorageAccess}
import org.apache.hadoop.conf.Configuration

/** Stands in for DBFS, where a path without a scheme leads, and for the volumes under /Volumes. */
class DbfsFileSystem extends FolderFileSystem {
  override protected def locate(path: String): (Path, String) = path.split('/').toList match {
    case "" :: "Volumes" :: catalog :: schema :: volume :: inside =>
      (Azure.current.metastore.volumeFolder(Seq(catalog, schema, volume)), inside.mkString("/"))
    case "" :: "Volumes" :: _ =>
      throw new IOException(Azure.standIn(s"$path does not have the form /Volumes/catalog/schema/volume/path."))
    case _ => locateOutsideVolumes(path)
  }

  private def locateOutsideVolumes(path: String): (Path, String) =
    Azure.current.mounts
      .collectFirst {
        case (point, mount) if s"$path/".startsWith(s"$point/") =>
          (DbfsFileSystem.open(mount), mount.source.getPath + path.drop(point.length))
      }
      .getOrElse((Azure.current.dbfsRoot, path))
}

object DbfsFileSystem {

  /** A mount has only the credentials that it was made with, and none from the session. */
  def open(mount: Mount): Path = {
    val settings = new Configuration(false)
    for ((key, value) <- mount.settings) settings.set(key, value)
    StorageAccess.open(mount.source, settings)
  }
}
