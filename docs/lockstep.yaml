# The tutorial's placeholders and choices. docs/manual/writing.md describes the format.
version: 1

presets:
  quick:
    label: Quick start
    help: Upload to a Unity Catalog volume and save a Delta table, in Python.
    needs: A Databricks workspace. Free Edition is enough.
    billed: Nothing on Free Edition. Elsewhere, serverless compute and a little storage.
    choices: { language: python, access: volume, load: delta }
  warehouse:
    label: Lake to warehouse
    help: Read your data lake through Unity Catalog and load a dedicated SQL pool, in Python.
    needs: An Azure subscription in which you are Owner.
    billed: The SQL pool, a cluster, the workspace's NAT gateway and storage.
    choices: { language: python, access: catalog, load: jdbc, secrets: scope }
    firstVisit: true
  classic:
    label: Classic (2019)
    help: Credentials in the Spark configuration and the Synapse connector, in Scala.
    needs: An Azure subscription in which you are Owner, the right to register an application, and a cluster that has the connector.
    billed: The SQL pool, a cluster, the workspace's NAT gateway and two storage accounts.
    choices: { language: scala, access: session, load: synapse, secrets: scope }

# The first option whose condition holds is taken.
derived:
  compute:
    serverless: { language: [python], access: [volume], load: [delta] }
    cluster: {}
  source:
    volume: { access: [volume] }
    lake: {}
  target:
    table: { load: [delta] }
    pool: {}
  credentials:
    none: { access: [catalog, volume], load: [delta] }
    password: { access: [catalog, volume] }
    client-secret: { load: [delta] }
    both: {}
  own-schema:
    unused: { access: [session, mount, catalog], load: [synapse, synapse-blob, jdbc] }
    used: {}

conflicts:
  connector-needs-key:
    when: { access: [catalog, volume], load: [synapse, synapse-blob] }
    message: The Synapse connector cannot reach its temporary files through Unity Catalog. Load with JDBC or into a Delta table, or reach the data with session settings.

choices:
  language:
    label: Which language do you want to use?
    picksCells: true
    options:
      scala:
        label: Scala
        help: Needs a classic cluster.
      python:
        label: Python
        help: The usual choice. With a volume and a Delta table, it runs on serverless compute.
  upload:
    label: How do you want to upload the file?
    when: { source: [lake] }
    options:
      portal:
        label: Portal or Storage Explorer
        help: Point and click. The portal needs nothing installed.
      azcopy:
        label: AzCopy
        help: Four commands in a terminal.
  secrets:
    label: Where does the notebook get its secrets?
    when: { credentials: [password, client-secret, both] }
    options:
      scope:
        label: Secret scope
        help: Recommended. No secret is typed into this site or saved in the notebook.
      widgets:
        label: Notebook widgets
        help: You type each secret into a text box in the notebook.
      inline:
        label: Written in the code
        help: For a short trial only. Anyone who sees the notebook sees the secrets.
  access:
    label: How does Spark reach the sample file?
    options:
      session:
        label: Session settings
        help: Your data lake, with a service principal's credentials in the Spark configuration.
      mount:
        label: DBFS mount
        help: A path that the whole workspace shares. New accounts and workspaces may not have mounts.
        legacy: true
      catalog:
        label: External location
        help: Your data lake, through Unity Catalog. The notebook holds no storage credentials.
      volume:
        label: Managed volume
        help: A folder that Unity Catalog keeps for you. Needs no data lake.
  load:
    label: How do you want to load the data?
    options:
      synapse:
        label: Synapse connector
        help: Bulk load into a SQL pool, through temporary files in Data Lake Storage.
      synapse-blob:
        label: Connector with Blob storage
        help: Bulk load into a SQL pool, through temporary files and the deprecated WASB driver.
        legacy: true
      jdbc:
        label: JDBC
        help: Spark's own writer, into a SQL pool. Needs no connector and no second storage account.
      delta:
        label: Delta table
        help: A table in Unity Catalog. Needs no SQL pool.

placeholders:
  database-server-name:
    label: SQL server or Synapse workspace
    help: Paste the whole host name, and the domain is filled in too.
    example: radio-sql
    when: { target: [pool] }
    tidy:
      lowerCase: true
      extract:
        - '(?:^|[/:=])(?<value>[^./:=;]+)(?:\.(?<database_server_domain>database\.windows\.net|sql\.azuresynapse\.net))+(?:$|[:,;/])'
    rules: [public-cloud, server-name, not-serverless]
  database-server-domain:
    label: Server domain
    help: The rest of the host name. For a pool in a Synapse workspace it is sql.azuresynapse.net.
    example: database.windows.net
    default: database.windows.net
    when: { target: [pool] }
    tidy:
      lowerCase: true
      extract: ['\.(?<value>database\.windows\.net|sql\.azuresynapse\.net)$']
    rules: [public-cloud, server-domain]
  database-name:
    label: SQL pool name
    help: The pool's database has the same name.
    example: radiopool
    when: { target: [pool] }
    rules: [database-name, not-master]
  user-name:
    label: SQL login
    help: The administrator login of the server or workspace.
    example: radioadmin
    when: { target: [pool] }
    rules: [at-most-128]
  storage-account-name:
    label: Data lake account
    help: The storage account that will hold the sample file.
    example: radiolake
    when: { source: [lake] }
    tidy: &account
      lowerCase: true
      extract:
        - '(?:^|[/@])(?<value>[^./@]+)\.(?:dfs|blob)\.core\.windows\.net(?:$|/)'
        - '(?:^|;)accountname=(?<value>[^;]+)'
    rules: [public-cloud, account-characters, account-length]
  staging-account-name:
    label: Staging account
    help: The second storage account, with a hierarchical namespace.
    example: radiostaging
    when: { load: [synapse] }
    tidy: *account
    rules: &staging-rules [public-cloud, account-characters, account-length, second-account]
  staging-container-name:
    label: Staging container
    help: It must exist before you load.
    example: staging
    when: { load: [synapse] }
    tidy: &container
      lowerCase: true
      extract:
        - '^(?:abfss?|wasbs?)://(?<value>[^@]+)@'
        - '^https://[^/]+\.core\.windows\.net/(?<value>[^/?]+)'
    rules: &container-rules [container-characters, container-length]
  blob-storage-account-name:
    label: Blob storage account
    help: The second storage account, without a hierarchical namespace.
    example: radioblobs
    when: { load: [synapse-blob] }
    tidy: *account
    rules: *staging-rules
  blob-container-name:
    label: Blob container
    help: It must exist before you load.
    example: staging
    when: { load: [synapse-blob] }
    tidy: *container
    rules: *container-rules
  tenant-id:
    label: Directory (tenant) ID
    help: On the overview page of the app registration.
    example: 11111111-2222-4333-8444-555555555555
    when: { access: [session, mount] }
    tidy: &guid
      lowerCase: true
      extract: ['^[{("]\s*(?<value>[0-9a-f-]{36})\s*[})"]$']
    rules: [guid]
  application-id:
    label: Application (client) ID
    help: On the same page. It is not the object ID.
    example: aaaaaaaa-bbbb-4ccc-8ddd-eeeeeeeeeeee
    when: { access: [session, mount] }
    tidy: *guid
    rules: [guid, not-tenant]
  file-system-name:
    label: File system (container)
    help: Choose a name now. You create the container next.
    example: radio-data
    when: { source: [lake] }
    tidy: *container
    rules: *container-rules
  secret-scope:
    label: Secret scope
    help: Choose a name that no other scope in the workspace has.
    example: radio-etl
    when: &scope { secrets: [scope], credentials: [password, client-secret, both] }
    rules: [scope-name]
  workspace-url:
    label: Workspace address
    help: Open your Databricks workspace, and paste the address from the browser.
    example: https://adb-1234567890123456.7.azuredatabricks.net
    when: *scope
    tidy:
      lowerCase: true
      extract: ['^(?<value>(?:https://)?[^/?#:]+)(?:$|[/?#])']
    rules: [workspace-url]
  client-secret:
    label: Client secret
    help: The value of the service principal's secret, not its ID.
    example: example~client.secret-0000
    secret: true
    when: { secrets: [inline], access: [session, mount] }
    rules: [secret-not-id, secret-length]
  password:
    label: SQL password
    help: The password of the SQL login.
    example: Example-Passw0rd
    secret: true
    when: { secrets: [inline], target: [pool] }
    # A password may really begin or end with a space.
    tidy: { trim: false }
    rules: [at-most-128, password-spaces, password-strength]
  access-key:
    label: Access key of the staging account
    help: You can paste the key or the whole connection string.
    example: ExampleKeyExampleKeyExampleKeyExampleKeyExampleKeyExampleKeyExampleKeyExampleKeyExampA==
    secret: true
    when: { secrets: [inline], load: [synapse, synapse-blob] }
    tidy:
      extract: ['AccountKey=(?<value>[^;]+)']
    rules: [access-key]
  mount-name:
    label: Mount name
    help: The container will appear under /mnt/ with this name.
    example: radio
    when: { access: [mount] }
    tidy:
      extract: ['^(?:dbfs:)?/?mnt/(?<value>[^/]+)/?$']
    rules: [mount-name]
  table-name:
    label: Table name
    help: A table that already has this name is replaced.
    example: SampleTable
    default: SampleTable
    when: { target: [pool] }
    rules: [table-name, table-not-keyword, schema-exists]
  credential-name:
    label: Storage credential
    help: Change this if you gave the credential another name.
    example: radio_credential
    default: radio_credential
    when: { access: [catalog] }
    tidy: &catalog-object
      lowerCase: true
      extract: ['^`(?<value>[^`]+)`$']
    rules: [catalog-object]
  location-name:
    label: External location
    help: Choose a name that no other location has. The next cell creates the location.
    example: radio_lake
    default: radio_lake
    when: { access: [catalog] }
    tidy: *catalog-object
    rules: [catalog-object]
  catalog-name:
    label: Catalog
    help: Usually named after your workspace. On Free Edition, look for the name "workspace".
    example: workspace
    when: { own-schema: [used] }
    tidy: *catalog-object
    rules: [catalog-object]
  schema-name:
    label: Schema
    help: It must exist in that catalog. A workspace's own catalog has a schema named "default".
    example: default
    default: default
    when: { own-schema: [used] }
    tidy: *catalog-object
    rules: [catalog-object]
  volume-name:
    label: Volume
    help: Choose a name. The next cell creates the volume.
    example: radio
    default: radio
    when: { source: [volume] }
    tidy: *catalog-object
    rules: [catalog-object]
  delta-table-name:
    label: Delta table name
    help: A table that already has this name is replaced.
    example: subscriptions
    default: subscriptions
    when: { target: [table] }
    tidy: *catalog-object
    rules: [catalog-object]

rules:
  public-cloud:
    mustNot: '(usgovcloudapi\.net|chinacloudapi\.cn|azuresynapse\.azure\.cn)'
    message: This address is in Azure Government or Azure in China. The tutorial is written for the public Azure cloud.
  workspace-url:
    must: '^(https://)?[a-z0-9][a-z0-9-]*(\.[a-z0-9-]+)+$'
    mustNot: '^(https://)?portal\.azure\.com$'
    message: Paste the address of the workspace itself. It starts with https:// and usually ends in azuredatabricks.net.
  catalog-object:
    must: '^[^\s\p{Cc}./\\`$*?:\[\]{}]{1,255}$'
    message: 'Give one name, of up to 255 characters, with no space and none of these: . / \ ` $ * ? : [ ] { }'
  schema-exists:
    mustNot: '^(?!dbo\.)[^.]+\.'
    ignoreCase: true
    severity: warning
    message: No step creates this schema. Run CREATE SCHEMA in the pool first, or leave the schema out.
  account-characters:
    must: '^[a-z0-9]+$'
    message: A storage account name has only the letters a–z and digits, with no hyphens.
  account-length:
    must: '^.{3,24}$'
    message: A storage account name has 3 to 24 characters.
  second-account:
    differsFrom: storage-account-name
    severity: warning
    message: This is your data lake account. The tutorial expects a second account for staging.
  container-characters:
    must: '^[a-z0-9]+(-[a-z0-9]+)*$'
    message: Use the letters a–z and digits, with single hyphens between them.
  container-length:
    must: '^.{3,63}$'
    message: A container name has 3 to 63 characters.
  guid:
    must: '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$'
    message: 'This ID is a GUID: hexadecimal digits in groups of 8-4-4-4-12.'
  not-tenant:
    differsFrom: tenant-id
    severity: warning
    message: This is the same as the directory ID. The application has an ID of its own.
  server-name:
    must: '^[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?$'
    message: Use up to 63 letters (a–z), digits and hyphens, with no hyphen at either end.
  not-serverless:
    mustNot: '-ondemand$'
    message: This is the serverless endpoint. For the dedicated pool, remove -ondemand.
  server-domain:
    must: '^(database\.windows\.net|sql\.azuresynapse\.net)$'
    message: Use database.windows.net or sql.azuresynapse.net.
  database-name:
    must: '^[^<>*%&:\\/?]{1,128}$'
    mustNot: '[. ]$'
    message: 'Use up to 128 characters, with no final dot or space and none of these: < > * % & : \ / ?'
  not-master:
    mustNot: '^master$'
    ignoreCase: true
    message: That is the system database. Enter the name of your pool.
  at-most-128:
    must: '^.{1,128}$'
    message: Use at most 128 characters.
  scope-name:
    must: '^[A-Za-z0-9_.@][A-Za-z0-9_.@-]{0,127}$'
    message: Use up to 128 letters (A–Z, a–z), digits and the signs - _ . @ and do not start with a hyphen.
  secret-not-id:
    mustNot: '^\{?[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}\}?$'
    ignoreCase: true
    message: This is the ID of the secret, not its value. If the portal no longer shows the value, create a new secret.
  secret-length:
    must: '^.{16,64}$'
    severity: warning
    message: A client secret has 16 to 64 characters. Check that you copied all of it.
  password-spaces:
    mustNot: '^\s|\s$'
    severity: warning
    message: The password begins or ends with a space, which is kept. Remove it if it was copied by accident.
  password-strength:
    must: '^(?=.{8})((?=.*\p{Lu})(?=.*\p{Ll})(?=.*\P{L})|(?=.*\p{L})(?=.*\d)(?=.*[^\p{L}\d]))'
    severity: warning
    message: Azure asks for at least 8 characters of three kinds (upper case, lower case, digits, symbols). Check this password.
  access-key:
    must: '^[A-Za-z0-9+/]{86}==$'
    message: An access key has 88 characters and ends in ==. Check that you copied all of it.
  mount-name:
    must: '^[A-Za-z0-9][A-Za-z0-9_-]{0,127}$'
    message: Keep it to letters (A–Z, a–z), digits, hyphens and underscores, and start with a letter or digit.
  table-name:
    must: '^([\p{L}_][\p{L}0-9_@$#]{0,127}\.)?[\p{L}_][\p{L}0-9_@$#]{0,127}$'
    message: Use up to 128 letters, digits and underscores, and do not start with a digit.
  table-not-keyword:
    mustNot: "(^|\\.)(add|all|alter|and|any|as|asc|authorization|backup|begin|between|break|browse|bulk|\
      by|cascade|case|check|checkpoint|close|clustered|coalesce|collate|column|commit|compute|constraint|\
      contains|containstable|continue|convert|create|cross|current|current_date|current_time|current_timestamp|\
      current_user|cursor|database|dbcc|deallocate|declare|default|delete|deny|desc|disk|distinct|distributed|\
      double|drop|dump|else|end|errlvl|escape|except|exec|execute|exists|exit|external|fetch|file|fillfactor|\
      for|foreign|freetext|freetexttable|from|full|function|goto|grant|group|having|holdlock|identity|\
      identity_insert|identitycol|if|in|index|inner|insert|intersect|into|is|join|key|kill|label|left|like|\
      lineno|load|merge|national|nocheck|nonclustered|not|null|nullif|of|off|offsets|on|open|opendatasource|\
      openquery|openrowset|openxml|option|or|order|outer|over|percent|pivot|plan|precision|primary|print|proc|\
      procedure|public|raiserror|read|readtext|reconfigure|references|replication|restore|restrict|return|revert|\
      revoke|right|rollback|rowcount|rowguidcol|rule|save|schema|securityaudit|select|semantickeyphrasetable|\
      semanticsimilaritydetailstable|semanticsimilaritytable|session_user|set|setuser|shutdown|some|statistics|\
      system_user|table|tablesample|textsize|then|to|top|tran|transaction|trigger|truncate|try_convert|tsequal|\
      union|unique|unpivot|update|updatetext|use|user|values|varying|view|waitfor|when|where|while|with|\
      writetext)($|\\.)"
    ignoreCase: true
    message: This word is reserved in SQL. Choose another name.
