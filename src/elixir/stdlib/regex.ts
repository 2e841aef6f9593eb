import { remember } from "../../support/collections.ts";
import { spend } from "../eval/budget.ts";
import { compareText } from "../eval/compare.ts";
import { amount, expected, list, nameOf, options, text } from "../eval/expect.ts";
import { Fault, unsupported } from "../eval/fault.ts";
import { chardata, joinTexts } from "../eval/protocols.ts";
import {
  asStruct,
  atom,
  Fun,
  isAtom,
  isList,
  isTruthy,
  type List,
  OK,
  struct,
  type Term,
  TermMap,
  tuple,
} from "../eval/term.ts";
import { compileRegex, type ElixirRegex, type Match, RegexError } from "../regex/regex.ts";
import type { Table } from "./table.ts";

const compiled = new Map<string, ElixirRegex>();

/** Runs the regex translator, and reports what it refuses. */
export function translating<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof RegexError ? new Fault("unsupported", error.message) : error;
  }
}

export function makeRegex(source: Term, flags: Term = ""): TermMap {
  if (isList(flags)) throw unsupported("a list of options for a regex");
  const regex = struct("Regex", { source: text(source), opts: text(flags) });
  regexOf(regex);
  return regex;
}

function regexOf(term: Term): ElixirRegex {
  const regex = asStruct(term, "Regex");
  if (!regex) throw expected("a regex", term);
  const [source, flags] = [text(regex.field("source")), text(regex.field("opts"))];
  return remember(compiled, `${flags}/${source}`, () => translating(() => compileRegex(source, flags)));
}

function scan(regex: Term, subject: Term, limit?: number): Match[] {
  const matches = translating(() => regexOf(regex).scan(text(subject), limit));
  spend(matches.length);
  return matches;
}

export function regexMatches(regex: Term, subject: Term): boolean {
  return scan(regex, subject, 1).length > 0;
}

function groupText(subject: string, group: Match[number]): string {
  return group ? subject.slice(group[0], group[1]) : "";
}

function namesOf(regex: Term): string[] {
  return [...regexOf(regex).groupNames.keys()].sort(compareText);
}

/** The groups that `capture:` or `on:` asks for. Unset groups at the end are left out. */
function chosenGroups(regex: Term, match: Match, choice: Term): Match {
  const named = (name: string): Match[number] => match[regexOf(regex).groupNames.get(name) ?? -1];
  if (isList(choice)) {
    return choice.map((key) =>
      typeof key === "bigint" ? match[Number(key)] : named(isAtom(key) ? nameOf(key) : text(key)),
    );
  }
  const all = match.slice(0, match.findLastIndex((group) => group !== undefined) + 1);
  const choices = {
    all,
    first: all.slice(0, 1),
    all_but_first: all.slice(1),
    all_names: namesOf(regex).map(named),
    none: [],
  };
  const groups = new Map(Object.entries(choices)).get(nameOf(choice));
  if (!groups) throw expected("a choice of groups", choice);
  return groups;
}

function captures(regex: Term, subject: Term, settings: Term, limit?: number): List[] {
  const { capture = atom("all"), return: form } = options(settings, "capture", "return");
  const whole = text(subject);
  const bytes = (part: string): bigint => BigInt(Buffer.byteLength(part));
  const show = (group: Match[number]): Term => {
    if (form !== atom("index")) return groupText(whole, group);
    return group ? tuple(bytes(whole.slice(0, group[0])), bytes(groupText(whole, group))) : tuple(-1n, 0n);
  };
  return scan(regex, subject, limit).map((match) => chosenGroups(regex, match, capture).map(show));
}

export function regexReplace(regex: Term, subject: Term, replacement: Term, settings: Term = []): string {
  const whole = text(subject);
  const isGlobal = options(settings, "global").global !== false;
  const expand = (match: Match): string => {
    const group = (number: number): string => groupText(whole, match[number]);
    if (replacement instanceof Fun) {
      return chardata(replacement.call(...Array.from({ length: replacement.arity }, (_, number) => group(number))));
    }
    return text(replacement).replace(/\\(?:\\|(\d+)|g\{(\d+)\})/g, (_, plain?: string, braced?: string) =>
      (plain ?? braced) ? group(Number(plain ?? braced)) : "\\",
    );
  };
  const pieces: string[] = [];
  let from = 0;
  for (const match of scan(regex, subject, isGlobal ? undefined : 1)) {
    const [start, end] = match[0] as [number, number];
    pieces.push(whole.slice(from, start), expand(match));
    from = end;
  }
  return joinTexts([...pieces, whole.slice(from)]);
}

export function partsLimit(parts: Term = atom("infinity")): number {
  return parts === atom("infinity") ? Infinity : amount(parts, 1);
}

export function regexSplit(regex: Term, subject: Term, settings: Term = []): List {
  const {
    parts,
    trim,
    on = atom("first"),
    include_captures,
  } = options(settings, "parts", "trim", "on", "include_captures");
  const [whole, trims] = [text(subject), isTruthy(trim)];
  const pieces: string[] = [];
  if (whole === "") return trims ? [] : [""];
  let [from, left] = [0, partsLimit(parts)];
  for (const group of scan(regex, subject).flatMap((match) => chosenGroups(regex, match, on))) {
    if (left === 1) break;
    if (!group || group[0] < from) continue;
    if (!trims || group[0] > from) {
      pieces.push(whole.slice(from, group[0]));
      left--;
    } else if (isTruthy(include_captures)) left--;
    if (isTruthy(include_captures)) pieces.push(groupText(whole, group));
    from = group[1];
  }
  return trims && from === whole.length ? pieces : [...pieces, whole.slice(from)];
}

export const REGEX: Table = {
  "compile/1,2": (source, flags?) => tuple(OK, makeRegex(source, flags)),
  "compile!/1,2": makeRegex,
  "escape/1": (subject) => text(subject).replace(/[.^$*+?()[\]{}|#\-\\\t\n\v\f\r ]/g, "\\$&"),
  "match?/2": regexMatches,
  "named_captures/2": (regex, subject) => {
    const [values] = captures(regex, subject, [tuple(atom("capture"), namesOf(regex))], 1);
    return values ? TermMap.of(namesOf(regex).map((name, at) => [name, list(values)[at] as Term])) : null;
  },
  "names/1": namesOf,
  "opts/1": (regex) => regexOf(regex).flags,
  "replace/3,4": regexReplace,
  "run/2,3": (regex, subject, settings = []) => captures(regex, subject, settings, 1)[0] ?? null,
  "scan/2,3": (regex, subject, settings = []) => captures(regex, subject, settings),
  "source/1": (regex) => regexOf(regex).source,
  "split/2,3": regexSplit,
};
