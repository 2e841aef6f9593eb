import type { Follower, Value } from "./follow.ts";
import { keyOf, partsOf } from "./nodes.ts";

/** What the options of a dep mean for pruning. */
export interface DepOptions {
  /** `other` is git, or options that are computed. */
  readonly source: "hex" | "path" | "other";
  /** It settles a conflict among the requirements that other deps have of it. */
  readonly isOverride: boolean;
  /** Only its files are wanted, as of a set of icons. It is no application, so it has no deps of its own. */
  readonly isFilesOnly: boolean;
}

export const NO_OPTIONS: DepOptions = { source: "hex", isOverride: false, isFilesOnly: false };

/** `last` is the last element of a dep's tuple: a requirement or a keyword list. */
export function readDepOptions(follower: Follower, last: Value): DepOptions {
  if (last.node.type === "string") return NO_OPTIONS;
  let isComputed = false;
  const lists = follower.lists(last, () => {
    isComputed = true;
  });
  const pairs = lists.flatMap(({ node }) => partsOf(node));
  const options = new Map(pairs.map((pair) => [keyOf(pair), pair.childForFieldName("value")?.text]));
  const has = (...keys: (string | undefined)[]): boolean => keys.some((key) => options.has(key));
  return {
    source: has("path", "in_umbrella") ? "path" : isComputed || has("git", "github", undefined) ? "other" : "hex",
    isOverride: has("override") && options.get("override") !== "false",
    isFilesOnly: options.get("app") === "false" && options.get("compile") === "false",
  };
}
