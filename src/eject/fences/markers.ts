/** Tells fence and slot lines from other lines, and from those that only nearly are one. */
import type { BaseProject, ResolvedApp } from "../../project/base-project.ts";
import type { CommentSyntax } from "../../project/model.ts";
import { remember } from "../../support/collections.ts";
import { nearest } from "../../support/suggest.ts";

const NAMED_KINDS = ["lib", "mix", "app", "slot"] as const;
/** `deps` is the pair that older projects put around their list of deps. */
const BARE_KINDS = ["remove", "deps"] as const;

export interface Marker {
  readonly kind: (typeof NAMED_KINDS)[number] | (typeof BARE_KINDS)[number];
  /** Empty for `remove` and `deps`. */
  readonly name: string;
  readonly closes: boolean;
}

/** A line that is a marker, or was surely meant as one. */
export interface Reading {
  /** Absent if not even a guess can be made. */
  readonly marker?: Marker;
  readonly fault?: "misspelt" | "not-alone";
  /** What follows the marker on its line. */
  readonly rest: string;
}

/** Quick, and true for every text that holds a marker or a misspelt one. */
export const MAY_HOLD_MARKER =
  /unif[a-z]{2,4}(?:[\s\u200b]*[:：;]|(?<=[/\\] ?uniform)[\W_])|:(?:lib|mix|app|slot|remove)\b(?<=\w:[a-z]+)/i;

const NAME = String.raw`[\w@][\w@./-]*?`;
const MARKER = `(/?)uniform:(?:(${NAMED_KINDS.join("|")}):(${NAME})|(${BARE_KINDS.join("|")}))`;

interface Patterns {
  readonly exact: RegExp;
  readonly comment: RegExp;
  readonly afterCode: RegExp;
}

const patternCache = new Map<string, Patterns>();

function patternsOf({ prefix, suffix }: CommentSyntax): Patterns {
  return remember(patternCache, `${prefix}\0${suffix}`, () => {
    const end = suffix ? String.raw`\s*(?:${suffix})` : String.raw`(?!\S)`;
    return {
      exact: new RegExp(String.raw`^\s*(?:${prefix})\s*${MARKER}${end}(.*)$`, "s"),
      comment: new RegExp(String.raw`^\s*(?:${prefix})(.*)$`, "s"),
      afterCode: new RegExp(String.raw`(?:${prefix})[ \t]{0,8}${MARKER}${end}\s*$`),
    };
  });
}

export function readMarker(line: string, syntaxes: readonly CommentSyntax[]): Reading | undefined {
  const patterns = syntaxes.map(patternsOf);
  for (const { exact } of patterns) {
    const match = exact.exec(line);
    if (!match) continue;
    const [marker, rest = ""] = [markerOf(match), match[5]];
    return rest.trim() === "" ? { marker, rest: "" } : { marker, rest, fault: "not-alone" };
  }
  for (const { comment } of patterns) {
    // More of the comment's own characters may come first, as in `## uniform:remove`.
    const words = comment.exec(line)?.[1]?.replace(/^[#/*;%!-]*?(?=\s|[/\\]?\s?[a-z])\s*/i, "");
    const misspelt = words === undefined ? undefined : readLoosely(words);
    if (misspelt) return { ...misspelt, fault: "misspelt" };
  }
  for (const { afterCode } of patterns) {
    const match = afterCode.exec(line);
    if (match) return { marker: markerOf(match), rest: "", fault: "not-alone" };
  }
  return undefined;
}

function markerOf([, slash, namedKind, name = "", bareKind]: RegExpExecArray): Marker {
  return { kind: (namedKind ?? bareKind) as Marker["kind"], name, closes: slash === "/" };
}

/** Reads the marker that `words` start with, however it is spelt. */
export function readLoosely(words: string): Reading | undefined {
  const parts = /^([/\\]?)\s?([a-z]+(?:[-_]eject)?)([\s\u200b:：;._-]+)([a-z]*)(.*)$/is.exec(words.slice(0, 500));
  const [, slash = "", word = "", gap = "", written = "", tail = ""] = parts ?? [];
  // `deps` hides nothing, so a guess at it could let a block through.
  const kind = (written === "deps" ? written : nearest(written, [...NAMED_KINDS, "remove"])) as
    | Marker["kind"]
    | undefined;
  const needsName = NAMED_KINDS.some((known) => known === kind);
  const named = needsName ? /^[\s\u200b:：;._-]+([\w@](?:[\w@./-]*[\w@])?)/.exec(tail) : null;
  const rest = tail.slice(named?.[0].length);
  const isExactStart = word === "uniform" && gap === ":" && written !== "";
  // `# Uniform: remove this later` and `# uniform app layout` are prose. No prose starts with a slash.
  const isPunctuated = slash !== "" || (/[:：]|^;$/.test(gap) && (!needsName || /^\s*[:：;]/.test(tail)));
  const hasMarkerShape = kind !== undefined && isPunctuated && (needsName ? named !== null : !/\w/.test(tail));
  // People also go by this tool's name, or by half of it.
  const isOurWord = (word === "eject" && gap === ":") || nearest(word.replace(/[-_]eject$/i, ""), ["uniform"]);
  if (!isExactStart && !(hasMarkerShape && isOurWord)) return undefined;
  return { marker: kind && { kind, name: needsName ? (named?.[1] ?? "NAME") : "", closes: slash !== "" }, rest };
}

/** Without the slash of a closing one. */
export function spellMarker({ kind, name }: Marker): string {
  return name === "" ? `uniform:${kind}` : `uniform:${kind}:${name}`;
}

/** Whether the marker is one of a fence whose block the app does not get. */
export function hidesFrom({ layout }: BaseProject, app: ResolvedApp, { kind, name }: Marker): boolean {
  if (kind === "mix") return !app.deps.mix.has(name);
  const meant = layout.aliases.get(name) ?? name;
  if (kind === "lib") return !app.deps.lib.has(meant);
  return kind === "remove" || (kind === "app" && meant !== app.id);
}

export function spellingHint(marker: Marker | undefined): string {
  const forms = "uniform:lib:NAME, uniform:mix:NAME, uniform:app:NAME and uniform:remove";
  if (!marker) return `the fences are ${forms}.`;
  return `did you mean "${marker.closes ? "/" : ""}${spellMarker(marker)}"? The fences are ${forms}.`;
}
