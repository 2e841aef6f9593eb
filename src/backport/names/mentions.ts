/** The places where a text spells the app's name, and the keys under which like places are found. */
import { renamedSpellings, renamerOf } from "../../eject/rename.ts";
import type { BaseProject, ResolvedApp } from "../../project/base-project.ts";
import { remember } from "../../support/collections.ts";
import { escapeRegExp } from "../../support/text.ts";

export interface Mention {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /**
   * For a qualified name such as `ShopWeb.Cart.add`: the whole of it, and then each shorter start. These are the same
   * in all spellings, so that a module is found by its file's path.
   */
  readonly names: readonly string[];
  /** For a group such as `Shop.{Cart, Repo}`: the name of each member. */
  readonly members: readonly string[];
  /** Its word with the signs beside it, such as `:shop` or `ShopWeb.`. */
  readonly shape: string;
}

const LONGEST_NAME = 200;
const LONGEST_GROUP = 2000;
const GROUP = /^\.\{([\w\s.,]*)\}/;
const WORD_BEFORE = /[^\w]?\w*$/;
const WORD_AND_PARTS = /^(\w*)((?:(?:\.\{\s*|[./-])\w+)*)/;

export class AppName {
  /** For each spelling of the app's name, the spellings of the base name that renaming turns into it. */
  readonly sources = new Map<string, string[]>();
  private readonly pattern: RegExp;

  constructor(project: BaseProject, app: ResolvedApp) {
    const renamer = renamerOf(project, app);
    for (const spelling of renamedSpellings(project)) {
      const renamed = renamer.name(spelling);
      if (renamed !== spelling) remember(this.sources, renamed, () => []).push(spelling);
    }
    this.pattern = new RegExp([...this.sources.keys()].map(escapeRegExp).join("|") || "(?!)", "g");
  }

  isIn(text: string): boolean {
    return text.search(this.pattern) !== -1;
  }

  mentionsIn(text: string): Mention[] {
    return Array.from(text.matchAll(this.pattern), ({ index: start, 0: name }) => {
      const end = start + name.length;
      const lead = WORD_BEFORE.exec(text.slice(Math.max(0, start - 40), start))?.[0] ?? "";
      const [, tail = "", rest = ""] = WORD_AND_PARTS.exec(text.slice(end, end + LONGEST_NAME)) ?? [];
      const word = lead.replace(/^\W/, "") + name + tail;
      const parts = [word, ...(rest.match(/\w+/g) ?? [])].map(comparable);
      const names = parts.slice(1).map((_, dropped) => parts.slice(0, parts.length - dropped).join("/"));
      const group = GROUP.exec(text.slice(end + tail.length, end + LONGEST_GROUP))?.[1] ?? "";
      const members = (group.match(/(?<![\w.])\w+/g) ?? []).map((member) => `${parts[0]}/${comparable(member)}`);
      // Code puts a module after all kinds of signs.
      const sign = /^[A-Z]/.test(word) ? lead.replace(/^\W/, "") : lead.replace(/^\s/, "");
      return { start, end, text: name, names, members, shape: sign + name + tail + rest.charAt(0) };
    });
  }
}

export function comparable(word: string): string {
  return word.replace(/[_-]/g, "").toLowerCase();
}
