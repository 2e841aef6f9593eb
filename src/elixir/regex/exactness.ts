import { invalid, unsupported } from "./error.ts";
import { childrenOf, lengthOf, type Pattern, partsOf, type Repeat } from "./pattern.ts";

/** Refuses the patterns that PCRE and JavaScript would both take, but match differently. */
export function requireSameMeaning(pattern: Pattern, keepsCaptures: boolean): void {
  for (const part of partsOf(pattern)) {
    if (part.kind === "look" && part.isBehind) checkLookbehind(part.body);
    if (part.kind === "repeat" && part.max > 1) checkLoop(part, keepsCaptures);
  }
  checkReferences(pattern, new Set());
}

function checkLookbehind(body: Pattern): void {
  const lengths = childrenOf(body).map(lengthOf);
  if (lengths.some(([min, max]) => min !== max)) throw invalid("a lookbehind has no fixed length");
  for (const part of partsOf(body)) {
    if (part.kind === "repeat" && part.min === 0 && lengthOf(part)[1] === 0)
      throw unsupported("an empty repetition in a lookbehind");
    // JavaScript matches a lookbehind from right to left.
    if (part.kind === "atomic") throw unsupported("an atomic group or a possessive quantifier in a lookbehind");
    if (part.kind === "reference") throw unsupported("a backreference in a lookbehind");
    if (part.kind === "repeat" && groupsIn(part).length > 0) throw unsupported("a repeated capture in a lookbehind");
  }
}

function checkLoop({ min, max, body }: Repeat, keepsCaptures: boolean): void {
  // PCRE ends a loop at an empty round. JavaScript looks for another way to match that round.
  if (min !== max && lengthOf(body)[0] === 0) throw unsupported("a repeated group that can match nothing, as in (a*)+");
  // PCRE keeps a capture from an earlier round. JavaScript clears it.
  const certain = certainGroups(body);
  if (keepsCaptures && groupsIn(body).some((group) => !certain.includes(group))) {
    throw unsupported("a capture that only some rounds of a repetition set, as in (?:(a)|b)+; write (?:...) for it");
  }
}

/** A backreference to an unset group fails in PCRE, and matches nothing in JavaScript. */
function checkReferences(pattern: Pattern, before: ReadonlySet<number>): void {
  if (pattern.kind === "reference" && !before.has(pattern.group)) {
    throw unsupported(`a backreference to group ${pattern.group}, which may be unset there`);
  }
  const set = new Set(before);
  for (const child of childrenOf(pattern)) {
    checkReferences(child, set);
    if (pattern.kind === "sequence") for (const group of certainGroups(child)) set.add(group);
  }
}

/** The groups that every match of `pattern` sets. */
function certainGroups(pattern: Pattern): number[] {
  const maySkip =
    (pattern.kind === "choice" && pattern.items.length > 1) ||
    (pattern.kind === "repeat" && pattern.min === 0) ||
    (pattern.kind === "look" && pattern.isNegated);
  const inner = maySkip ? [] : childrenOf(pattern).flatMap(certainGroups);
  return pattern.kind === "capture" ? [pattern.group, ...inner] : inner;
}

function groupsIn(pattern: Pattern): number[] {
  return partsOf(pattern).flatMap((part) => (part.kind === "capture" ? [part.group] : []));
}
