/** A claim says that some text holds the base name and still is not the project's to rename. */
import type { Edit } from "../support/edits.ts";
import type { Name } from "./names.ts";

export type Span = Omit<Edit, "text">;

export interface Claim {
  /** What the text is, for messages: "URL", "image". */
  readonly what: string;
  /**
   * A `firm` claim holds in every mode, and a `careful` one in that mode. A `doubtful` one never holds.
   * `check` reports the claims that renaming passes over.
   */
  readonly strength: "firm" | "careful" | "doubtful";
  /** The paths of the files in which it looks. Without it, it looks in every file, and in paths too. */
  readonly files?: RegExp;
  /** All that `find` depends on besides its arguments. */
  readonly key: string;
  find(text: string, path: string): readonly Span[];
}

/** Claims each match of a global pattern. */
export function claimMatches(pattern: RegExp, claim: Omit<Claim, "key" | "find">): Claim {
  return { ...claim, key: pattern.source, find: (text) => spansOf(pattern, text) };
}

/** Where a global pattern matches. If it has the flag `d`, where its group `claimed` does. */
export function spansOf(pattern: RegExp, text: string): Span[] {
  return [...text.matchAll(pattern)].map((match) => {
    const [start, end] = match.indices?.groups?.claimed ?? [match.index, match.index + match[0].length];
    return { start, end };
  });
}

/** Where `inner` matches inside the spans of `outer`, such as the operands of a command. */
export function spansWithin(outer: RegExp, inner: RegExp, text: string): Span[] {
  return spansOf(outer, text).flatMap(({ start: offset, end: limit }) =>
    spansOf(inner, text.slice(offset, limit)).map(({ start, end }) => ({ start: offset + start, end: offset + end })),
  );
}

export function looksIn({ files }: Claim, path: string): boolean {
  return files?.test(path) ?? true;
}

/** Has a 1 for each character of `text` that is in one of the spans. */
export function maskOf(text: string, spans: readonly Span[]): Uint8Array {
  const mask = new Uint8Array(text.length);
  for (const { start, end } of spans) mask.fill(1, start, end);
  return mask;
}

export function holdsName(text: string, { underscore, hyphen, camel }: Name): boolean {
  return text.includes(underscore) || text.includes(hyphen) || text.includes(camel);
}
