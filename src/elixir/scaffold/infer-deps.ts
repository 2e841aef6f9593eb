/**
 * A first dependency graph, from the names that code mentions. It errs towards `always`: a Mix dep that no code
 * names may be an adapter or a tool, and a dep too many breaks no app.
 */
import { spell } from "../../project/names.ts";
import { isBaseLib } from "./shared-files.ts";
import type { Survey } from "./survey.ts";

const SOURCE_FILE = /\.(exs?|[hl]?eex)$/;
const MENTION = /\b[A-Z]\w*(?:\.[A-Z]\w*)*|(?<![\w:]):[a-z]\w*/g;
/** No namespace or package has more. */
const MOST_SEGMENTS = 10;

export interface Needs {
  readonly libs: readonly string[];
  readonly mixes: readonly string[];
}

export interface InferredDeps {
  readonly always: Needs;
  /** For each lib, what it needs beyond `always`. */
  readonly libs: ReadonlyMap<string, Needs>;
  /** Those of the `always` Mix deps that no code names. */
  readonly unnamedMixes: readonly string[];
  /** Those that only the code of apps names. Their manifests may not list them, so every app gets them. */
  readonly appsMixes: readonly string[];
}

/** `filesOf` gives the files that come with a folder of lib/, or without one, those that every app gets. */
export function inferDeps(
  { snapshot, packages, sources }: Survey,
  baseName: string,
  apps: readonly string[],
  filesOf: (folder?: string) => readonly string[],
): InferredDeps {
  const read = (paths: readonly string[]): string => sources.code(paths.filter((path) => SOURCE_FILE.test(path)));
  const codeIn = (folder: string): string => read(filesOf(folder));
  const libs = snapshot.foldersIn("lib").filter((folder) => !apps.includes(folder));
  const code = new Map(libs.map((lib) => [lib, codeIn(lib)]));
  const namespaces = new Map([...code].map(([lib, text]) => [lib, namespacesIn(text, baseName)]));
  // Ejected apps have no use for Uniform itself.
  const mixes = [...packages.names].filter((name) => name !== "uniform");
  const needsOf = (text: string): Needs => {
    const mentions = mentionsIn(text.replace(/\bdefmodule\s+[\w.]+/g, ""));
    return {
      libs: libs.filter((lib) => namespaces.get(lib)?.some((namespace) => mentions.has(namespace))),
      mixes: mixes.filter((mix) => mentions.has(squeeze(mix))),
    };
  };
  const needs = new Map([...code].map(([lib, text]) => [lib, needsOf(text)]));

  const mixFileLessDeps = read(["mix.exs"]).replace(/\{\s*:\w+/g, "");
  const shared = needsOf(`${mixFileLessDeps}\n${read(filesOf().filter((path) => path !== "mix.exs"))}`);
  const alwaysLibs = new Set([...libs.filter((lib) => isBaseLib(lib, baseName)), ...shared.libs]);
  // A set's iterator also visits what is added on the way.
  for (const lib of alwaysLibs) for (const other of needs.get(lib)?.libs ?? []) alwaysLibs.add(other);
  const mixesOf = (names: Iterable<string>): string[] => [...names].flatMap((lib) => needs.get(lib)?.mixes ?? []);
  const ofApps = needsOf(apps.map(codeIn).join("\n")).mixes;
  const byShared = new Set([...shared.mixes, ...mixesOf(alwaysLibs)]);
  const [byAll, byLibs] = [new Set([...byShared, ...ofApps]), new Set(mixesOf(libs))];
  const alwaysMixes = mixes.filter((mix) => byAll.has(mix) || !byLibs.has(mix));

  const beyondAlways = (lib: string, own: Needs): Needs => ({
    libs: own.libs.filter((other) => other !== lib && !alwaysLibs.has(other)),
    mixes: own.mixes.filter((mix) => !alwaysMixes.includes(mix)),
  });
  return {
    always: { libs: [...alwaysLibs].sort(), mixes: alwaysMixes },
    libs: new Map([...needs].map(([lib, own]) => [lib, beyondAlways(lib, own)])),
    unnamedMixes: alwaysMixes.filter((mix) => !byAll.has(mix)),
    appsMixes: ofApps.filter((mix) => !byShared.has(mix)),
  };
}

/** `Ledger` for `Ledger.Server`, but `MyBase.Ledger` for `MyBase.Ledger.Server`, since others share `MyBase`. */
function namespacesIn(code: string, baseName: string): string[] {
  const { camel } = spell(baseName);
  return [...code.matchAll(/^defmodule\s+([\w.]+)/gm)].map(([, module = ""]) => {
    const segments = module.split(".");
    const depth = module.startsWith("Mix.Tasks.")
      ? 3
      : [camel, `${camel}Web`, "Mix"].includes(segments[0] ?? "")
        ? 2
        : 1;
    return squeeze(segments.slice(0, depth).join(""));
  });
}

/** Atoms, modules and the namespaces above them. */
function mentionsIn(code: string): Set<string> {
  const expanded = code.replace(/\b([A-Z][\w.]{0,255}\.)\{([^{}]*)\}/g, (_all, prefix: string, names: string) =>
    names.replace(/[\w.]+/g, (name) => prefix + name),
  );
  const mentions = new Set<string>();
  for (const mention of new Set(expanded.match(MENTION))) {
    const segments = mention.split(".", MOST_SEGMENTS);
    for (const index of segments.keys()) mentions.add(squeeze(segments.slice(0, index + 1).join("")));
  }
  return mentions;
}

/** Makes `:nimble_csv` and `NimbleCSV` one name. */
function squeeze(name: string): string {
  return name.replace(/[:_]/g, "").toLowerCase();
}
