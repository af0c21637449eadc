package lockstep.azure

import java.io.{FileNotFoundException, IOException}
import java.net.{URI, UnknownHostException}
import java.nio.file.Path
import lockstep.azure.Azure.standIn
import org.apache.commons.lang3.reflect.FieldUtils
import org.apache.hadoop.conf.Configuration
import org.apache.hadoop.fs.azure.AzureNativeFileSystemStore
import org.apache.hadoop.fs.azurebfs.AbfsConfiguration
import org.apache.hadoop.fs.azurebfs.oauth2.ClientCredsTokenProvider
import org.apache.hadoop.fs.azurebfs.services.AuthType

/** Decides whether an address and Hadoop settings open a container. hadoop-azure itself reads the settings. */
object StorageAccess {
  private val Authority = """([^@]+)@([^@]+)""".r

  final case class Address(container: String, host: String, account: Account)

  /** The container's folder, for whoever has these settings. */
  def open(uri: URI, settings: Configuration): Path = {
    val Address(container, host, account) = address(uri)
    if (uri.getScheme.startsWith("wasb")) {
      val key = Option(AzureNativeFileSystemStore.getAccountKeyFromConfiguration(host, settings))
      checkKey(account, key.getOrElse(refuse(s"No credentials for $host: fs.azure.account.key.$host is not set.")))
    } else {
      checkAbfs(new AbfsConfiguration(settings, host), host, account)
    }
    folderOf(account, container)
  }

  /** The container's folder, for the access connector behind the storage credential. */
  def openAsConnector(uri: URI): Path = {
    val Address(container, _, account) = address(uri)
    if (!account.connectorHasRole) {
      refuse(s"403 AuthorizationPermissionMismatch: the access connector has no role on account ${account.name}.")
    }
    folderOf(account, container)
  }

  private def folderOf(account: Account, container: String): Path = {
    if (!account.containers.contains(container)) {
      throw new FileNotFoundException(standIn(s"The container $container does not exist in account ${account.name}."))
    }
    Azure.current.containerFolder(account.name, container)
  }

  def address(uri: URI): Address = Option(uri.getAuthority).getOrElse("") match {
    case Authority(container, host) =>
      val isBlobDriver = uri.getScheme.startsWith("wasb")
      val service = if (isBlobDriver) "blob" else "dfs"
      if (uri.getScheme == "wasb") refuse("The account requires secure transfer: use wasbs://, not wasb://.")
      val unknown = s"There is no storage account at $host for ${uri.getScheme}://."
      val account = Azure.current.resources.accounts
        .find(each => host == s"${each.name}.$service.core.windows.net")
        .getOrElse(throw new UnknownHostException(standIn(unknown)))
      if (account.hierarchical == isBlobDriver) {
        val has = if (account.hierarchical) "has a" else "has no"
        refuse(s"The account ${account.name} $has hierarchical namespace, so ${uri.getScheme}:// does not suit it.")
      }
      Address(container, host, account)
    case _ => refuse(s"$uri does not have the form ${uri.getScheme}://container@account-host/path.")
  }

  def checkKey(account: Account, key: String): Unit =
    if (!account.key.contains(key)) refuse(s"403 AuthenticationFailed: that is not the key of account ${account.name}.")

  private def checkAbfs(abfs: AbfsConfiguration, host: String, account: Account): Unit = abfs.getAuthType(host) match {
    case AuthType.SharedKey => checkKey(account, abfs.getStorageAccountKey)
    case AuthType.OAuth =>
      abfs.getTokenProvider match {
        case provider: ClientCredsTokenProvider => signIn(provider)
        case other                              => refuse(s"${other.getClass.getSimpleName} has no stand-in.")
      }
      if (!account.principalHasRole) {
        refuse(s"403 AuthorizationPermissionMismatch: the application has no role on account ${account.name}.")
      }
    case other => refuse(s"Authentication by $other has no stand-in.")
  }

  /** Looks at what the provider would send to Microsoft Entra ID, without letting it send anything. */
  private def signIn(provider: ClientCredsTokenProvider): Unit = {
    val Principal(tenant, application, _) = Azure.current.resources.principal
    def sent(field: String) = FieldUtils.readField(provider, field, true).toString
    val endpoint = s"https://login.microsoftonline.com/$tenant/oauth2/token"
    if (!sent("authEndpoint").equalsIgnoreCase(endpoint)) {
      refuse(s"The token endpoint is $endpoint, not ${sent("authEndpoint")}.")
    }
    if (!sent("clientId").equalsIgnoreCase(application)) refuse(s"The tenant has no application ${sent("clientId")}.")
    Azure.current.clientSecrets.indexOf(sent("clientSecret")) match {
      case 0  =>
      case -1 => refuse("AADSTS7000215: the client secret is not that of the application.")
      case _  => refuse("AADSTS7000222: the client secret has expired.")
    }
  }

  private def refuse(message: String): Nothing = throw new IOException(standIn(message))
}
