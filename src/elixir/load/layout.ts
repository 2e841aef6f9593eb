/** Apps and libs are the folders in `lib/`, each with its twin in `test/`. */
import type { Snapshot } from "../../git/snapshot.ts";
import { type Layout, YAML_NAMES } from "../../project/layout.ts";
import { remember } from "../../support/collections.ts";
import { allowsBlankBetween } from "./blank-lines.ts";

export const ELIXIR_MANIFEST = "uniform.exs";
export const MANIFEST_NAMES = [...YAML_NAMES, ELIXIR_MANIFEST];
export const STANDARD_FILES = ["mix.exs", "mix.lock", ".gitignore", ".formatter.exs", "test/test_helper.exs"];

const CONFIGURATION = /^(uniform\.ya?ml|lib\/[^/]+\/uniform\.(ya?ml|exs))$/;

export function libLayout(snapshot: Snapshot): Layout {
  const libNames = new Set(snapshot.foldersIn("lib"));
  return {
    libNames,
    aliases: new Map(),
    foldersOf,
    ownerOf: (path) => {
      const name = ownerOf(path);
      return name !== undefined && libNames.has(name) ? name : undefined;
    },
    filesOf: (name) => folderFiles(snapshot, name),
    isConfiguration: isConfigurationFile,
    standardFiles: () => STANDARD_FILES.filter((path) => snapshot.has(path)),
    appsIn: appFolders,
    buildOutput: ["deps", "_build"],
    sourceFolders: ["lib"],
    blankLineRule: (path) => (/\.exs?$/.test(path) ? allowsBlankBetween : undefined),
    words: {
      apps: "An app is a folder in lib/ that holds uniform.yml or uniform.exs, and that git does not ignore.",
      libs: "Lib deps are the folders in lib/.",
      packages: "Mix deps are the deps in mix.exs.",
      packageLabel: "Mix",
      listsPackages: true,
    },
  };
}

export function isConfigurationFile(path: string): boolean {
  return CONFIGURATION.test(path);
}

export function ownerOf(path: string): string | undefined {
  return /^(?:lib|test)\/([^/]+)\//.exec(path)?.[1];
}

export function foldersOf(name: string): string[] {
  return [`lib/${name}`, `test/${name}`];
}

/** The folders in `lib/` that hold a manifest, whatever it says. */
export function appFolders(snapshot: Snapshot): string[] {
  return snapshot.foldersIn("lib").filter((name) => MANIFEST_NAMES.some((file) => snapshot.has(`lib/${name}/${file}`)));
}

const listedFolders = new WeakMap<Snapshot, Map<string, readonly string[]>>();

/** What `lib/<name>/**` and `test/<name>/**` match. Many apps ask for the same lib. */
export function folderFiles(snapshot: Snapshot, name: string): readonly string[] {
  return remember(
    remember(listedFolders, snapshot, () => new Map<string, readonly string[]>()),
    name,
    () =>
      foldersOf(name).flatMap((folder) => snapshot.under(folder).filter((path) => !path.includes("/.", folder.length))),
  );
}
