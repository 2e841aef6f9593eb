import { unique } from "../../support/collections.ts";
import { classSource, escapedSet, NOT_LF } from "./character-sets.ts";
import { unsupported } from "./error.ts";
import { type Alphabet, lengthOf, type Pattern, partsOf } from "./pattern.ts";

/**
 * PCRE never backtracks into a repetition when it holds that what follows cannot match the same character.
 * For these pairs the PCRE 8 in Erlang is wrong about that, and misses matches that a translation would find.
 */
const MISJUDGED: Readonly<Record<string, readonly string[]>> = {
  ".": ["\\R"],
  "\\R": [".", "\\s", "\\S"],
  "\\S": ["\\h", "\\v", "\\R"],
  "\\w": ["\\p{P}", "\\p{Pc}"],
  "\\p{P}": ["\\w"],
  "\\p{Pc}": ["\\w"],
  "\\s": ["\\p{Cf}"],
  "\\p{Cf}": ["\\s"],
};
const NEGATED_PROPERTY = /^\[\^\\p\{[^}]+\}\]$/;
const OPTIONAL_ATOMIC = "an optional group that is atomic or possessive";

export function refuseMisjudgedRepeats(whole: Pattern, alphabet: Alphabet): void {
  const names = new Map([[NOT_LF, "."]]);
  for (const property of ["P", "Pc", "Cf"]) names.set(`[\\p{${property}}]`, `\\p{${property}}`);
  for (const letter of alphabet === "byte" ? "sShv" : "sw") {
    names.set(classSource([], [escapedSet(letter, alphabet)], false), `\\${letter}`);
  }
  const nameOf = (pattern: Pattern): string | undefined => {
    if (pattern.kind === "line break") return "\\R";
    return pattern.kind === "character" ? (names.get(pattern.source) ?? pattern.source) : undefined;
  };

  /** Gives what can come first, from what can come next. */
  const visit = (pattern: Pattern, next: readonly string[]): readonly string[] => {
    switch (pattern.kind) {
      case "sequence":
        return pattern.items.reduceRight((following, item) => visit(item, following), next);
      case "choice":
        return unique(pattern.items.flatMap((item) => visit(item, next)));
      case "capture":
        return visit(pattern.body, next);
      case "look":
        visit(pattern.body, []);
        return [];
      case "atomic": {
        const first = visit(pattern.body, []);
        if (lengthOf(pattern)[0] > 0) return first;
        return unique([...first, ...next, ...(partsOf(pattern).some(isOptionalGroup) ? [OPTIONAL_ATOMIC] : [])]);
      }
      case "repeat": {
        const name = pattern.min < pattern.max ? nameOf(pattern.body) : undefined;
        if (name) for (const following of next) checkPair(name, following);
        return unique([...visit(pattern.body, next), ...(pattern.min === 0 ? next : [])]);
      }
      default: {
        const name = nameOf(pattern);
        return name ? [name] : [];
      }
    }
  };
  visit(whole, []);
}

function isOptionalGroup(pattern: Pattern): boolean {
  return pattern.kind === "repeat" && pattern.min === 0 && pattern.body.kind !== "character";
}

function checkPair(repeated: string, next: string): void {
  const refuse = (pair: string): never => {
    throw unsupported(`${pair}, which Erlang's PCRE matches wrongly`);
  };
  if (next === OPTIONAL_ATOMIC) refuse(`a repetition before ${next}`);
  if (MISJUDGED[repeated]?.includes(next)) refuse(`a repeated ${repeated} before ${next}`);
  if (repeated !== next && NEGATED_PROPERTY.test(repeated) && NEGATED_PROPERTY.test(next)) {
    refuse("a repeated negated property before another");
  }
}
