package lockstep.azure

// These mirror resources.ts.
final case class Account(
    name: String,
    containers: Seq[String],
    hierarchical: Boolean,
    key: Option[String],
    principalHasRole: Boolean,
    connectorHasRole: Boolean
)
final case class Principal(tenant: String, application: String, secret: String)
final case class Container(account: String, name: String)
final case class Upload(name: String, file: String, container: Option[Container], volume: Option[Seq[String]])
final case class Pool(host: String, database: String, user: String, password: String, table: String)
final case class Catalog(name: String, schemas: Seq[String], credential: Option[String], table: Option[Seq[String]])
final case class Resources(
    serverless: Boolean,
    accounts: Seq[Account],
    principal: Principal,
    upload: Upload,
    pool: Option[Pool],
    catalog: Catalog,
    secretScope: String,
    secrets: Map[String, String],
    widgets: Map[String, String]
)
