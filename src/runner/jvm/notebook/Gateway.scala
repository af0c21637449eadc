package lockstep.notebook

import java.net.InetAddress
import java.util.UUID
import lockstep.databricks.{DbUtils, Serverless}
import org.apache.spark.api.java.JavaSparkContext
import org.apache.spark.sql.SparkSession
import py4j.ClientServer.ClientServerBuilder

final case class GatewayAddress(port: Int, token: String)

/** What python/notebook.py asks of its notebook. */
final class EntryPoint(val spark: SparkSession, val dbutils: DbUtils) {
  def sparkContext: JavaSparkContext = new JavaSparkContext(spark.sparkContext)
  def serverless: Serverless.type = Serverless
  def describe(error: Throwable): String = Failure.describe(error)
}

/** PySpark's way into one notebook. It listens on the loopback address, and only to whoever has its token. */
final class Gateway(entryPoint: EntryPoint) {
  private val token = s"${UUID.randomUUID}${UUID.randomUUID}"
  private val server = new ClientServerBuilder(entryPoint)
    .javaAddress(InetAddress.getLoopbackAddress)
    .javaPort(0)
    .authToken(token)
    .autoStartJavaServer(true)
    .build()

  def address: GatewayAddress = GatewayAddress(server.getJavaServer.getListeningPort, token)

  def close(): Unit = server.shutdown()
}
