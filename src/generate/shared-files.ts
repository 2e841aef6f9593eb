/** The files outside the folders of lib/ that projects usually share among all apps. */
import type { Snapshot } from "../git/snapshot.ts";

/** `web` is where Phoenix kept its code before 1.3. */
const FOLDERS = [
  ...["config", "priv", "assets", "web", "rel", "bin", "src", "include", "c_src", "native"],
  ...["test/support", "test/fixtures", "test/fixture", "fixture/vcr_cassettes"],
];
const FILES = [
  ...[".tool-versions", "mise.toml", "mise.lock", ".nvmrc", ".node-version", ".editorconfig", "Makefile"],
  ...[".credo.exs", ".iex.exs", ".dialyzer_ignore.exs", ".sobelow-conf", "coveralls.json"],
  ...["Dockerfile", ".dockerignore", "Procfile", "elixir_buildpack.config", "phoenix_static_buildpack.config"],
  ...["package.json", "package-lock.json", "yarn.lock", "pnpm-lock.yaml", "bun.lock"],
  ...["tsconfig.json", "brunch-config.js"],
];

/** Other people's code and served files, which renaming must not touch. */
export const VERBATIM_FOLDERS = ["assets/vendor", "priv/static", "web/static/assets", "web/static/vendor"];

/** Those of the usual files and folders that the project has. */
export function usualPaths(snapshot: Snapshot, baseName: string): string[] {
  const modules = snapshot.under("lib").filter((path) => /^lib\/\w+\.ex$/.test(path));
  return [
    ...[...modules, `test/${baseName}_test.exs`, `test/${baseName}_web_test.exs`, ...FILES].filter((path) =>
      snapshot.has(path),
    ),
    ...FOLDERS.filter((folder) => snapshot.under(folder).length > 0),
  ];
}

export function isBaseLib(name: string, baseName: string): boolean {
  return name === baseName || name === `${baseName}_web`;
}
