/** Takes the packages that stay behind out of settings whose tool we do not know. */
import type { Part } from "../documents/document.ts";
import type { Revision } from "../documents/revision.ts";
import type { Mentions } from "./mentions.ts";
import { pruneScripts } from "./scripts.ts";

/** Under these keys of Changesets, Lerna, Nx, Knip and the managers, even a plain word is a package. */
const LISTS_PACKAGES =
  /^(?:ignore(?:Workspaces|Dependencies|Missing)?|fixed|linked|scope|forcePublish|projects|defaultProject|workspaces|nohoist)$/;
const HOLDS_COMMANDS = /^(?:(?:lint|nano)-staged|simple-git-hooks|husky)$/;

export class Sweep {
  constructor(
    private readonly revision: Revision,
    private readonly mentions: Mentions,
    private readonly namesLeft: (text: string) => boolean,
  ) {}

  /** Removes each key and text that names such a package, and what has no meaning without it. */
  run(part: Part, above: readonly Part[] = []): void {
    const { revision } = this;
    const parent = above.at(-1);
    if (typeof part.key === "string") {
      const key = this.pruned(part.key, parent);
      if (key === undefined) revision.remove(part);
      else revision.rename(part, key, parent ?? revision.document.root);
    }
    if (part.text !== undefined) {
      const text = this.prunedValue(part.text, [...above, part]);
      revision.replace(part, ...(text === undefined ? [] : [text]));
    }
    for (const child of part.parts) this.run(child, [...above, part]);
    const gone = part.parts.filter((child) => revision.isRemoved(child));
    // An entry of `references` is a map in a list, and an alias in `paths` needs at least one place.
    const isBroken = parent?.isList && !part.isList ? gone.some(({ text }) => text !== undefined) : false;
    const isEmptied =
      gone.length > 0 && gone.length === part.parts.length && (parent?.isList || parent?.key === "paths");
    if (isBroken || isEmptied) revision.remove(part);
  }

  private prunedValue(text: string, parts: readonly Part[]): string | undefined {
    if (text !== "" && HOLDS_COMMANDS.test(String(parts[0]?.key)))
      return (pruneScripts(new Map([["", text]]), this.mentions).get("") ?? text) || undefined;
    const setting = parts.findLast(({ key }) => typeof key === "string");
    return this.pruned(text, setting);
  }

  private pruned(given: string, setting: Part | undefined): string | undefined {
    const text = this.mentions.withoutLeftChoices(given);
    const key = String(setting?.key);
    // Yarn writes the package before its dep, as in `mobile/react-native`.
    const selector = key === "nohoist" ? text.replace(/^(?:\*\*\/)?([\w.-]+)\/.*/, "$1") : text;
    const isSelected = LISTS_PACKAGES.test(key) && this.mentions.isLeftPackage(selector);
    return isSelected || this.namesLeft(text) ? undefined : text;
  }
}
