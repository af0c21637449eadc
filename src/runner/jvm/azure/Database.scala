package lockstep.azure

import java.lang.reflect.{InvocationHandler, InvocationTargetException, Proxy}
import java.sql.{Connection, SQLException, Statement}
import java.util.{Properties, UUID}
import org.h2.api.ErrorCode._
import scala.util.Using
import scala.util.matching.Regex

/** Stands in for a dedicated SQL pool: H2 in memory, in its SQL Server mode. Its only schema is dbo. */
final class Database(val pool: Pool) {
  private val NoSuchTable =
    Set(TABLE_OR_VIEW_NOT_FOUND_1, TABLE_OR_VIEW_NOT_FOUND_WITH_CANDIDATES_2, TABLE_OR_VIEW_NOT_FOUND_DATABASE_EMPTY_1)
  private val url =
    s"jdbc:h2:mem:${UUID.randomUUID};MODE=MSSQLServer;DATABASE_TO_UPPER=FALSE;CASE_INSENSITIVE_IDENTIFIERS=TRUE"
  // T-SQL takes names such as Year and a@b unquoted, and H2 does not.
  private val tableInSql = raw"(?i)(?<=\b(?:TABLE|INTO|FROM) )${Regex.quote(pool.table)}(?=$$|[\s(;])".r
  private val quotedTable = pool.table.split('.').map(name => s"[$name]")
  @volatile private var changed = false
  /** H2 drops the database with its last connection. */
  private var keeper = Option.empty[Connection]

  def connect(): Connection = synchronized {
    if (keeper.isEmpty) keeper = Some(create())
    val connection = org.h2.Driver.load().connect(url, new Properties)
    connection.setSchema("dbo")
    asPool(connection, classOf[Connection])
  }

  /** Reads the reader's table back, if it exists and anything was written since the last call. */
  def tableIfChanged(): Option[TableContent] = {
    val wasChanged = changed
    changed = false
    if (!wasChanged) None
    else
      try Some(Using.resource(connect())(read))
      catch { case error: SQLException if error.getErrorCode == Database.InvalidObjectName => None }
  }

  def close(): Unit = keeper.foreach(_.createStatement().execute("SHUTDOWN"))

  private def create(): Connection = {
    val connection = org.h2.Driver.load().connect(url, new Properties)
    connection.createStatement().execute("CREATE SCHEMA dbo")
    connection
  }

  private def read(connection: Connection): TableContent = {
    val count = connection.createStatement().executeQuery(s"SELECT COUNT(*) FROM ${pool.table}")
    count.next()
    val result = connection.createStatement().executeQuery(s"SELECT TOP ${TableContent.ShownRows} * FROM ${pool.table}")
    val columns = 1 to result.getMetaData.getColumnCount
    val rows = Iterator.continually(result).takeWhile(_.next()).map(row => columns.map(row.getString)).toList
    TableContent(pool.table, columns.map(result.getMetaData.getColumnName), rows, count.getLong(1))
  }

  /** Passes SQL through `TableOptions`, and gives a missing table the error code that Spark looks for. */
  private def asPool[Api](target: AnyRef, api: Class[Api]): Api = {
    val handler: InvocationHandler = (_, method, supplied) => {
      val arguments = Option(supplied).fold(List.empty[AnyRef])(_.toList) match {
        case (sql: String) :: rest if method.getName.matches("(prepare|execute|addBatch).*") =>
          if (!sql.trim.toUpperCase.startsWith("SELECT")) changed = true
          val quoted = tableInSql.replaceAllIn(sql, Regex.quoteReplacement(quotedTable.mkString(".")))
          TableOptions.checkAndRemove(quoted) :: rest
        case other => other
      }
      try {
        val result = method.invoke(target, arguments: _*)
        if (method.getName == "createStatement") asPool(result, classOf[Statement]) else result
      } catch {
        case error: InvocationTargetException => throw translate(error.getCause, arguments.headOption.mkString)
      }
    }
    api.cast(Proxy.newProxyInstance(getClass.getClassLoader, Array(api), handler))
  }

  private def isCreation(sql: String): Boolean = sql.trim.toUpperCase.startsWith("CREATE")

  private def translate(error: Throwable, sql: String): Throwable = error match {
    case missing: SQLException if missing.getErrorCode == SCHEMA_NOT_FOUND_1 && isCreation(sql) =>
      val cause = missing.getMessage.takeWhile(_ != ';')
      new SQLException(Azure.standIn(s"$cause. A new pool has only the schema dbo."), "S0001", Database.NoSuchSchema)
    case missing: SQLException if NoSuchTable(missing.getErrorCode) || missing.getErrorCode == SCHEMA_NOT_FOUND_1 =>
      val message = Azure.standIn(s"Invalid object name. ${missing.getMessage}")
      new SQLException(message, "S0002", Database.InvalidObjectName)
    case other => other
  }
}

object Database {
  val InvalidObjectName = 208
  val NoSuchSchema = 2760
}
