package lockstep.catalog

import org.apache.spark.sql.catalyst.expressions.Expression
import org.apache.spark.sql.catalyst.parser.{ParameterContext, ParserInterface}
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan
import org.apache.spark.sql.catalyst.{FunctionIdentifier, TableIdentifier}
import org.apache.spark.sql.types.{DataType, StructType}

/** Adds Unity Catalog's statements to Spark's parser, for SQL cells and `spark.sql` alike. */
final class CatalogParser(spark: ParserInterface) extends ParserInterface {
  override def parsePlan(sql: String): LogicalPlan = ownCommand(sql).getOrElse(spark.parsePlan(sql))

  override def parsePlanWithParameters(sql: String, parameters: ParameterContext): LogicalPlan =
    ownCommand(sql).getOrElse(spark.parsePlanWithParameters(sql, parameters))

  private def ownCommand(sql: String): Option[LogicalPlan] = SqlTokens.statements(sql) match {
    case Seq(tokens) => new CatalogStatement(tokens, spark).command
    case _           => None
  }

  override def parseQuery(sql: String): LogicalPlan = spark.parseQuery(sql)
  override def parseExpression(sql: String): Expression = spark.parseExpression(sql)
  override def parseTableIdentifier(sql: String): TableIdentifier = spark.parseTableIdentifier(sql)
  override def parseFunctionIdentifier(sql: String): FunctionIdentifier = spark.parseFunctionIdentifier(sql)
  override def parseMultipartIdentifier(sql: String): Seq[String] = spark.parseMultipartIdentifier(sql)
  override def parseRoutineParam(sql: String): StructType = spark.parseRoutineParam(sql)
  override def parseTableSchema(sql: String): StructType = spark.parseTableSchema(sql)
  override def parseDataType(sql: String): DataType = spark.parseDataType(sql)
}
