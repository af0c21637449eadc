package lockstep.catalog

import org.antlr.v4.runtime.{CharStreams, Token}
import org.apache.spark.sql.catalyst.parser.SqlBaseLexer
import scala.jdk.CollectionConverters._

/** `start` and `end` are offsets into the code, and `line` counts from 1. */
final case class SqlToken(kind: Int, text: String, start: Int, end: Int, line: Int)

/** SQL as Spark's own lexer reads it, without comments and white space. */
object SqlTokens {
  def of(sql: String): Seq[SqlToken] = {
    // The lexer knows keywords only in upper case. Other letters stay, so that no offset moves.
    val upperCase = sql.map(letter => if (letter < 128) letter.toUpper else letter)
    val lexer = new SqlBaseLexer(CharStreams.fromString(upperCase))
    lexer.removeErrorListeners()
    val all = lexer.getAllTokens.asScala.toSeq
    // A comment that is never closed is an error, which Spark has to see.
    def counts(token: Token) =
      token.getChannel == Token.DEFAULT_CHANNEL || (lexer.has_unclosed_bracketed_comment && (token eq all.last))
    all.filter(counts).map { token =>
      val start = sql.offsetByCodePoints(0, token.getStartIndex)
      val end = sql.offsetByCodePoints(0, token.getStopIndex + 1)
      SqlToken(token.getType, sql.substring(start, end), start, end, token.getLine)
    }
  }

  /** The tokens of each statement, without the semicolons between them. */
  def statements(sql: String): Seq[Seq[SqlToken]] = Seq.unfold(of(sql)) { rest =>
    val (statement, after) = rest.span(_.kind != SqlBaseLexer.SEMICOLON)
    Option.when(rest.nonEmpty)((statement, after.drop(1)))
  }.filter(_.nonEmpty)
}
