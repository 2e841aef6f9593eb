import type { Edit } from "../../support/edits.ts";
import { hasWholeFences, type Sequence, startsLine, type Token } from "./sequence.ts";

const BLANK_LINE = /\n\s*\n/;

/** The edits that take out the items that begin at `starts`, with their separators and attached comments. */
export function cutItems(
  text: string,
  sequence: Sequence,
  starts: ReadonlySet<number>,
  takesCommentsBelow = false,
): Edit[] {
  const { tokens } = sequence;
  const gone = new Set(tokens.filter((token) => token.kind === "item" && starts.has(token.start)));
  if (gone.size === 0) return [];
  const isCut = (token: Token): boolean => gone.has(token);
  const hasComments = tokens.some(isComment);
  const attached = separatorsToCut(sequence, isCut).concat(
    hasComments ? commentsToCut(tokens, isCut, takesCommentsBelow && sequence.kind === "list") : [],
  );
  for (const token of attached) gone.add(token);
  const emptied =
    hasComments &&
    sequence.kind === "list" &&
    emptyAroundFences(
      text,
      tokens.filter((token) => !isCut(token)),
    );
  return emptied || closeGaps(sequence, gone);
}

function separatorsToCut({ kind, tokens }: Sequence, isCut: (token: Token) => boolean): Token[] {
  const code = tokens.filter((token) => token.kind === "item" || token.kind === "separator");
  const separators = code.filter((token, index) => token.kind === "separator" && isCut(code[index - 1] ?? token));
  const last = code[code.findLastIndex((token) => token.kind === "item" && !isCut(token)) + 1];
  if (last?.kind !== "separator") return separators;
  const final = code.at(-1) as Token;
  const endsInComma = final.kind === "separator";
  // Mix ends every entry of a lock file with a comma, and a slot may add an item where one could follow before.
  const isNeeded =
    (kind === "map" && endsInComma) ||
    tokens.some(({ kind, start }) => kind === "slot" && start > last.start && (endsInComma || start < final.start));
  return isNeeded ? separators : [...separators, last];
}

/** Comments on an item's line and directly above it. Where items share a line, they go with the last to leave. */
function commentsToCut(tokens: readonly Token[], isCut: (token: Token) => boolean, takesBelow: boolean): Token[] {
  const cut: Token[] = [];
  let isBelowCut = false;
  let above: Token[] = [];
  for (const line of linesOf(tokens)) {
    const first = line[0] as Token;
    if (BLANK_LINE.test(first.gap)) [above, isBelowCut] = [[], false];
    if (first.kind === "comment") {
      (takesBelow && isBelowCut ? cut : above).push(first);
      continue;
    }
    const items = line.filter((token) => token.kind === "item");
    isBelowCut = items.length > 0 && items.every(isCut);
    if (isBelowCut) cut.push(...above, ...line.filter(({ kind }) => kind === "comment"));
    above = [];
  }
  return cut;
}

function linesOf(tokens: readonly Token[]): Token[][] {
  const lines: Token[][] = [];
  for (const token of tokens) {
    if (token.kind === "open" || startsLine(token)) lines.push([token]);
    else lines.at(-1)?.push(token);
  }
  return lines;
}

/** `mix format` wants `[]`, which the removal of fence lines would not leave. So they move above the list. */
function emptyAroundFences(text: string, left: readonly Token[]): Edit[] | undefined {
  const [open, close, inner] = [left[0] as Token, left.at(-1) as Token, left.slice(1, -1)];
  if (inner.length === 0 || !inner.every((token) => token.kind === "fence" && startsLine(token))) return undefined;
  const lineStart = text.lastIndexOf("\n", open.start) + 1;
  const lead = text.slice(lineStart, open.start);
  // After a quote or a bracket, the line may have begun inside a string or another list.
  if (/["'\]]/.test(lead)) return undefined;
  const indent = lead.slice(0, lead.length - lead.trimStart().length);
  const fences = inner.map(({ start, end, gap }) => indent + text.slice(start, end) + lineEndIn(gap)).join("");
  return hasWholeFences(fences) ? [{ start: lineStart, end: close.start, text: `${fences}${lead}[` }] : undefined;
}

function closeGaps(sequence: Sequence, gone: ReadonlySet<Token>): Edit[] {
  const edits: Edit[] = [];
  const spacesItems = sequence.kind === "block" || hasSpacedItems(sequence.tokens);
  let before = sequence.tokens[0] as Token;
  let gaps: string[] = [];
  for (const token of sequence.tokens.slice(1)) {
    gaps.push(token.gap);
    if (gone.has(token)) continue;
    if (gaps.length > 1) {
      const isEmptied = sequence.kind !== "block" && before.kind === "open" && token.kind === "close";
      const text = isEmptied ? "" : mergeGaps(before, gaps, token, spacesItems);
      edits.push({ start: before.end, end: token.start, text });
    }
    [before, gaps] = [token, []];
  }
  return edits;
}

/** `mix format` allows a blank line in a list only beside a comment. A list that has others keeps its style. */
function hasSpacedItems(tokens: readonly Token[]): boolean {
  return tokens.some(
    ({ kind, gap }, index) => kind === "item" && tokens[index - 1]?.kind === "separator" && BLANK_LINE.test(gap),
  );
}

/** The one gap that stands for all those between two tokens that have become neighbours. */
function mergeGaps(before: Token, gaps: readonly string[], after: Token, spacesItems: boolean): string {
  const lastBreak = gaps.findLast((gap) => gap.includes("\n"));
  const hasComment = isComment(before) || isComment(after);
  const atEdge = before.kind === "open" || after.kind === "close";
  const edgeGap = before.kind === "open" && !isComment(after) ? (gaps[0] as string) : after.gap;
  if (lastBreak === undefined || (atEdge && !hasComment && !edgeGap.includes("\n"))) return edgeGap;
  const keepsBlank = !atEdge && (hasComment || spacesItems) && gaps.some((gap) => BLANK_LINE.test(gap));
  return lineEndIn(lastBreak).repeat(keepsBlank ? 2 : 1) + lastBreak.slice(lastBreak.lastIndexOf("\n") + 1);
}

function isComment({ kind }: Token): boolean {
  return kind === "comment" || kind === "fence" || kind === "slot";
}

function lineEndIn(gap: string): string {
  return gap.includes("\r\n") ? "\r\n" : "\n";
}
