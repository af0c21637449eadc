package lockstep.notebook

import lockstep.catalog.SqlTokens
import org.apache.commons.codec.digest.DigestUtils
import org.apache.spark.sql.{AnalysisException, SparkSession}
import scala.util.control.NonFatal

/** Runs a cell as a notebook runs %sql: statement by statement, showing the result of the last. */
object SqlCells {
  private val ShownRows = 1000
  private val ShownCharacters = 1000

  def run(spark: SparkSession, code: String): CellReply = {
    val statements = SqlTokens.statements(code)
    val (failure, output) = CellOutput.during {
      statements.iterator.flatMap { tokens =>
        try {
          val result = spark.sql(code.substring(tokens.head.start, tokens.last.end))
          if ((tokens eq statements.last) && result.columns.nonEmpty) result.show(ShownRows, ShownCharacters)
          None
        } catch {
          case NonFatal(error) =>
            // For a comment that is not closed, Spark names a line beyond the statement.
            val line = (tokens.head.line + lineOf(error) - 1).min(tokens.last.line)
            Some(Failure(Failure.describe(error), Some(line)))
        }
      }.nextOption()
    }
    CellReply(output, failure)
  }

  /** Equal for two cells that differ only in comments and in the width of white space. */
  def fingerprint(code: String): String = {
    val tokens = SqlTokens.of(code)
    // Where there is a gap can matter: `SET a.b=1` is not `SET a . b=1`.
    val gaps = tokens.zip(tokens.drop(1)).map { case (token, next) => token.end < next.start }
    DigestUtils.sha256Hex(tokens.map(token => s"${token.text.length} ${token.text}").mkString + gaps.mkString)
  }

  private def lineOf(error: Throwable): Int = error match {
    case analysis: AnalysisException => analysis.line.getOrElse(1)
    case _                           => 1
  }
}
