package lockstep.notebook

import java.util.concurrent.Future
import lockstep.azure.{Azure, LoadedTable}
import lockstep.catalog.{SavedTable, WorkspaceCatalog}
import lockstep.databricks.DbUtils
import org.apache.hadoop.conf.Configuration
import org.apache.spark.sql.SparkSession
import org.apache.spark.sql.delta.DeltaLog

/**
 * One reader's Spark settings and stand-ins, which the cells of every language share. Notebooks share a JVM and take
 * turns: a cell runs between `enter` and `leave`.
 */
final class Notebook(shared: Future[SparkSession], azure: Azure) {
  private val catalog = azure.resources.catalog
  private val savedTable = catalog.table.map(new SavedTable(azure.metastore, _))
  private var scalaCells = Option.empty[ScalaCells]
  private var gateway = Option.empty[Gateway]

  val dbutils = new DbUtils(azure)
  lazy val spark: SparkSession = {
    val session = shared.get.newSession()
    session.conf.set(s"spark.sql.catalog.${catalog.name}", classOf[WorkspaceCatalog].getName)
    session.conf.set("spark.sql.defaultCatalog", catalog.name)
    session
  }

  private lazy val hadoop = spark.sparkContext.hadoopConfiguration
  private lazy val untouchedHadoop = new Configuration(hadoop)
  private var ownHadoop = Option.empty[Configuration]

  def cellClasses: Option[ClassLoader] = scalaCells.map(_.classLoader)

  def startScala(): Unit = {
    becomeCurrent()
    val cells = new ScalaCells
    for (failure <- cells.run(ScalaCells.Preamble)) throw new IllegalStateException(failure.message)
    scalaCells = Some(cells)
  }

  def startGateway(): GatewayAddress = {
    becomeCurrent()
    gateway = Some(new Gateway(new EntryPoint(spark, dbutils)))
    gateway.get.address
  }

  def enter(): Unit = {
    becomeCurrent()
    SparkSession.setActiveSession(spark)
    SparkSession.setDefaultSession(spark)
    useHadoopSettings(ownHadoop.getOrElse(untouchedHadoop))
  }

  def runScala(code: String): CellReply = {
    val (failure, output) = CellOutput.during(scalaCells.get.run(code))
    CellReply(output, failure)
  }

  /** The reader's table, if the cell wrote to it. */
  def leave(): Option[LoadedTable] = {
    ownHadoop = Some(new Configuration(hadoop))
    useHadoopSettings(untouchedHadoop)
    val content = azure.database.flatMap(_.tableIfChanged()).orElse(savedTable.flatMap(_.ifChanged(spark)))
    content.map(LoadedTable.draw(spark, _))
  }

  def close(): Unit = {
    gateway.foreach(_.close())
    scalaCells.foreach(_.close())
    // Delta Lake's cache would hold on to this notebook's session, and so to its secrets.
    if (azure.metastore.tables.nonEmpty) DeltaLog.clearCache()
    Notebook.running = Notebook.running.filter(_ ne this)
    if (Azure.current eq azure) Azure.current = null
    SparkSession.clearActiveSession()
    SparkSession.clearDefaultSession()
    azure.close()
  }

  private def becomeCurrent(): Unit = {
    Notebook.running = Some(this)
    Azure.current = azure
  }

  /** `sc.hadoopConfiguration` is one object for the whole JVM, so each notebook borrows it for a cell. */
  private def useHadoopSettings(settings: Configuration): Unit = {
    hadoop.clear()
    settings.forEach(entry => hadoop.set(entry.getKey, entry.getValue))
  }
}

object Notebook {
  @volatile var running = Option.empty[Notebook]
}
