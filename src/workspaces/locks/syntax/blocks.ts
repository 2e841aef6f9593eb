/**
 * Reads the YAML that package managers write, and Yarn 1's own format, by indentation alone.
 * A full YAML parser takes longer for a large lock than all the rest of an ejection.
 */
import { remember } from "../../../support/collections.ts";
import type { Edit } from "../../../support/edits.ts";
import { lineEndOf } from "../../../support/text.ts";
import type { LockFile } from "../lock-file.ts";

/** A key with all that is indented under it, or an item of a list. */
export interface Block {
  readonly key: string;
  /** Where its first line starts. */
  readonly start: number;
  /** The key as it is written lies between these two. */
  readonly keyStart: number;
  readonly keyEnd: number;
  /** After the colon. */
  readonly valueStart: number;
  /** After its last line that is not blank. */
  end: number;
  children?: ReadonlyMap<string, Block>;
}

const KEYS = {
  yaml: /^("[^"\\]*(?:\\.[^"\\]*)*"|'[^']*(?:''[^']*)*'|[^"'{[].*?):(?=\s|$)/,
  yarn: /^(.*)(?=:\s*$):|^("[^"\\]*(?:\\.[^"\\]*)*"|[^\s"]+)(?= +\S)/,
};
const BEFORE_COMMENT = /^("[^"]*"|'[^']*'|[^"'].*?(?<!\s))\s+#/;
const LONGEST_KEY = 100_000;
const DEEPEST_INDENT = 200;
const SPACE = 32;
const BLANK = /[ \r\n]+|#.*/y;
/** For each indentation, finds the next line that has no more of it. */
const NEXT_KEYS = new Map<number, RegExp>();
const NONE: ReadonlyMap<string, Block> = new Map();

export class BlockText {
  readonly text: string;
  readonly lineEnd: string;
  readonly top: Block;

  constructor(
    readonly file: LockFile,
    private readonly dialect: keyof typeof KEYS,
    start = 0,
  ) {
    this.text = file.text;
    this.lineEnd = lineEndOf(file.text);
    this.top = { key: "", start, keyStart: start, keyEnd: start, valueStart: start, end: file.text.length };
  }

  childrenOf(parent: Block | undefined): ReadonlyMap<string, Block> {
    if (!parent) return NONE;
    parent.children ??= this.scan(parent);
    return parent.children;
  }

  find(parent: Block | undefined, key: string): Block | undefined {
    return this.childrenOf(parent).get(key);
  }

  /** A plain value. It is empty if the block is absent. */
  valueOf(block: Block | undefined): string {
    if (!block) return "";
    const written = this.text.slice(block.valueStart, block.end).trim();
    const bare = written.includes("#") ? (BEFORE_COMMENT.exec(written)?.[1] ?? written) : written;
    return this.unquote(bare.replace(/^[>|]-?\s+/, ""), block.valueStart);
  }

  unquote(written: string, offset: number): string {
    const quote = written[0];
    if (quote !== '"' && quote !== "'") return written;
    if (written.length < 2 || !written.endsWith(quote)) throw this.file.damaged("this quotation is not closed", offset);
    const inner = written.slice(1, -1);
    if (quote === "'") return inner.replaceAll("''", "'");
    try {
      return inner.includes("\\") ? JSON.parse(written) : inner;
    } catch {
      throw this.file.damaged("this text has an unknown escape", offset);
    }
  }

  /** Deletes the children that `stays` rejects, with the blank lines between them. */
  keepOnly(parent: Block | undefined, stays: (block: Block) => boolean): Edit[] {
    const edits: Edit[] = [];
    let [lastKept, firstGone, last]: (Block | undefined)[] = [];
    for (last of this.childrenOf(parent).values()) {
      if (!stays(last)) firstGone ??= last;
      else {
        if (firstGone) edits.push({ start: firstGone.start, end: last.start, text: "" });
        [lastKept, firstGone] = [last, undefined];
      }
    }
    if (!parent || !firstGone || !last) return edits;
    if (lastKept) return [...edits, { start: lastKept.end, end: last.end, text: "" }];
    if (parent === this.top) return [{ start: firstGone.start, end: last.end, text: "" }];
    const isList = this.text[firstGone.keyStart - 2] === "-";
    return [{ start: parent.valueStart, end: parent.end, text: (isList ? " []" : " {}") + this.lineEnd }];
  }

  /** As `keepOnly` for the children of each child that has a test. One that loses all of them goes too, as do `gone`. */
  keepOnlyInner(
    parent: Block | undefined,
    testOf: (outer: Block) => ((inner: Block) => boolean) | undefined,
    gone: readonly Block[] = [],
  ): Edit[] {
    const emptied = new Set(gone);
    const edits = [...this.childrenOf(parent).values()].flatMap((outer) => {
      const stays = testOf(outer);
      if (!stays) return [];
      const inner = [...this.childrenOf(outer).values()];
      if (inner.length === 0 || inner.some(stays)) return this.keepOnly(outer, stays);
      emptied.add(outer);
      return [];
    });
    return [...edits, ...this.keepOnly(parent, (outer) => !emptied.has(outer))];
  }

  private scan(parent: Block): ReadonlyMap<string, Block> {
    const { text } = this;
    BLANK.lastIndex = parent.valueStart;
    let first = parent.valueStart;
    while (BLANK.test(text)) first = BLANK.lastIndex;
    if (first >= parent.end || text.startsWith("{}", first) || text.startsWith("[]", first)) return NONE;
    const lineStart = first === 0 ? 0 : text.lastIndexOf("\n", first - 1) + 1;
    const indent = first - lineStart;
    if (indent > DEEPEST_INDENT) throw this.file.damaged("expected a key on a line of its own here", first);
    const nextKey = remember(NEXT_KEYS, indent, () => new RegExp(`\\n {0,${indent}}[^ \\r\\n#]`, "g"));

    const blocks = new Map<string, Block>();
    // After the colon of a long key, the first child stands on the same line.
    for (let start = Math.max(lineStart, parent.valueStart); ; ) {
      const block = this.readLine(start, first, text.indexOf("\n", first) + 1 || text.length);
      if (blocks.has(block.key)) throw this.file.damaged(`${block.key} is in the lock twice`, first);
      blocks.set(block.key, block);
      nextKey.lastIndex = Math.max(block.end - 1, block.valueStart);
      first = nextKey.test(text) ? nextKey.lastIndex - 1 : text.length;
      let last = Math.min(first, parent.end) - 1;
      while (text.charCodeAt(last) <= SPACE) last--;
      block.end = text.indexOf("\n", last) + 1 || text.length;
      if (first >= parent.end) return blocks;
      start = text.lastIndexOf("\n", first) + 1;
      if (first - start !== indent) throw this.file.damaged("this line is indented wrongly", first);
    }
  }

  private readLine(start: number, first: number, end: number): Block {
    const line = this.text.slice(first, Math.min(end, first + LONGEST_KEY));
    if (line.startsWith("- ") || line.startsWith("? ")) {
      // YAML writes a key of more than 1,024 characters as `? key`, with its colon on the next line.
      const colon = line[0] === "?" ? /^ *:/.exec(this.text.slice(end, end + LONGEST_KEY))?.[0] : "";
      if (colon === undefined) throw this.file.damaged("this key has no value", first);
      const written = line.slice(2).trimEnd();
      const [keyStart, keyEnd] = [first + 2, first + 2 + written.length];
      return { key: this.unquote(written, first), start, keyStart, keyEnd, valueStart: end + colon.length, end };
    }
    const match = line[0] === "\t" ? null : KEYS[this.dialect].exec(line);
    const written = match?.[1] ?? match?.[2];
    if (!match || !written) throw this.file.damaged("expected a key and its value here", first);
    // Yarn 1 quotes each descriptor of a header by itself.
    const isHeader = this.dialect === "yarn" && start === first;
    const key = isHeader ? written : this.unquote(written, first);
    return { key, start, keyStart: first, keyEnd: first + written.length, valueStart: first + match[0].length, end };
  }
}
