package lockstep.azure

import com.microsoft.sqlserver.jdbc.SQLServerDriver
import java.lang.reflect.InvocationTargetException
import java.sql.{Connection, Driver, DriverManager, DriverPropertyInfo, SQLException}
import java.util.Properties
import java.util.logging.Logger
import org.apache.commons.lang3.reflect.MethodUtils

/** Takes `jdbc:sqlserver:` URLs to the stand-in database. Microsoft's driver parses them and never connects. */
final class SqlServerDriver extends Driver {
  override def acceptsURL(url: String): Boolean = url.toLowerCase.startsWith("jdbc:sqlserver://")

  override def connect(url: String, supplied: Properties): Connection =
    if (!acceptsURL(url)) null
    else {
      val database = Azure.current.database.getOrElse(refuse("This route has created no SQL pool.", 0))
      logIn(SqlServerDriver.parse(url, supplied), database.pool)
      database.connect()
    }

  private def logIn(properties: Properties, pool: Pool): Unit = {
    def property(name: String) = properties.getProperty(name, "")
    val (host, port) = (property("serverName"), properties.getProperty("portNumber", "1433"))
    if (!host.equalsIgnoreCase(pool.host) || port != "1433") {
      refuse(s"The TCP/IP connection to the host $host, port $port has failed. The server is ${pool.host}:1433.", 0)
    }
    for (name <- Seq("encrypt", "trustServerCertificate") if properties.containsKey(name)) {
      val allowed = Set("true", "false") ++ Option.when(name == "encrypt")("strict")
      if (!allowed(property(name).toLowerCase)) refuse(s"The property $name must be true or false.", 0)
    }
    if (property("encrypt").equalsIgnoreCase("false")) refuse("The connection must be encrypted: set encrypt=true.", 0)
    val logins = Seq(pool.user, s"${pool.user}@${pool.host.takeWhile(_ != '.')}", s"${pool.user}@${pool.host}")
    if (!logins.exists(_.equalsIgnoreCase(property("user"))) || property("password") != pool.password) {
      refuse(s"Login failed for user '${property("user")}'.", 18456)
    }
    if (!property("databaseName").equalsIgnoreCase(pool.database)) {
      refuse(s"""Cannot open database "${property("databaseName")}" requested by the login.""", 4060)
    }
  }

  private def refuse(message: String, code: Int): Nothing =
    throw new SQLException(Azure.standIn(message), "08S01", code)

  override def getPropertyInfo(url: String, info: Properties): Array[DriverPropertyInfo] = Array.empty
  override def getMajorVersion: Int = 1
  override def getMinorVersion: Int = 0
  override def jdbcCompliant: Boolean = false
  override def getParentLogger: Logger = Logger.getGlobal
}

object SqlServerDriver {
  private val microsoft = new SQLServerDriver

  def install(): Unit = {
    SQLServerDriver.deregister()
    DriverManager.registerDriver(new SqlServerDriver)
  }

  /** The first step of the real `connect`. The public `getPropertyInfo` would blank the password. */
  def parse(url: String, supplied: Properties): Properties =
    try MethodUtils.invokeMethod(microsoft, true, "parseAndMergeProperties", url, supplied).asInstanceOf[Properties]
    catch { case error: InvocationTargetException => throw error.getCause }
}
