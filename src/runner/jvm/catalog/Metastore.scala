package lockstep.catalog

import java.net.URI
import java.nio.file.{Files, Path}
import java.util.{Locale, UUID}
import lockstep.azure.{Azure, Resources, StorageAccess}
import scala.collection.concurrent.TrieMap

class UnityCatalogException(message: String) extends RuntimeException(Azure.standIn(message))

/** Stands in for Unity Catalog: one catalog with its schemas, one storage credential, and what cells create there. */
final class Metastore(resources: Resources, sample: Path, val folder: Path) {
  import resources.catalog

  private val volumes = TrieMap.empty[Seq[String], Path]
  private val locations = TrieMap.empty[String, URI]

  /** The folder for each table name that a cell has used. It holds a table once Delta Lake has written one. */
  val tables = TrieMap.empty[Seq[String], String]

  /** Catalog, schema and name, of which the first two must exist. They default to the workspace's own. */
  def qualified(name: Seq[String]): Seq[String] = {
    if (name.size > 3) refuse(s"${quoted(name)} has more parts than catalog.schema.name.")
    val full = (Seq(catalog.name, "default").take(3 - name.size) ++ name).map(lowerCase)
    if (full.head != lowerCase(catalog.name)) {
      refuse(s"The catalog `${full.head}` was not found. The workspace's catalog is `${catalog.name}`.")
    }
    if (!catalog.schemas.map(lowerCase).contains(full(1))) {
      refuse(s"The schema ${quoted(full.init)} was not found. The catalog has: ${catalog.schemas.mkString(", ")}.")
    }
    full
  }

  def tableFolder(name: Seq[String]): String = tables.getOrElseUpdate(qualified(name), UUID.randomUUID.toString)

  def volumeFolder(name: Seq[String]): Path =
    volumes.getOrElse(qualified(name), refuse(s"The volume ${quoted(name)} does not exist."))

  /** Also plays the reader, who uploads the sample as soon as their volume is there. */
  def createVolume(name: Seq[String], ifNotExists: Boolean): Unit = {
    val full = qualified(name)
    if (!volumes.contains(full)) {
      volumes(full) = Files.createTempDirectory(folder, "volume")
      val isReaders = resources.upload.volume.map(qualified).contains(full)
      if (isReaders) Files.copy(sample, volumes(full).resolve(sample.getFileName))
    } else if (!ifNotExists) refuse(s"The volume ${quoted(full)} already exists.")
  }

  def createLocation(name: String, url: URI, credential: String, ifNotExists: Boolean): Unit =
    if (!locations.contains(lowerCase(name))) {
      if (!catalog.credential.map(lowerCase).contains(lowerCase(credential))) {
        refuse(s"The storage credential `$credential` does not exist.")
      }
      if (url.getScheme != "abfss") refuse(s"An external location needs an abfss:// address, not $url.")
      StorageAccess.openAsConnector(url)
      for ((other, taken) <- locations if holds(taken, url) || holds(url, taken)) {
        refuse(s"$url overlaps the external location `$other`.")
      }
      locations(lowerCase(name)) = url
    } else if (!ifNotExists) refuse(s"The external location `$name` already exists.")

  def locationOf(address: URI): Option[String] =
    locations.collectFirst { case (name, url) if holds(url, address) => name }

  private def holds(outer: URI, inner: URI): Boolean = {
    def asFolder(uri: URI) = s"${uri.getScheme}://${uri.getAuthority}${uri.getPath}".stripSuffix("/") + "/"
    asFolder(inner).startsWith(asFolder(outer))
  }

  private def lowerCase(name: String): String = name.toLowerCase(Locale.ROOT)
  private def quoted(name: Seq[String]): String = name.mkString("`", "`.`", "`")
  private def refuse(message: String): Nothing = throw new UnityCatalogException(message)
}
