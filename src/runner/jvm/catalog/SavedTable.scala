package lockstep.catalog

import lockstep.azure.TableContent
import org.apache.spark.sql.SparkSession
import org.apache.spark.sql.catalyst.util.QuotingUtils.quoteIdentifier
import org.apache.spark.sql.functions.col

/** Watches the Delta table that the reader's route is to save. */
final class SavedTable(metastore: Metastore, name: Seq[String]) {
  private var seenCommits = Set.empty[java.io.File]

  /** Reads the table back, if it exists and anything was committed since the last call. */
  def ifChanged(spark: SparkSession): Option[TableContent] = {
    val folder = metastore.tableFolder(name)
    val log = Option(metastore.folder.resolve(folder).resolve("_delta_log").toFile.listFiles()).toSeq.flatten
    val commits = log.filter(_.getName.endsWith(".json")).toSet
    val isChanged = !commits.subsetOf(seenCommits)
    seenCommits = commits
    Option.when(isChanged) {
      val table = spark.read.format("delta").load(ManagedFileSystem.address(folder))
      val columns = table.columns.toSeq
      val asText = table.select(columns.map(column => col(quoteIdentifier(column)).cast("string")): _*)
      val first = asText.take(TableContent.ShownRows).toSeq.map(row => columns.indices.map(row.getString))
      val rows = if (first.size < TableContent.ShownRows) first.size else table.count()
      TableContent(name.mkString("."), columns, first, rows)
    }
  }
}
