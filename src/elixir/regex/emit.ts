import { escapedSet } from "./character-sets.ts";
import { unsupported } from "./error.ts";
import type { Anchor, Dialect, Pattern, Repeat } from "./pattern.ts";

export interface Translation {
  readonly source: string;
  /** JavaScript's number for each of the pattern's groups, from 0. Atomic groups take numbers in between. */
  readonly slots: readonly number[];
}

export interface Target extends Dialect {
  readonly keepsCaptures: boolean;
  /** Whether all text will be ASCII, for which JavaScript's own `\b` is right, and quicker. */
  readonly isAscii: boolean;
}

export function translate(pattern: Pattern, target: Target): Translation {
  const slots = [0];
  let slotCount = 0;

  const emit = (part: Pattern): string => {
    switch (part.kind) {
      case "character":
        return part.source;
      case "line break":
        return `(?:\\r\\n|(?!\\r\\n)[${escapedSet("v", target.alphabet).members}])`;
      case "anchor":
        return anchorSource(part.anchor, target);
      case "reference":
        if (!target.keepsCaptures) throw unsupported("a backreference in a fence's comment mark");
        return `(?:\\${slots[part.group]})`;
      case "sequence":
        return part.items.map(emit).join("");
      case "choice":
        return `(?:${part.items.map(emit).join("|")})`;
      case "capture":
        if (!target.keepsCaptures) return emit(part.body);
        slots[part.group] = ++slotCount;
        return `(${emit(part.body)})`;
      case "atomic": {
        if (!target.keepsCaptures)
          throw unsupported("an atomic group or a possessive quantifier in a fence's comment mark");
        // Nothing backtracks into a lookahead, so match there and then consume what it captured.
        const slot = ++slotCount;
        return `(?:(?=(${emit(part.body)}))\\${slot})`;
      }
      case "look":
        return `(?${part.isBehind ? "<" : ""}${part.isNegated ? "!" : "="}${emit(part.body)})`;
      case "repeat":
        return repeatSource(emit(part.body), part);
    }
  };
  return { source: emit(pattern), slots };
}

function repeatSource(body: string, { min, max, isLazy }: Repeat): string {
  // JavaScript's `?` would refuse a body that matches nothing, and lose its captures.
  if (min === 0 && max === 1) return isLazy ? `(?:|${body})` : `(?:${body}|)`;
  return `${body}{${min},${max === Infinity ? "" : max}}${isLazy ? "?" : ""}`;
}

function anchorSource(anchor: Anchor, { alphabet, crEndsLine, isAscii }: Target): string {
  const lineEnd = crEndsLine ? "[\\r\\n]" : "\\n";
  const word = `[${escapedSet("w", alphabet).members}]`;
  switch (anchor) {
    case "start":
      return "^";
    case "end":
      return "$";
    case "last line end":
      return crEndsLine ? "(?=\\r?\\n?$)" : "(?=\\n?$)";
    case "line start":
      return `(?:^|(?<=${lineEnd})(?!$))`;
    case "line end":
      return `(?=${lineEnd}|$)`;
    case "boundary":
      return isAscii ? "\\b" : `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
    case "no boundary":
      return isAscii ? "\\B" : `(?:(?<=${word})(?=${word})|(?<!${word})(?!${word}))`;
  }
}
