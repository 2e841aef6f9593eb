import { Parser } from "commonmark";
import { splitLines } from "../../support/lines.ts";

const MARKDOWN = /\.(?:md|markdown|mdown|mdwn|mkdn?|mkdown|livemd|ronn|workbook|scd|mdx)$/i;
const CLOSING_LINE = /^[\s>]*(?:`{3,}|~{3,})\s*$/;

/** The indices of the lines in a Markdown file's code blocks, where a fence is only shown. */
export function shownLines(paths: readonly string[], text: string): ReadonlySet<number> {
  const shown = new Set<number>();
  const path = paths.find((candidate) => MARKDOWN.test(candidate));
  if (path === undefined) return shown;
  const lines = splitLines(text);
  const walker = new Parser().parse(text).walker();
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
