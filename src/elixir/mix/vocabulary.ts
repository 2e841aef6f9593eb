/** Words that belong to Mix, Elixir and the usual libraries, and that a short base name may be a part of. */
const words = (text: string): string[] => text.trim().split(/\s+/);

/** The keys of `project/0`, `application/0`, `cli/0`, a dep, a release, an escript and a Hex package. */
export const MIX_KEYS = words(`
  aliases app applications apps apps_path archives build_embedded build_path build_per_environment compile compilers
  config_path config_providers consolidate_protocols cookie default_release default_task deps deps_path depth
  description docs elixir elixirc_options elixirc_paths env erlc_include_path erlc_options erlc_paths escript
  extra_applications extras files git github hex homepage_url in_umbrella include_erts include_executables_for
  included_applications language licenses links listeners lockfile main main_module maintainers manager mod name only
  optional organization overlays override package path preferred_cli_env preferred_cli_target preferred_envs
  preferred_targets prune_code_paths registered rel_templates_path releases repo runtime runtime_config_path source_ref
  source_url sparse start_permanent start_phases steps strip_beams subdir submodules system_env targets test_coverage
  test_elixirc_options test_ignore_filters test_load_filters test_paths test_pattern version xref branch tag ref`);

export const MIX_CALLBACKS = words("project application cli");

/** The applications that come with Erlang and Elixir. */
export const OTP_APPS = words(`
  asn1 compiler crypto eex elixir ex_unit iex inets kernel logger mix mnesia observer os_mon parsetools public_key
  runtime_tools sasl ssh ssl stdlib syntax_tools tools wx xmerl`);

/** Patterns for names that code must spell as its libraries do. Each ends and starts at the edge of a word. */
export const LIBRARY_TERMS: readonly string[] = [
  ...words(`otp_app app_dir live_dashboard live_session live_reload live_view live_component live_render live_title`),
  ...words(`secret_key_base ecto_repos pubsub_server web_console_logger`),
  ...words(String.raw`app\.(?:start|config|tree) compile\.app phx\.server phx\.digest Mix\.Project\.app_path`),
  ...words(
    String.raw`formatter\.exs gitignore test_helper import_deps import_config Mix\.(?:env|target|shell|compilers)`,
  ),
  String.raw`(?<=config\(\)\[:)app(?=\])`,
  "server(?=: (?:true|false))",
  String.raw`backend(?=: [\w.]*Gettext)`,
  "store(?=: :(?:cookie|ets))",
];
