/** Finds names among the words of a text, as `admin-ui` in `scripts/seed_admin-ui.js`. */
import { remember } from "../../support/collections.ts";

/** `exact` suits commands and prose. `any` suits what people name after an app, and takes `AdminUi` too. */
export type Spelling = "exact" | "any";

export class WordFinder {
  /** By their parts, with a space between. */
  private readonly names = new Map<string, string[]>();
  private readonly answers = new Map<string, readonly string[]>();
  private mostParts = 0;

  constructor(
    names: Iterable<string>,
    private readonly spelling: Spelling,
  ) {
    for (const name of names) {
      const parts = this.partsOf(name);
      remember(this.names, parts.join(" "), () => []).push(name);
      this.mostParts = Math.max(this.mostParts, parts.length);
    }
  }

  /** The longest name wins, so `admin-ui` is no mention of `admin`. */
  find(text: string): readonly string[] {
    return remember(this.answers, text, () =>
      text.split(/node_modules|[^\w.-]+/).flatMap((word) => this.findAmong(this.partsOf(word))),
    );
  }

  private findAmong(parts: readonly string[]): string[] {
    const found: string[] = [];
    for (let start = 0, end = 0; start < parts.length; start = end) {
      const namesAt = (): string[] | undefined => this.names.get(parts.slice(start, end).join(" "));
      end = Math.min(parts.length, start + Math.max(1, this.mostParts));
      while (end > start + 1 && !namesAt()) end--;
      found.push(...(namesAt() ?? []));
    }
    return found;
  }

  private partsOf(word: string): string[] {
    const spelt = this.spelling === "any" ? word.replace(/(?<=[a-z\d])(?=[A-Z])/g, " ").toLowerCase() : word;
    return spelt.match(/[a-z\d]+/gi) ?? [];
  }
}
