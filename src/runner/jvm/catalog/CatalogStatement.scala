package lockstep.catalog

import java.net.URI
import lockstep.azure.Azure
import org.apache.spark.sql.catalyst.expressions.Literal
import org.apache.spark.sql.catalyst.parser.{ParserInterface, SqlBaseLexer}
import org.apache.spark.sql.execution.command.LeafRunnableCommand
import org.apache.spark.sql.{Row, SparkSession}

final case class CreateVolume(name: Seq[String], ifNotExists: Boolean) extends LeafRunnableCommand {
  override def run(spark: SparkSession): Seq[Row] = {
    Azure.current.metastore.createVolume(name, ifNotExists)
    Nil
  }
}

final case class CreateLocation(name: String, url: String, credential: String, ifNotExists: Boolean)
    extends LeafRunnableCommand {
  override def run(spark: SparkSession): Seq[Row] = {
    Azure.current.metastore.createLocation(name, new URI(url), credential, ifNotExists)
    Nil
  }
}

/** Reads the two statements that Databricks has and Spark lacks. Spark itself reads each name and string in them. */
final class CatalogStatement(tokens: Seq[SqlToken], spark: ParserInterface) {
  private val Strings = Set(SqlBaseLexer.STRING_LITERAL, SqlBaseLexer.DOUBLEQUOTED_STRING)
  private var rest = tokens

  def command: Option[LeafRunnableCommand] =
    if (accept("CREATE VOLUME")) Some(finished(volume()))
    else if (accept("CREATE EXTERNAL LOCATION")) Some(finished(location()))
    else if (accept("CREATE EXTERNAL VOLUME")) throw new UnityCatalogException("External volumes have no stand-in.")
    else None

  private def volume(): CreateVolume = {
    val ifNotExists = accept("IF NOT EXISTS")
    var name = Vector(identifier())
    while (accept(".")) name :+= identifier()
    CreateVolume(name, ifNotExists)
  }

  private def location(): CreateLocation = {
    val ifNotExists = accept("IF NOT EXISTS")
    val name = identifier()
    expect("URL")
    val url = string()
    expect("WITH ( STORAGE CREDENTIAL")
    val credential = identifier()
    expect(")")
    CreateLocation(name, url, credential, ifNotExists)
  }

  private def finished(command: LeafRunnableCommand): LeafRunnableCommand = {
    if (accept("COMMENT")) string()
    if (rest.nonEmpty) refuse("the end of the statement")
    command
  }

  private def identifier(): String = spark.parseMultipartIdentifier(next("a name")).head

  private def string(): String = {
    if (!rest.headOption.map(_.kind).exists(Strings)) refuse("a string in quotes")
    spark.parseExpression(next("a string in quotes")).asInstanceOf[Literal].value.toString
  }

  private def next(expected: String): String = {
    val token = rest.headOption.getOrElse(refuse(expected))
    rest = rest.tail
    token.text
  }

  private def accept(phrase: String): Boolean = {
    val words = phrase.split(' ').toSeq
    val isNext = rest.take(words.size).corresponds(words)(_.text.equalsIgnoreCase(_))
    if (isNext) rest = rest.drop(words.size)
    isNext
  }

  private def expect(phrase: String): Unit = if (!accept(phrase)) refuse(phrase)

  private def refuse(expected: String): Nothing = {
    val found = rest.headOption.fold("the end of the statement")(token => s"'${token.text}'")
    throw new UnityCatalogException(s"Syntax error at $found: expected $expected.")
  }
}
