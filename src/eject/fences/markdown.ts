import { type Node, Parser } from "commonmark";
import { LIMITS, matchBeyond, tooMany, withinTimeLimit } from "../../support/limits.ts";
import { splitLines } from "../../support/lines.ts";

const MARKDOWN = /\.(?:md|markdown|mdown|mdwn|mkdn?|mkdown|livemd|ronn|workbook|scd|mdx)$/i;
const CLOSING_LINE = /^[\s>]*(?:`{3,}|~{3,})\s*$/;
/** Each may start a block: a line, a quote or an item of a list. */
const BLOCK_START = /\r\n?|\n|>|[-+*.)][ \t]/g;
/** The parser is slow on deep nesting, which a shorter text cannot have enough of. */
const LONGEST_UNWATCHED = 20_000;
const WAY_OUT =
  "it is read to tell fences from examples. Split it or flatten its lists and quotes, or copy it with cp.";

/** The indices of the lines in a Markdown file's code blocks, where a fence is only shown. */
export function shownLines(paths: readonly string[], text: string): ReadonlySet<number> {
  const shown = new Set<number>();
  const path = paths.find((candidate) => MARKDOWN.test(candidate));
  if (path === undefined) return shown;
  const lines = splitLines(text);
  const walker = parseBlocks(path, text).walker();
  for (let step = walker.next(); step; step = walker.next()) {
    if (step.node.type !== "code_block") continue;
    const [[first], [last]] = step.node.sourcepos;
    const isIndented = step.node.info === null;
    // MDX has no indented code. A block that is never closed is a slip, and would switch off all fences below it.
    const isCode = isIndented ? !/x$/i.test(path) : last > first && CLOSING_LINE.test(lines[last - 1] ?? "");
    for (let index = first - 1; isCode && index < last; index++) shown.add(index);
  }
  return shown;
}

function parseBlocks(path: string, text: string): Node {
  if (matchBeyond(LIMITS.tokens, BLOCK_START, text) !== undefined)
    throw tooMany("lines, quotes and items of lists", LIMITS.tokens, { path }, WAY_OUT);
  // Emphasis and links have no bearing on where code blocks are, and they are most of the work.
  const parse = (): Node => Object.assign(new Parser(), { processInlines: () => {} }).parse(text);
  return text.length > LONGEST_UNWATCHED ? withinTimeLimit("reading the Markdown", { path }, parse, WAY_OUT) : parse();
}
