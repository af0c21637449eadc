package lockstep.catalog

import java.util.{Map => JavaMap}
import lockstep.azure.Azure
import org.apache.spark.sql.catalyst.analysis.NoSuchTableException
import org.apache.spark.sql.classic.SparkSession
import org.apache.spark.sql.connector.catalog._
import org.apache.spark.sql.delta.DeltaLog
import org.apache.spark.sql.util.CaseInsensitiveStringMap

/**
 * Gives Spark the tables of the stand-in catalog. It only turns a name into a folder: Delta Lake does the rest.
 * As the default catalog it is also asked for names in catalogs that do not exist, and so can say that they do not.
 */
class WorkspaceCatalog extends StagingTableCatalog {
  private val metastore = Azure.current.metastore
  private var catalogName: String = _

  override def initialize(name: String, options: CaseInsensitiveStringMap): Unit = catalogName = name
  override def name: String = catalogName
  override def defaultNamespace: Array[String] = Array("default")

  override def tableExists(table: Identifier): Boolean =
    DeltaLog.forTable(SparkSession.active, folder(table).name).tableExists

  override def loadTable(table: Identifier): Table = delta.loadTable(existing(table))
  override def loadTable(table: Identifier, version: String): Table = delta.loadTable(existing(table), version)

  override def alterTable(table: Identifier, changes: TableChange*): Table =
    delta.alterTable(existing(table), changes: _*)

  override def dropTable(table: Identifier): Boolean =
    tableExists(table) && metastore.tables.remove(fullName(table)).isDefined

  override def listTables(schema: Array[String]): Array[Identifier] = {
    val wanted = fullName(Identifier.of(schema, "any")).init
    val names = metastore.tables.keys.filter(_.init == wanted)
    names.map(name => Identifier.of(schema, name.last)).filter(tableExists).toArray.sortBy(_.name)
  }

  override def renameTable(from: Identifier, to: Identifier): Unit = refuse("Renaming a table has no stand-in.")

  override def createTable(table: Identifier, info: TableInfo): Table =
    delta.createTable(newTable(table, info.properties), info)

  override def stageCreate(table: Identifier, info: TableInfo): StagedTable =
    delta.stageCreate(newTable(table, info.properties), info)

  override def stageReplace(table: Identifier, info: TableInfo): StagedTable =
    delta.stageReplace(newTable(table, info.properties), info)

  override def stageCreateOrReplace(table: Identifier, info: TableInfo): StagedTable =
    delta.stageCreateOrReplace(newTable(table, info.properties), info)

  private def delta: StagingTableCatalog =
    SparkSession.active.sessionState.catalogManager.catalog("spark_catalog").asInstanceOf[StagingTableCatalog]

  private def fullName(table: Identifier): Seq[String] = metastore.qualified(table.namespace.toSeq :+ table.name)

  /** Delta Lake's name for the table in a folder: delta.`path`. */
  private def folder(table: Identifier): Identifier =
    Identifier.of(Array("delta"), ManagedFileSystem.address(metastore.tableFolder(fullName(table))))

  private def existing(table: Identifier): Identifier =
    if (tableExists(table)) folder(table) else throw new NoSuchTableException(table)

  private def newTable(table: Identifier, properties: JavaMap[String, String]): Identifier = {
    val format = properties.getOrDefault(TableCatalog.PROP_PROVIDER, "delta")
    if (!format.equalsIgnoreCase("delta")) refuse(s"A managed table must be Delta, not $format.")
    if (properties.containsKey(TableCatalog.PROP_LOCATION)) refuse("External tables have no stand-in.")
    folder(table)
  }

  private def refuse(message: String): Nothing = throw new UnityCatalogException(message)
}
