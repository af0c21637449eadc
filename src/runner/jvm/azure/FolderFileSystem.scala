package lockstep.azure

import java.io.FileNotFoundException
import java.net.URI
import java.nio.file.{Files, Path => LocalPath}
import org.apache.commons.io.FileUtils
import org.apache.hadoop.conf.Configuration
import org.apache.hadoop.fs._
import org.apache.hadoop.fs.permission.FsPermission
import org.apache.hadoop.util.Progressable

/** A Hadoop file system whose files lie in the scratch folder. */
abstract class FolderFileSystem extends FileSystem {
  private var root: URI = _
  private val disk = new RawLocalFileSystem

  /** The folder that holds an absolute path, and the path within that folder. */
  protected def locate(path: String): (LocalPath, String)

  override def initialize(uri: URI, settings: Configuration): Unit = {
    super.initialize(uri, settings)
    setConf(settings)
    disk.initialize(URI.create("file:///"), settings)
    root = new URI(uri.getScheme, uri.getAuthority, "/", null, null)
  }

  override def getUri: URI = root
  override def getScheme: String = root.getScheme
  override def getWorkingDirectory: Path = new Path(root)
  override def setWorkingDirectory(path: Path): Unit = ()

  override def getFileStatus(path: Path): FileStatus = {
    val file = local(path).toFile
    if (!file.exists) throw new FileNotFoundException(s"$path does not exist.")
    new FileStatus(file.length, file.isDirectory, 1, 1L << 28, file.lastModified, makeQualified(path))
  }

  override def listStatus(path: Path): Array[FileStatus] = Option(local(path).toFile.list()) match {
    case Some(names) => names.sorted.map(name => getFileStatus(new Path(path, new Path(null, null, name))))
    case None        => Array(getFileStatus(path))
  }

  override def open(path: Path, bufferSize: Int): FSDataInputStream = disk.open(new Path(local(path).toUri), bufferSize)

  override def create(
      path: Path,
      permission: FsPermission,
      overwrite: Boolean,
      bufferSize: Int,
      replication: Short,
      blockSize: Long,
      progress: Progressable
  ): FSDataOutputStream = {
    if (!overwrite && exists(path)) throw new FileAlreadyExistsException(s"$path exists.")
    new FSDataOutputStream(FileUtils.openOutputStream(local(path).toFile), statistics)
  }

  override def append(path: Path, bufferSize: Int, progress: Progressable): FSDataOutputStream =
    throw new UnsupportedOperationException(Azure.standIn("Files cannot be appended to."))

  override def mkdirs(path: Path, permission: FsPermission): Boolean = Files.createDirectories(local(path)) != null

  override def rename(from: Path, to: Path): Boolean = local(from).toFile.renameTo(local(to).toFile)

  override def delete(path: Path, recursive: Boolean): Boolean =
    if (recursive) FileUtils.deleteQuietly(local(path).toFile) else Files.deleteIfExists(local(path))

  private def local(path: Path): LocalPath = {
    val (folder, inside) = locate(makeQualified(path).toUri.getPath)
    val file = folder.resolve(inside.dropWhile(_ == '/')).normalize
    if (!file.startsWith(folder)) throw new FileNotFoundException(s"$path does not exist.")
    file
  }
}

/** Stands in for a container of Data Lake Storage or Blob storage. */
class ContainerFileSystem extends FolderFileSystem {
  private var container: LocalPath = _

  override def initialize(uri: URI, settings: Configuration): Unit = {
    super.initialize(uri, settings)
    val isExternalLocation = Azure.current.metastore.locationOf(uri).isDefined
    container = if (isExternalLocation) StorageAccess.openAsConnector(uri) else StorageAccess.open(uri, settings)
  }

  override protected def locate(path: String): (LocalPath, String) = (container, path)
}
