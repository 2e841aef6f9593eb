/** Lays out the job summary within GitHub's size limit, past which GitHub shows none of it. */
import { codeBlock } from "../github/markdown.ts";
import { MEGABYTE } from "../support/limits.ts";
import { redact } from "../support/secrets.ts";
import { count } from "../support/text.ts";

/** Plain text behind a title that opens it. It is cut short if need be. */
export interface Fold {
  readonly title: string;
  readonly content: string;
  readonly language?: string;
}

/** A string is Markdown, and is shown whole or not at all. */
export type Block = string | Fold;

const OVERFLOW = "Some of this summary did not fit. The step's log and outputs name every app.\n";

/** Markdown has the first claim on the room. Folds share the rest evenly, and a short one leaves more to the others. */
export function renderSummary(blocks: readonly Block[], limit = MEGABYTE): string {
  let room = limit - OVERFLOW.length;
  let foldsLeft = blocks.filter((block) => typeof block !== "string").length;
  const weight = (block: Block): number => (typeof block === "string" ? -1 : Buffer.byteLength(block.content));
  const parts = blocks.map(() => "");
  for (const [index, block] of [...blocks.entries()].sort(([, a], [, b]) => weight(a) - weight(b))) {
    const part = typeof block === "string" ? `${redact(block)}\n\n` : fitFold(block, Math.floor(room / foldsLeft--));
    if (Buffer.byteLength(part) > room) continue;
    parts[index] = part;
    room -= Buffer.byteLength(part);
  }
  return parts.join("") + (parts.includes("") ? OVERFLOW : "");
}

function fitFold({ title, content, language }: Fold, share: number): string {
  const heading = redact(title).replace(/[&<>\p{Cc}]/gu, (character) => `&#${character.charCodeAt(0)};`);
  const bytes = Buffer.from(redact(content));
  for (let allowed = share; ; ) {
    const end = allowed >= bytes.length ? bytes.length : bytes.subarray(0, Math.max(0, allowed)).lastIndexOf("\n") + 1;
    const shown = end > 0 ? `${codeBlock(bytes.toString("utf8", 0, end), language)}\n\n` : "";
    const rest = end < bytes.length ? `${count(linesIn(bytes.subarray(end)), "more line")} did not fit.\n\n` : "";
    const fold = `<details><summary>${heading}</summary>\n\n${shown}${rest}</details>\n\n`;
    const excess = Buffer.byteLength(fold) - share;
    if (excess <= 0 || end === 0) return fold;
    allowed = end - excess;
  }
}

function linesIn(bytes: Buffer): number {
  let lines = 1;
  for (let at = bytes.indexOf(10); at !== -1 && at < bytes.length - 1; at = bytes.indexOf(10, at + 1)) lines++;
  return lines;
}
