/** Whether a text names a package that an app leaves behind. */
import { posix } from "node:path";
import { escapeRegExp } from "../../support/text.ts";
import { textOf } from "../locks/fields.ts";
import type { Member } from "../locks/model.ts";
import type { Share } from "../share.ts";

/** A word that could as well be a command, a task or a folder of the root, such as `lint` or `docs`. */
const PLAIN_WORD = /^\w+$/;

export class Mentions {
  private readonly pattern: RegExp;
  /** For each name and folder that the pattern finds: whether its package stays behind. */
  private readonly isLeft = new Map<string, boolean>();
  private readonly selectors = new Map<string, boolean>();
  private readonly leftApps: ReadonlySet<string>;

  constructor({ kept, left, names, apps }: Share) {
    // A name that a kept package has too is the kept one's.
    for (const [members, isLeft] of [
      [left, true],
      [kept, false],
    ] as const) {
      for (const member of members) {
        const [name, { folder }] = [textOf(member.manifest.name), member];
        for (const text of [name, folder]) if (text !== "" && !PLAIN_WORD.test(text)) this.isLeft.set(text, isLeft);
        if (PLAIN_WORD.test(folder)) this.isLeft.set(`${folder}/`, isLeft).set(`./${folder}`, isLeft);
        const short = [posix.basename(name), posix.basename(folder), names.get(member) ?? ""];
        for (const text of [name, folder, ...short]) if (text !== "") this.selectors.set(text, isLeft);
      }
    }
    const wordsOf = (member: Member): string[] => [names.get(member) ?? "", textOf(member.manifest.name)];
    this.leftApps = new Set(
      left
        .filter((member) => apps.has(member))
        .flatMap(wordsOf)
        .filter((word) => this.selectors.get(word)),
    );
    const texts = [...this.isLeft.keys()].sort((a, b) => b.length - a.length);
    const sources = texts.map((text) => escapeRegExp(text) + (text.endsWith("/") ? "" : String.raw`(?![\w-]|\.\w)`));
    this.pattern = new RegExp(String.raw`(?<![\w@-]|\w[./](?<!node_modules\/))(?:${sources.join("|") || "(?!)"})`, "g");
  }

  /** By a name or a path that can mean nothing else. */
  namesLeft(text: string): boolean {
    return this.found(text).includes(true);
  }

  namesKept(text: string): boolean {
    return this.found(text).includes(false);
  }

  /** For a word that stands where a package is expected, as after `--filter`. Nothing if it is no package. */
  selectsLeft(word: string): boolean | undefined {
    const bare = word.replace(/^!|^\.\.\.\^?|\^?\.\.\.$/g, "").replace(/^\{(.*)\}$/, "$1");
    return this.selectors.get(bare.replace(/^\.\/|\/$/g, "")) ?? this.found(bare)[0];
  }

  /** Another app's name is what must not leak, so even a plain word counts. */
  isLeftApp(word: string): boolean {
    return this.leftApps.has(word);
  }

  /** For prose, and for the names of scripts and tasks. */
  speaksOfLeft(text: string): boolean {
    const words = [...text.split(/[^\w.@/-]+|\.(?!\w)/), ...text.split(/\W+/)];
    return this.namesLeft(text) || words.some((word) => this.isLeftApp(word));
  }

  private found(text: string): boolean[] {
    return Array.from(text.matchAll(this.pattern), ([name]) => this.isLeft.get(name) as boolean);
  }
}
