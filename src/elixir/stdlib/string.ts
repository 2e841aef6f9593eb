import { escapeRegExp } from "../../support/text.ts";
import { checkTextSize, spend } from "../eval/budget.ts";
import { amount, expected, index, options, present, text } from "../eval/expect.ts";
import { isPrintable } from "../eval/inspect.ts";
import { chardata, joinTexts, toCharlist } from "../eval/protocols.ts";
import { asStruct, atom, Fun, isList, isTruthy, type Term, tuple } from "../eval/term.ts";
import { parseFloatPrefix } from "./float.ts";
import { graphemes, lengthOf, sliceOf } from "./graphemes.ts";
import { parseIntegerPrefix } from "./integer.ts";
import { partsLimit, regexMatches, regexReplace, regexSplit } from "./regex.ts";
import { everyNth, sliceBounds } from "./slices.ts";
import type { Builtin, Table } from "./table.ts";

const SPACE = /\p{White_Space}/u;
const WORD = /(?:\P{White_Space}|[\u00A0\u2007\u202F])+/gu;

function patternsOf(pattern: Term): string[] {
  return isList(pattern) ? pattern.map(text) : [text(pattern)];
}

/** Of several patterns that start at one place, the longest wins. */
function finderOf(pattern: Term, flags: string): RegExp {
  const patterns = patternsOf(pattern).sort((a, b) => b.length - a.length);
  if (patterns.includes("")) throw expected("patterns that are not empty", pattern);
  return new RegExp(patterns.map(escapeRegExp).join("|") || "(?!)", flags);
}

function replace(subject: Term, pattern: Term, replacement: Term, settings: Term = []): string {
  if (asStruct(pattern, "Regex")) return regexReplace(pattern, subject, replacement, settings);
  const isGlobal = isTruthy(options(settings, "global").global ?? true);
  const substitute = (found: string): string =>
    replacement instanceof Fun ? chardata(replacement.call(found)) : text(replacement);
  if (pattern === "") {
    return isGlobal ? joinTexts(["", ...graphemes(text(subject)), ""], substitute("")) : substitute("") + text(subject);
  }
  if (typeof pattern === "string" && typeof replacement === "string" && isGlobal) {
    return joinTexts(text(subject).split(pattern), replacement);
  }
  return text(subject).replace(finderOf(pattern, isGlobal ? "g" : ""), substitute);
}

function split(subject: Term, pattern?: Term, settings: Term = []): Term {
  const whole = text(subject);
  if (pattern === undefined) return whole.match(WORD) ?? [];
  if (asStruct(pattern, "Regex")) return regexSplit(pattern, subject, settings);
  const { parts, trim } = options(settings, "parts", "trim");
  const [most, trims] = [partsLimit(parts), isTruthy(trim)];
  const pieces: string[] = [];
  let from = 0;
  for (const [start, end] of pattern === "" ? boundaries(whole) : occurrences(whole, pattern)) {
    if (pieces.length + 1 >= most) break;
    if (!trims || start > from) pieces.push(whole.slice(from, start));
    from = end;
  }
  spend(pieces.length >> 3);
  return trims && from === whole.length ? pieces : [...pieces, whole.slice(from)];
}

function* occurrences(subject: string, pattern: Term): Iterable<[number, number]> {
  for (const found of subject.matchAll(finderOf(pattern, "g"))) yield [found.index, found.index + found[0].length];
}

function* boundaries(subject: string): Iterable<[number, number]> {
  let at = 0;
  for (const grapheme of ["", ...graphemes(subject)]) {
    at += grapheme.length;
    yield [at, at];
  }
}

/** Replaces each repeat of `affix` at the start. Without an affix, whitespace goes. */
function replaceLeading(subject: Term, affix?: Term, replacement: Term = ""): string {
  const whole = text(subject);
  let start = 0;
  if (affix === undefined) while (SPACE.test(whole.charAt(start))) start++;
  else while (whole.startsWith(filled(affix), start)) start += text(affix).length;
  return repeat(text(replacement), affix === undefined ? 0 : start / text(affix).length) + whole.slice(start);
}

function replaceTrailing(subject: Term, affix?: Term, replacement: Term = ""): string {
  const whole = text(subject);
  let end = whole.length;
  if (affix === undefined) while (SPACE.test(whole.charAt(end - 1))) end--;
  else while (whole.endsWith(filled(affix), end)) end -= text(affix).length;
  return (
    whole.slice(0, end) + repeat(text(replacement), affix === undefined ? 0 : (whole.length - end) / text(affix).length)
  );
}

function filled(affix: Term): string {
  if (affix === "") throw expected("a string that is not empty", affix);
  return text(affix);
}

function repeat(part: string, times: number): string {
  checkTextSize(part.length * times);
  return part.repeat(times);
}

function padding(subject: Term, width: Term, filler: Term = " "): string {
  const signs = isList(filler) ? filler.map(text) : graphemes(filled(filler));
  present(signs[0], "the padding is empty");
  const missing = Math.max(0, amount(width) - lengthOf(text(subject)));
  return repeat(signs.join(""), Math.floor(missing / signs.length)) + signs.slice(0, missing % signs.length).join("");
}

/** JavaScript would give a final sigma its own form. */
function downcase(subject: string): string {
  return subject.replaceAll("Σ", "σ").toLowerCase();
}

function whole(parse: (subject: string, base?: Term) => [Term, string] | undefined, what: string): Builtin {
  return (subject, base?) => {
    const [value, rest] = parse(text(subject), base) ?? [];
    if (value === undefined || rest !== "") throw expected(what, subject);
    return value;
  };
}

export const STRING: Table = {
  "at/2": (subject, position) => graphemes(text(subject)).at(index(position)) ?? null,
  "capitalize/1": (subject) => {
    const [first = ""] = text(subject);
    const [initial = "", ...expansion] = first.toUpperCase();
    return initial + downcase(expansion.join("") + text(subject).slice(first.length));
  },
  "codepoints/1": (subject) => [...text(subject)],
  "contains?/2": (subject, pattern) => patternsOf(pattern).some((part) => text(subject).includes(part)),
  "downcase/1": (subject) => downcase(text(subject)),
  "duplicate/2": (subject, times) => repeat(text(subject), amount(times)),
  "ends_with?/2": (subject, pattern) => patternsOf(pattern).some((part) => text(subject).endsWith(part)),
  "first/1": (subject) => sliceOf(text(subject), 0, 1) || null,
  "graphemes/1": (subject) => graphemes(text(subject)),
  "last/1": (subject) => sliceOf(text(subject), -1) || null,
  "length/1": (subject) => BigInt(lengthOf(text(subject))),
  "match?/2": (subject, regex) => regexMatches(regex, subject),
  "pad_leading/2,3": (subject, width, filler?) => padding(subject, width, filler) + text(subject),
  "pad_trailing/2,3": (subject, width, filler?) => text(subject) + padding(subject, width, filler),
  "printable?/1": (subject) => isPrintable(text(subject)),
  "replace/3,4": replace,
  "replace_leading/3": replaceLeading,
  "replace_prefix/3": (subject, prefix, replacement) =>
    text(subject).startsWith(text(prefix)) ? text(replacement) + text(subject).slice(text(prefix).length) : subject,
  "replace_suffix/3": (subject, suffix, replacement) =>
    text(subject).endsWith(text(suffix))
      ? text(subject).slice(0, text(subject).length - text(suffix).length) + text(replacement)
      : subject,
  "replace_trailing/3": replaceTrailing,
  "reverse/1": (subject) => graphemes(text(subject)).reverse().join(""),
  "slice/2,3": (subject, from, count?) => {
    const { start, end, step } = sliceBounds(lengthOf(text(subject)), from, count);
    const part = sliceOf(text(subject), start, end);
    return step === 1 ? part : everyNth(graphemes(part), step).join("");
  },
  "split/1,2,3": split,
  "split_at/2": (subject, position) =>
    tuple(sliceOf(text(subject), 0, index(position)), sliceOf(text(subject), index(position))),
  "starts_with?/2": (subject, pattern) => patternsOf(pattern).some((part) => text(subject).startsWith(part)),
  "to_atom/1": (subject) => atom(text(subject)),
  "to_charlist/1": (subject) => toCharlist(text(subject)),
  "to_existing_atom/1": (subject) => atom(text(subject)),
  "to_float/1": whole(
    (subject) => (subject.includes(".") ? parseFloatPrefix(subject) : undefined),
    "the text of a float",
  ),
  "to_integer/1,2": whole(parseIntegerPrefix, "the text of an integer"),
  "trim/1,2": (subject, affix?) => replaceTrailing(replaceLeading(subject, affix), affix),
  "trim_leading/1,2": replaceLeading,
  "trim_trailing/1,2": replaceTrailing,
  "upcase/1": (subject) => text(subject).toUpperCase(),
  "valid?/1": (subject) => typeof subject === "string",
};
