/** Finds what a person would read as a fence, in any comment and any spelling. It needs no knowledge of the file. */
import { MAY_HOLD_MARKER, type Marker, readLoosely, spellMarker } from "./markers.ts";

export interface Sighting {
  /** The line's index. */
  readonly index: number;
  /** Absent for a pair such as `uniform:desk` and `/uniform:desk`, whose meaning cannot be told. */
  readonly marker?: Marker;
  readonly isExact: boolean;
  /** For an opening line: the one that closes it. */
  readonly closedAt?: number;
}

interface Candidate extends Sighting {
  /** The same for the two ends of a fence. */
  readonly key: string;
  readonly closes: boolean;
  /** It is a comment of its own, and so counts without a partner. */
  readonly isComment: boolean;
  /** A comment opens before it and closes after it, though quotes may stand around that. */
  readonly isWrapped: boolean;
  /** What follows is the `\n` of a text inside a string, as in a source map. */
  readonly endsInnerLine: boolean;
}

const CONTEXT = 200;
const START =
  /(?:[/\\] ?)?(?<![a-z])(?:uniform(?:[-_]eject)?|unif[a-z]{2,4}|[a-z]{5,9}(?=\s{0,4}:\s{0,4}(?:lib|mix|app|slot|remove)\b))/gi;
/** Only punctuation, or a word or a quote that starts a comment in some language. */
const COMMENT_LINE = /^\s*(?:[^\w"'`]*|['"]\s+|@?(?:rem|dnl|comment)\s+)$/i;
const COMMENT_AFTER_CODE = /(?:#|\/\/|\/\*+|--|[;%]|\(\*|\{-|\{\{!|\bcomment\s*-?%\})\s*$/;
const COMMENT_END = /^\s*(?:\*+[/)]|-*->|-*%[>}]|[#-]\}|-*\}\}|\{%)/;
/** Words that people put before the two ends of a block. */
const END_WORD = /\b(?:begin|start|stop|end|(?:end)?region)[: ]+$/i;
const ESCAPED_LINE_END = /\\[nr]/g;

/** In order. A closing line is listed only if nothing opens it. `shown` lines are passed over. */
export function sightingsIn(lines: readonly string[], shown: ReadonlySet<number> = new Set()): Sighting[] {
  const sightings: Sighting[] = [];
  const open = new Map<string, Candidate[]>();
  for (const [index, line] of lines.entries()) {
    if (shown.has(index) || !MAY_HOLD_MARKER.test(line)) continue;
    for (const candidate of candidatesIn(line, index)) {
      const waiting = open.get(candidate.key) ?? [];
      open.set(candidate.key, waiting);
      if (!candidate.closes) {
        waiting.push(candidate);
        continue;
      }
      const opener = waiting.pop();
      if (opener && isFence(opener, candidate)) sightings.push({ ...opener, closedAt: index });
      else if (candidate.isComment && candidate.marker) sightings.push(candidate);
    }
  }
  const unclosed = [...open.values()].flat().filter(({ isComment, marker }) => isComment && marker);
  return [...sightings, ...unclosed].sort((a, b) => a.index - b.index);
}

/** Outside comments, as in JSON's `"//": "uniform:remove"`, it takes both ends and something between them. */
function isFence(opener: Candidate, closer: Candidate): boolean {
  const isInOneLine = opener.isWrapped && closer.isWrapped && opener.index === closer.index;
  return opener.isComment || closer.isComment || opener.endsInnerLine || isInOneLine || closer.index > opener.index + 1;
}

function candidatesIn(line: string, index: number): Candidate[] {
  return [...line.matchAll(START)].flatMap(({ index: found, 0: start }): Candidate[] => {
    // The second slash of `//uniform:remove` belongs to the comment.
    const at =
      start.startsWith("/") && /(?:^|[^/])\/$/.test(line.slice(Math.max(0, found - 2), found)) ? found + 1 : found;
    const [lead, words] = [line.slice(Math.max(0, at - CONTEXT), at), line.slice(at, at + CONTEXT).trimStart()];
    const reading = readLoosely(words.split(ESCAPED_LINE_END, 1)[0] as string) ?? readLoosely(untilCommentEnd(words));
    if (!reading || isInlineCode(lead, words)) return [];
    const { marker } = reading;
    const rest = words.slice(words.search(/[^\w\s@:：./\\-]|\\[nr]|\s*--?>|$/));
    const isLast = !/\w/.test(reading.rest);
    const isQuoted = isInside('"', lead, words) || isInside("'", lead, words);
    const startsComment = COMMENT_LINE.test(lead) && at <= CONTEXT && (isLast || /\S/.test(lead));
    const isWrapped = COMMENT_AFTER_CODE.test(lead) && COMMENT_END.test(rest);
    const endsComment = isLast && COMMENT_AFTER_CODE.test(lead.replace(END_WORD, ""));
    const isComment = !isQuoted && (startsComment || endsComment || isWrapped);
    if (!isComment && !isLast && !isWrapped) return [];
    const closes = /^[/\\]/.test(words);
    const key = marker ? spellMarker(marker).toLowerCase() : (/[\w:]+/.exec(words)?.[0] ?? "");
    const isExact = marker !== undefined && words.startsWith(`${closes ? "/" : ""}${spellMarker(marker)}`);
    return [{ index, marker, isExact, key, closes, isComment, isWrapped, endsInnerLine: rest.startsWith("\\") }];
  });
}

function untilCommentEnd(words: string): string {
  return words.slice(0, words.search(/\*+[/)]|-->|%[>}]|$/));
}

/** Inline code may open with several backticks. */
function isInlineCode(lead: string, tail: string): boolean {
  return isInside("`", lead.replace(/`+/g, "`"), tail);
}

function isInside(quote: string, lead: string, tail: string): boolean {
  return lead.split(quote).length % 2 === 0 && tail.includes(quote);
}
