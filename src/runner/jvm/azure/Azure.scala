package lockstep.azure

import java.nio.file.{Files, Path}
import lockstep.catalog.Metastore
import org.apache.commons.io.FileUtils
import scala.collection.concurrent.TrieMap

final case class Mount(source: java.net.URI, settings: Map[String, String])

/** Stands in for the subscription of a reader who has done the set-up steps of their route, and nothing more. */
final class Azure(val resources: Resources, folder: Path) {
  val database: Option[Database] = resources.pool.map(new Database(_))
  val mounts = TrieMap.empty[String, Mount]
  val dbfsRoot: Path = Files.createDirectory(folder.resolve("dbfs"))
  private val sample = Files.copy(Path.of(resources.upload.file), folder.resolve(resources.upload.name))
  val metastore = new Metastore(resources, sample, Files.createDirectory(folder.resolve("managed")))

  /** The valid one first, then those that have expired. */
  @volatile var clientSecrets: List[String] = List(resources.principal.secret)

  for (account <- resources.accounts; container <- account.containers) {
    Files.createDirectories(containerFolder(account.name, container))
  }
  for (Container(account, name) <- resources.upload.container) {
    Files.copy(sample, containerFolder(account, name).resolve(sample.getFileName))
  }

  def secrets: Map[String, String] = resources.secrets.updated("client-secret", clientSecrets.head)

  /** Plays a reader whose client secret has expired, and who has put a new one into the scope. */
  def renewClientSecret(secret: String): Unit = clientSecrets ::= secret

  def containerFolder(account: String, container: String): Path =
    folder.resolve("storage").resolve(account).resolve(container)

  def close(): Unit = {
    database.foreach(_.close())
    FileUtils.deleteQuietly(folder.toFile)
  }
}

object Azure {

  /** Hadoop and JDBC create the stand-ins by class name, so this is how they find the running notebook's Azure. */
  @volatile var current: Azure = _

  /** Marks a message as ours, so that nobody takes it for Azure's or Databricks' own wording. */
  def standIn(message: String): String = s"[stand-in] $message"
}
