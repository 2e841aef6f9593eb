/** The files outside the folders of lib/ that projects usually share among all apps. */

import type { Snapshot } from "../../git/snapshot.ts";
import { unique } from "../../support/collections.ts";
import { filesAt } from "../reads/project-reads.ts";

/** These get a rule for each entry, since `priv/desk/` or `config/desk.exs` may come to hold what is one app's. */
const LISTED_FOLDERS = ["config", "priv"];
const CONFIG_FILES = "config/{config,dev,test,prod,runtime}.exs";
/** `web` is where Phoenix kept its code before 1.3. */
const FOLDERS = [
  ...["assets", "web", "rel", "bin", "src", "include", "c_src", "native"],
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

/** Those of the usual files, folders and globs that the project has. */
export function usualPaths(snapshot: Snapshot): string[] {
  const modules = snapshot.under("lib").flatMap((path) => /^lib\/(\w+)\.ex$/.exec(path)?.[1] ?? []);
  const entries = LISTED_FOLDERS.flatMap((folder) =>
    snapshot.under(folder).map((path) => path.split("/", 2).join("/")),
  );
  const paths = [
    ...[...modules, ...snapshot.foldersIn("lib")].flatMap(topFilesOf),
    ...FILES,
    CONFIG_FILES,
    ...entries,
    ...FOLDERS,
  ];
  return unique(paths).filter((path) => filesAt(snapshot, path).length > 0);
}

/** The top module of a folder of lib/, and its test. */
export function topFilesOf(name: string): string[] {
  return [`lib/${name}.ex`, `test/${name}_test.exs`];
}

export function isBaseLib(name: string, baseName: string): boolean {
  return name === baseName || name === `${baseName}_web`;
}
