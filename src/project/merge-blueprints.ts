import { mergeExtra } from "./extra.ts";
import type { Blueprint, PerApp } from "./model.ts";

/** Joins what the readers found. Lists add up in order, and of single values the last one wins. */
export function mergeBlueprints(parts: readonly Partial<Blueprint>[]): Blueprint {
  const given = <Key extends keyof Blueprint>(key: Key): NonNullable<Blueprint[Key]>[] =>
    parts.map((part) => part[key]).filter((value): value is NonNullable<Blueprint[Key]> => value !== undefined);
  const joined =
    <Item>(rules: readonly PerApp<readonly Item[]>[]): PerApp<Item[]> =>
    (app) =>
      rules.flatMap((rule) => rule(app));
  return {
    sources: () => given("sources").flatMap((sources) => sources()),
    kind: given("kind").at(-1),
    passages: () => new Map(given("passages").flatMap((passages) => [...passages()])),
    name: given("name").at(-1),
    destination: (app) => given("destination").at(-1)?.(app),
    templates: given("templates").at(-1),
    templateEngines: Object.assign({}, ...given("templateEngines")),
    preserve: joined(given("preserve")),
    extra: (app) => mergeExtra(given("extra").map((extra) => extra(app))),
    settings: given("settings").flat(),
    profiles: new Map(given("profiles").flatMap((profiles) => [...profiles])),
    baseFiles: joined(given("baseFiles")),
    always: {
      libDeps: given("always").flatMap(({ libDeps }) => libDeps),
      packageDeps: given("always").flatMap(({ packageDeps }) => packageDeps),
    },
    libs: given("libs").flat(),
    packageRules: given("packageRules").flat(),
    appLibExcept: joined(given("appLibExcept")),
    targetPath: (app) => {
      const moves = given("targetPath").map((targetPath) => targetPath(app));
      return moves.length === 0 ? (path) => path : moves.reduce((first, next) => (path) => next(first(path)));
    },
    movedPaths: joined(given("movedPaths")),
    fences: joined(given("fences")),
    fenceGuardExcept: joined(given("fenceGuardExcept")),
    strict: given("strict").at(-1) ?? false,
    renaming: given("renaming").at(-1) ?? { mode: "plain", keep: [] },
    modifiers: joined(given("modifiers")),
    afterEject: given("afterEject").flat(),
    ejectWith: given("ejectWith").at(-1),
    target: (app) => Object.assign({}, ...given("target").map((target) => target(app))),
  };
}
