package lockstep.catalog

import java.nio.file.Path
import lockstep.azure.{Azure, FolderFileSystem}

/** Stands in for the storage in which Unity Catalog keeps managed tables. */
class ManagedFileSystem extends FolderFileSystem {
  private val folder = Azure.current.metastore.folder

  override protected def locate(path: String): (Path, String) = (folder, path)
}

object ManagedFileSystem {
  val Scheme = "managed"

  def address(tableFolder: String): String = s"$Scheme:/$tableFolder"
}
