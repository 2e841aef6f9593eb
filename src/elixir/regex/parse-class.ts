import { classSource, type NamedSet, posixSet, type Range, withOtherCases } from "./character-sets.ts";
import type { Cursor } from "./cursor.ts";
import { invalid, unsupported } from "./error.ts";
import { readEscape } from "./escapes.ts";

/** `-` is a hyphen that may join a range. */
type Member = number | NamedSet | "-";

const HYPHEN = 0x2d;
const POSIX_FORM = /\[([:.=])(\^?)((?:\\[\]\\]|\\(?![\]\\])|(?!\[\1)[^\]\\])*?)\1\]/y;

/** Reads `[...]` and gives JavaScript for it. */
export function parseClass(cursor: Cursor, ignoresCase: boolean): string {
  const stray = cursor.peek(POSIX_FORM);
  if (stray) throw invalid(`${stray[0]} stands outside a class`);
  cursor.skip("[");
  const isNegated = cursor.skip("^");
  const members: Member[] = [];
  do members.push(...readMembers(cursor, ignoresCase));
  while (!cursor.skip("]"));

  const ranges: Range[] = [];
  const sets: NamedSet[] = [];
  const codeOf = (member: number | "-"): number => cursor.literal(member === "-" ? HYPHEN : member);
  for (let index = 0; index < members.length; index++) {
    const first = members[index] as Member;
    if (typeof first === "object") {
      sets.push(first);
      continue;
    }
    if (members[index + 1] === "-" && index + 2 < members.length) index += 2;
    const last = members[index] as Member;
    if (typeof last === "object") throw invalid("a range in a class ends in a set of characters");
    if (codeOf(last) < codeOf(first)) throw invalid("a range in a class is out of order");
    ranges.push([codeOf(first), codeOf(last)]);
  }
  return classSource(ignoresCase ? withOtherCases(ranges, cursor.dialect.alphabet) : ranges, sets, isNegated);
}

function readMembers(cursor: Cursor, ignoresCase: boolean): Member[] {
  if (cursor.isAtEnd) throw invalid("a [ is never closed");
  const posix = cursor.take(POSIX_FORM);
  if (posix) {
    const [form, mark, caret, name = ""] = posix;
    if (mark !== ":" || !/^[a-z]+$/.test(name)) throw unsupported(`the class ${form}`);
    const isAnyLetter = ignoresCase && (name === "upper" || name === "lower");
    return [posixSet(isAnyLetter ? "alpha" : name, caret === "^", cursor.dialect.alphabet)];
  }
  if (cursor.sees("\\Q\\E")) throw unsupported("an empty \\Q\\E in a class");
  if (cursor.skip("\\Q")) return cursor.quoted();
  if (cursor.skip("-")) return ["-"];
  return [cursor.skip("\\") ? readEscape(cursor) : cursor.next()];
}
