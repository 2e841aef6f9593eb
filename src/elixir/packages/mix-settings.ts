/** What `mix.exs` and `.formatter.exs` name besides modules: applications, compilers, tasks and paths. */
import type { Node } from "web-tree-sitter";
import { Computed, Follower, type Value, within } from "../mix/follow.ts";
import type { ProjectModule } from "../mix/module.ts";
import { atomOf, codeIn, keyOf, keywordValue, partsOf, quotedText } from "../mix/nodes.ts";

export interface Setting {
  /** The key that it stands under. For an alias's step, `aliases`. */
  readonly key: string;
  readonly value: string;
  readonly line: number;
  /** The alias that holds the step. */
  readonly alias?: string;
}

export interface MixSettings {
  /** Those that the app starts or a release includes. */
  readonly applications: readonly Setting[];
  readonly compilers: readonly Setting[];
  readonly aliases: ReadonlySet<string>;
  readonly steps: readonly Setting[];
  readonly paths: readonly Setting[];
  /** The deps that are other children of an umbrella. */
  readonly siblings: readonly Setting[];
  /** The deps whose `only` leaves out production. */
  readonly tools: ReadonlySet<string>;
}

const APPLICATION_KEYS = ["applications", "extra_applications", "included_applications"];
const PATH_KEYS = ["config_path", "lockfile", "deps_path", "build_path", "apps_path"];

/** Follows the keyword lists that the functions of `mix.exs` give. What is computed is left out. */
export class SettingsReader {
  readonly follower: Follower;

  constructor(module: ProjectModule) {
    this.follower = new Follower(module);
  }

  /** What may stand under `keys`, one within the other, in the result of `name`. Throws `Computed`. */
  values(name: string, ...keys: string[]): Value[] {
    return keys.reduce((lists, key) => this.under(lists, key), this.follower.resultsOf(name));
  }

  under(lists: readonly Value[], key: string): Value[] {
    return this.items(lists).flatMap((item) => (keyOf(item.node) === key ? this.valuesOfPair(item) : []));
  }

  valuesOfPair(pair: Value): Value[] {
    return this.follower.outcomes(within(pair, codeIn(pair.node)[1]));
  }

  items(lists: readonly Value[]): Value[] {
    return lists
      .flatMap((list) => this.follower.lists(list, () => undefined))
      .flatMap((list) => partsOf(list.node).flatMap((item) => this.follower.outcomes(within(list, item))));
  }
}

export function unlessComputed<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof Computed) return fallback;
    throw error;
  }
}

export function readMixSettings(module: ProjectModule): MixSettings {
  const reader = new SettingsReader(module);
  const attempt = <T>(read: () => T[]): T[] => unlessComputed(read, []);
  const atoms = (key: string, lists: () => Value[]): Setting[] =>
    attempt(() => lists().flatMap((list) => [...wordsIn(key, list.node), ...atomsIn(key, reader.items([list]))]));
  const releases = (): Value[] =>
    reader.items(reader.values("project", "releases")).flatMap((release) => reader.valuesOfPair(release));
  const aliases = attempt(() => reader.items(reader.values("project", "aliases")));
  const deps = module.node.descendantsOfType("tuple").filter((tuple) => tuple.firstNamedChild?.type === "atom");
  const depsWhere = (key: string, test: RegExp): Setting[] =>
    deps.flatMap((dep) => (test.test(keywordValue(dep, key)?.text ?? "") ? settingAt(key, dep.firstNamedChild) : []));
  return {
    applications: [
      ...APPLICATION_KEYS.flatMap((key) => atoms(key, () => reader.values("application", key))),
      ...atoms("releases", () => reader.under(releases(), "applications")),
    ],
    compilers: atoms("compilers", () => reader.values("project", "compilers")),
    aliases: new Set(aliases.flatMap(({ node }) => keyOf(node) ?? [])),
    steps: aliases.flatMap((alias) =>
      attempt(() => reader.valuesOfPair(alias).flatMap((value) => [value, ...reader.items([value])]))
        .flatMap(({ node }) => settingAt("aliases", node))
        .map((step) => ({ ...step, alias: keyOf(alias.node) })),
    ),
    paths: PATH_KEYS.flatMap((key) =>
      attempt(() => reader.values("project", key)).flatMap(({ node }) => settingAt(key, node)),
    ),
    siblings: depsWhere("in_umbrella", /^true$/),
    tools: new Set(depsWhere("only", /^(?!.*prod)(?::|\[|~w)/s).map(({ value }) => value)),
  };
}

/** The deps in `import_deps`. */
export function readFormatterDeps(root: Node): Setting[] {
  const lists = root.descendantsOfType("pair").filter((pair) => keyOf(pair) === "import_deps");
  return lists.flatMap((pair) => [
    ...pair.descendantsOfType("atom").flatMap((atom) => settingAt("import_deps", atom)),
    ...wordsIn("import_deps", codeIn(pair)[1]),
  ]);
}

/** An application may come with a mode, as in `ssl: :optional` or `{:oban, :permanent}`. */
function atomsIn(key: string, items: readonly Value[]): Setting[] {
  return items.flatMap(({ node }) => {
    const [name, mode] = node.type === "pair" || node.type === "tuple" ? codeIn(node) : [node];
    return atomOf(mode) === "optional" ? [] : settingAt(key, name);
  });
}

function wordsIn(key: string, list: Node | undefined): Setting[] {
  const [, words = ""] = (list?.type === "sigil" && /^~w.([^#]*).a$/is.exec(list.text)) || [];
  return words
    .split("\n")
    .flatMap((text, index) =>
      (text.match(/\S+/g) ?? []).map((value) => ({ key, value, line: (list?.startPosition.row ?? 0) + index + 1 })),
    );
}

function settingAt(key: string, node: Node | null | undefined): Setting[] {
  const value = node?.type === "string" ? quotedText(node) : atomOf(node);
  return node && value !== undefined ? [{ key, value, line: node.startPosition.row + 1 }] : [];
}
