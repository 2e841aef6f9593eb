/** What `mix.exs` says about the files that are compiled, and about the warnings that are left out. */
import { posix } from "node:path";
import type { Node } from "web-tree-sitter";
import { Computed, type Follower, type Value, within } from "../mix/follow.ts";
import type { ProjectModule } from "../mix/module.ts";
import { operandsOf, partsOf, quotedText } from "../mix/nodes.ts";
import { SettingsReader, unlessComputed } from "../packages/mix-settings.ts";
import { type Excuse, excusesIn } from "./excuses.ts";
import { fileScope } from "./scope.ts";

interface SourcePaths {
  /** The `elixirc_paths` of every environment. */
  readonly always: readonly string[];
  /** Those of any environment. */
  readonly ever: readonly string[];
}

export interface Compilation extends SourcePaths {
  readonly excuses: readonly Excuse[];
}

export const DEFAULT_COMPILATION: Compilation = { always: ["lib"], ever: ["lib"], excuses: [] };
const COMPUTED_PATHS: SourcePaths = { always: ["lib"], ever: ["."] };

export function isCompiledIn(folders: readonly string[], path: string): boolean {
  return (
    path.endsWith(".ex") &&
    !path.includes("/.") &&
    folders.some((folder) => folder === "." || path === folder || path.startsWith(`${folder}/`))
  );
}

export function readCompilation(module: ProjectModule): Compilation {
  const reader = new SettingsReader(module);
  const setting = (...keys: string[]): Value[] => reader.values("project", ...keys);
  const scope = fileScope();
  const excusesOf = ({ node }: Value): Excuse[] =>
    node.text === ":all" ? [{}] : excusesIn(node, (name) => scope.resolve(name));
  return {
    ...unlessComputed(() => pathsOf(setting("elixirc_paths"), reader.follower), COMPUTED_PATHS),
    excuses: unlessComputed(
      () => [...setting("xref", "exclude"), ...setting("elixirc_options", "no_warn_undefined")].flatMap(excusesOf),
      [{}],
    ),
  };
}

/** Each of `outcomes` is what the setting may come to. */
function pathsOf(outcomes: readonly Value[], follower: Follower): SourcePaths {
  if (outcomes.length === 0) return DEFAULT_COMPILATION;
  const choices = outcomes.map((outcome): SourcePaths => {
    const sides = operandsOf(outcome.node, "++")?.map((side) =>
      pathsOf(follower.outcomes(within(outcome, side)), follower),
    );
    if (sides) return { always: sides.flatMap(({ always }) => always), ever: sides.flatMap(({ ever }) => ever) };
    const folders = stringsIn(outcome.node).map((folder) => posix.join(folder, "."));
    return { always: folders, ever: folders };
  });
  const ever = choices.flatMap((choice) => choice.ever);
  return { always: ever.filter((folder) => choices.every(({ always }) => always.includes(folder))), ever };
}

function stringsIn(list: Node): string[] {
  const words = list.type === "sigil" ? /^~w.([^#]*).$/is.exec(list.text)?.[1] : undefined;
  if (words !== undefined) return words.match(/\S+/g) ?? [];
  if (list.type !== "list") throw new Computed(list);
  return partsOf(list).map((item) => {
    const text = item.type === "string" ? quotedText(item) : undefined;
    if (text === undefined) throw new Computed(item);
    return text;
  });
}
