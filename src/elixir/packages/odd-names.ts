/** Well-known packages whose modules or tasks are not named after them. */

const MODULES: Record<string, string> = {
  argon2_elixir: "Argon2",
  bamboo_smtp: "Bamboo.SMTPAdapter",
  bcrypt_elixir: "Bcrypt",
  cowboy: ":cowboy",
  cowlib: ":cow",
  ecto_sql: `Ecto.Migration Ecto.Migrator Ecto.Adapters.SQL Ecto.Adapters.Postgres Ecto.Adapters.MyXQL
    Ecto.Adapters.Tds`,
  ecto_sqlite3: "Ecto.Adapters.SQLite3",
  elixir_uuid: "UUID",
  ex_cldr: "Cldr",
  ex_cldr_calendars: "Cldr.Calendar",
  ex_cldr_currencies: "Cldr.Currency",
  ex_cldr_dates_times: "Cldr.Date Cldr.Time Cldr.DateTime Cldr.Interval",
  ex_cldr_lists: "Cldr.List",
  ex_cldr_numbers: "Cldr.Number",
  ex_cldr_plugs: "Cldr.Plug",
  ex_cldr_territories: "Cldr.Territory",
  ex_cldr_units: "Cldr.Unit",
  ex_money: "Money",
  gen_smtp: ":gen_smtp :mimemail :smtp_util",
  gen_stage: "ConsumerSupervisor",
  hackney: ":hackney",
  hex_core: `:hex_api :hex_repo :hex_tarball :hex_registry :hex_erl_tar :hex_http :hex_pb :hex_licenses
    :hex_filename`,
  kafka_protocol: ":kpro",
  libcluster: "Cluster",
  libgraph: "Graph",
  mint_web_socket: "Mint.WebSocketError",
  opentelemetry: ":otel_batch_processor :otel_simple_processor",
  opentelemetry_api: "OpenTelemetry :opentelemetry :otel_ctx :otel_tracer :otel_span :otel_propagator",
  pbkdf2_elixir: "Pbkdf2",
  phoenix_live_reload: "Phoenix.LiveReloader",
  phoenix_live_view: "Phoenix.Component Phoenix.LiveComponent Phoenix.LiveViewTest",
  phoenix_pubsub: "Phoenix.Tracker",
  plug_cowboy: "Plug.Adapters.Cowboy",
  pow: "PowEmailConfirmation PowInvitation PowPersistentSession PowResetPassword",
  prometheus_ex: "Prometheus",
  protobuf: "Google.Protobuf",
  ranch: ":ranch",
  stream_data: "ExUnitProperties",
  stripity_stripe: "Stripe",
};

const TASKS: Record<string, string> = {
  dialyxir: "dialyzer",
  ecto_sql: "ecto.migrate ecto.migrations ecto.rollback ecto.load ecto.dump ecto.gen.migration",
  ex_doc: "docs",
  excoveralls: "coveralls",
  mix_audit: "deps.audit",
  mix_test_interactive: "test.interactive",
  mix_test_watch: "test.watch",
  phoenix: "phx phoenix",
  phoenix_swagger: "phx.swagger",
};

/** By package. A name also stands for the modules below it. */
export const ODD_MODULES: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries(MODULES).map(([name, modules]) => [name, modules.split(/\s+/)]),
);

/** The package of each task, and of the tasks below it. */
export const ODD_TASKS: ReadonlyMap<string, string> = new Map(
  Object.entries(TASKS).flatMap(([name, tasks]) => tasks.split(" ").map((task) => [task, name] as const)),
);
