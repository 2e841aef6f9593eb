/**
 * What one step of a pattern consumes: a code point under the `u` flag, and otherwise a byte of UTF-8.
 * `unit` is the UTF-16 unit of a JavaScript regex without flags.
 */
export type Alphabet = "code point" | "byte" | "unit";

export type Anchor = "start" | "end" | "last line end" | "line start" | "line end" | "boundary" | "no boundary";

/** A PCRE pattern with its flags worked in. */
export type Pattern =
  /** `source` is JavaScript that matches one character. */
  | { readonly kind: "character"; readonly source: string }
  | { readonly kind: "line break" }
  | { readonly kind: "anchor"; readonly anchor: Anchor }
  | { readonly kind: "reference"; readonly group: number }
  | { readonly kind: "sequence"; readonly items: readonly Pattern[] }
  | { readonly kind: "choice"; readonly items: readonly Pattern[] }
  | { readonly kind: "capture"; readonly group: number; readonly body: Pattern }
  | { readonly kind: "atomic"; readonly body: Pattern }
  | { readonly kind: "look"; readonly isBehind: boolean; readonly isNegated: boolean; readonly body: Pattern }
  | Repeat;

export interface Repeat {
  readonly kind: "repeat";
  readonly min: number;
  readonly max: number;
  readonly isLazy: boolean;
  readonly body: Pattern;
}

/** What holds for a whole pattern. */
export interface Dialect {
  readonly alphabet: Alphabet;
  /** Elixir's `s` flag also makes CR and CRLF end a line. */
  readonly crEndsLine: boolean;
}

export function childrenOf(pattern: Pattern): readonly Pattern[] {
  if ("items" in pattern) return pattern.items;
  return "body" in pattern ? [pattern.body] : [];
}

/** `pattern` and all that is in it. */
export function partsOf(pattern: Pattern): Pattern[] {
  return [pattern, ...childrenOf(pattern).flatMap(partsOf)];
}

/** The fewest and the most characters that `pattern` can consume. */
export function lengthOf(pattern: Pattern): readonly [min: number, max: number] {
  switch (pattern.kind) {
    case "character":
      return [1, 1];
    case "line break":
      return [1, 2];
    case "anchor":
    case "look":
      return [0, 0];
    case "reference":
      return [0, Infinity];
    case "sequence":
      return pattern.items.map(lengthOf).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    case "choice":
      return pattern.items.map(lengthOf).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
    case "capture":
    case "atomic":
      return lengthOf(pattern.body);
    case "repeat": {
      const [min, max] = lengthOf(pattern.body);
      return [min * pattern.min, max && pattern.max && max * pattern.max];
    }
  }
}
