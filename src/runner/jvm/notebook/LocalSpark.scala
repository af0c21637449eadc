package lockstep.notebook

import io.delta.sql.DeltaSparkSessionExtension
import io.delta.storage.LocalLogStore
import java.nio.file.Path
import java.util.concurrent.{Future, FutureTask}
import lockstep.azure.ContainerFileSystem
import lockstep.catalog.{CatalogParser, ManagedFileSystem}
import lockstep.databricks.{DbfsFileSystem, Serverless}
import org.apache.spark.sql.SparkSession
import org.apache.spark.sql.delta.catalog.DeltaCatalog

object LocalSpark {
  private val FileSystems = Map(
    "abfs" -> classOf[ContainerFileSystem],
    "abfss" -> classOf[ContainerFileSystem],
    "wasb" -> classOf[ContainerFileSystem],
    "wasbs" -> classOf[ContainerFileSystem],
    "dbfs" -> classOf[DbfsFileSystem],
    ManagedFileSystem.Scheme -> classOf[ManagedFileSystem]
  )

  /** Lets Spark's tasks find the functions and classes that the running notebook defined. */
  private object CellClasses extends ClassLoader(classOf[Notebook].getClassLoader) {
    override def findClass(name: String): Class[_] =
      Notebook.running.flatMap(_.cellClasses).fold[Class[_]](super.findClass(name))(_.loadClass(name))
  }

  /** Starts in the background, because the compiler takes as long to start. */
  def start(scratch: Path): Future[SparkSession] = {
    val task = new FutureTask(() => session(scratch))
    val thread = new Thread(task)
    thread.setContextClassLoader(CellClasses)
    thread.start()
    task
  }

  private def session(scratch: Path): SparkSession = {
    val builder = SparkSession
      .builder()
      .master("local[2]")
      .appName("lockstep")
      .config("spark.ui.enabled", false)
      .config("spark.driver.host", "127.0.0.1")
      .config("spark.driver.bindAddress", "127.0.0.1")
      .config("spark.sql.shuffle.partitions", 2)
      .config("spark.sql.session.timeZone", "UTC")
      .config("spark.sql.artifact.isolation.enabled", false)
      .config("spark.sql.warehouse.dir", scratch.resolve("warehouse").toUri.toString)
      .config("spark.hadoop.fs.defaultFS", "dbfs:/")
      // Spark's Python workers end with their task, so that none outlives its notebook.
      .config("spark.python.use.daemon", false)
      .config("spark.python.worker.reuse", false)
      // As on Databricks, a table is a Delta table unless it says otherwise.
      .config("spark.sql.sources.default", "delta")
      .config("spark.sql.catalog.spark_catalog", classOf[DeltaCatalog].getName)
      .config("spark.databricks.delta.snapshotPartitions", 1)
      .withExtensions(new DeltaSparkSessionExtension)
      .withExtensions(_.injectParser((_, parser) => new CatalogParser(parser)))
      .withExtensions(_.injectCheckRule(_ => Serverless.checkPlan))
    for ((scheme, standIn) <- FileSystems) {
      builder.config(s"spark.hadoop.fs.$scheme.impl", standIn.getName)
      // A cached file system would keep one notebook's credentials for the next.
      builder.config(s"spark.hadoop.fs.$scheme.impl.disable.cache", true)
      builder.config(s"spark.delta.logStore.$scheme.impl", classOf[LocalLogStore].getName)
    }
    builder.getOrCreate()
  }
}
