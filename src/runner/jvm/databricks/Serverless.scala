package lockstep.databricks

import com.databricks.spark.sqldw
import lockstep.azure.Azure
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan
import org.apache.spark.sql.execution.command.SetCommand
import org.apache.spark.sql.execution.datasources.SaveIntoDataSourceCommand
import org.apache.spark.sql.execution.datasources.jdbc.JdbcRelationProvider

class ServerlessException(message: String) extends UnsupportedOperationException(Azure.standIn(message))

/** The documented limits of serverless compute. On a cluster, nothing here refuses. */
object Serverless {
  private val SettableKeys = Seq(
    "spark.databricks.execution.timeout",
    "spark.sql.ansi.enabled",
    "spark.sql.files.maxPartitionBytes",
    "spark.sql.legacy.timeParserPolicy",
    "spark.sql.session.timeZone",
    "spark.sql.shuffle.partitions"
  )

  def applies: Boolean = Azure.current.resources.serverless

  def refuse(feature: String): Unit =
    if (applies) throw new ServerlessException(s"Serverless compute does not support $feature.")

  def checkSetting(key: String): Unit = if (applies && !SettableKeys.contains(key)) {
    throw new ServerlessException(
      s"CONFIG_NOT_AVAILABLE: serverless compute does not let you set $key, only ${SettableKeys.mkString(", ")}."
    )
  }

  def checkPlan(plan: LogicalPlan): Unit = plan match {
    case SetCommand(Some((key, Some(_)))) => checkSetting(key)
    case save: SaveIntoDataSourceCommand =>
      save.dataSource match {
        case _: JdbcRelationProvider => refuseWriting("jdbc")
        case _: sqldw.DefaultSource  => refuseWriting("sqldw")
        case _                       =>
      }
    case _ =>
  }

  private def refuseWriting(format: String): Unit = if (applies) {
    throw new ServerlessException(s"UNSUPPORTED_DATA_SOURCE_WRITE: serverless compute cannot write with $format.")
  }
}
