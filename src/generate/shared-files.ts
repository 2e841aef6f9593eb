/** The files outside the folders of lib/ that every app of a project needs. */
import type { Snapshot } from "../git/snapshot.ts";
import { unique } from "../support/collections.ts";
import { codeOf } from "./survey.ts";

/** `web` is where Phoenix kept its code before 1.3. */
const FOLDERS = ["config", "priv", "assets", "web", "rel", "bin", "src", "include", "c_src", "native", "test/support"];
/** Other people's code and served files, which renaming must not touch. */
const VERBATIM_FOLDERS = ["assets/vendor", "priv/static", "web/static/assets", "web/static/vendor"];
const FILES = [
  ...[".tool-versions", "mise.toml", ".credo.exs", ".iex.exs", ".editorconfig", "Makefile"],
  ...["Dockerfile", ".dockerignore", "Procfile"],
  ...["package.json", "package-lock.json", "tsconfig.json", "brunch-config.js"],
];
const NEVER_SHARED = /^(lib|test|deps|_build|apps|\.github)(\/|$)|^mix\.(exs|lock)$|^\.(gitignore|formatter\.exs)$/;

export interface SharedFiles {
  /** The entries of `base_files`. */
  readonly rules: readonly Readonly<Record<string, string | boolean>>[];
  readonly paths: readonly string[];
}

export function findSharedFiles(snapshot: Snapshot, baseName: string): SharedFiles {
  const isFolder = (path: string): boolean => snapshot.under(path).length > 0;
  // `lib/ledger.ex` goes with `lib/ledger/`.
  const modules = snapshot.under("lib").filter((path) => {
    const name = /^lib\/(\w+)\.ex$/.exec(path)?.[1];
    return name !== undefined && (isBaseLib(name, baseName) || !isFolder(`lib/${name}`));
  });
  const named = namedInMixFile(snapshot);
  const folders = withoutNested(unique([...FOLDERS, ...named]).filter(isFolder));
  const files = unique([...modules, `test/${baseName}_test.exs`, ...FILES, ...named]).filter(
    (path) => snapshot.has(path) && !folders.some((folder) => path.startsWith(`${folder}/`)),
  );
  const hasDotName = (folder: string): boolean => snapshot.under(folder).some((path) => path.includes("/."));
  return {
    rules: [
      ...files.map((file) => ({ file })),
      // Not cp_r: stylesheets, scripts and migrations name the Base Project too.
      ...folders.map((folder) => ({ file: `${folder}/**`, ...(hasDotName(folder) && { match_dot: true }) })),
      ...VERBATIM_FOLDERS.filter(isFolder).map((folder) => ({ cp_r: folder })),
    ],
    paths: [...files, ...folders.flatMap((folder) => snapshot.under(folder))],
  };
}

export function isBaseLib(name: string, baseName: string): boolean {
  return name === baseName || name === `${baseName}_web`;
}

/** Such as a file that holds the version, or the folder of a path dep. */
function namedInMixFile(snapshot: Snapshot): string[] {
  const quoted = codeOf(snapshot, ["mix.exs"]).matchAll(/"(?:\.\/)?([\w.-]+(?:\/[\w.-]+)*)\/?"/g);
  return [...quoted].map(([, path = ""]) => path).filter((path) => !NEVER_SHARED.test(path));
}

function withoutNested(folders: readonly string[]): string[] {
  return folders.filter((folder) => !folders.some((outer) => folder.startsWith(`${outer}/`)));
}
