package lockstep.azure

import java.io.{ByteArrayOutputStream, PrintStream}
import java.nio.charset.StandardCharsets.UTF_8
import org.apache.spark.sql.types.{StringType, StructField, StructType}
import org.apache.spark.sql.{Row, SparkSession}
import scala.jdk.CollectionConverters._

/** `firstRows` may be fewer than `rows`. */
final case class TableContent(name: String, columns: Seq[String], firstRows: Seq[Seq[String]], rows: Long)

object TableContent {
  val ShownRows = 100
}

final case class LoadedTable(table: String, rows: Long, output: String)

object LoadedTable {

  /** Has Spark draw the rows, so that they look like the tables that the cells print. */
  def draw(spark: SparkSession, content: TableContent): LoadedTable = {
    val schema = StructType(content.columns.map(StructField(_, StringType)))
    val frame = spark.createDataFrame(content.firstRows.map(Row.fromSeq).asJava, schema)
    val text = new ByteArrayOutputStream
    Console.withOut(new PrintStream(text, true, UTF_8))(frame.show(content.firstRows.size, truncate = false))
    val rest = if (content.rows > content.firstRows.size) s"\nonly showing top ${content.firstRows.size} rows" else ""
    LoadedTable(content.name, content.rows, text.toString(UTF_8).stripTrailing + rest)
  }
}
