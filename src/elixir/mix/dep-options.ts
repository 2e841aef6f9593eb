import { leavesProject } from "./dep-addresses.ts";
import { Computed, type Follower, type Value } from "./follow.ts";
import { keyOf, partsOf } from "./nodes.ts";

/** What the options of a dep mean for pruning. */
export interface DepOptions {
  /** `other` is git, or options that are computed. */
  readonly source: "hex" | "path" | "other";
  /** Its path leads to a folder of the project. */
  readonly isInProject: boolean;
  /** It settles a conflict among the requirements that other deps have of it. */
  readonly isOverride: boolean;
  /** Only its files are wanted, as of a set of icons. It is no application, so it has no deps of its own. */
  readonly isFilesOnly: boolean;
}

export const NO_OPTIONS: DepOptions = { source: "hex", isInProject: false, isOverride: false, isFilesOnly: false };

/** `last` is the last element of a dep's tuple: a requirement or a keyword list. */
export function readDepOptions(follower: Follower, last: Value): DepOptions {
  if (last.node.type === "string") return NO_OPTIONS;
  const options = optionsIn(follower, last);
  const has = (...keys: (string | undefined)[]): boolean => keys.some((key) => options.has(key));
  return {
    source: has("path", "in_umbrella") ? "path" : has("git", "github", undefined) ? "other" : "hex",
    isInProject: has("path") && !leavesProject(options.get("path") ?? ""),
    isOverride: has("override") && options.get("override") !== "false",
    isFilesOnly: options.get("app") === "false" && options.get("compile") === "false",
  };
}

/** The text of each option by its key. The key `undefined` stands for those that are computed. */
function optionsIn(follower: Follower, value: Value): Map<string | undefined, string | undefined> {
  const options = new Map<string | undefined, string | undefined>();
  const noteComputed = (): void => void options.set(undefined, undefined);
  try {
    const pairs = follower.lists(value, noteComputed).flatMap(({ node }) => partsOf(node));
    for (const pair of pairs) options.set(keyOf(pair), pair.childForFieldName("value")?.text);
  } catch (error) {
    if (!(error instanceof Computed)) throw error;
    noteComputed();
  }
  return options;
}
