import type { Dialect } from "./pattern.ts";

/** A position in a pattern's source, which it holds in the pattern's alphabet. */
export class Cursor {
  /** Whether a CR or LF was written out, which changes where PCRE tries a match. */
  namesLineEnd = false;
  private readonly source: string;
  private offset = 0;

  constructor(
    source: string,
    readonly dialect: Dialect,
  ) {
    this.source = dialect.alphabet === "byte" ? Buffer.from(source).toString("latin1") : source;
  }

  get isAtEnd(): boolean {
    return this.offset >= this.source.length;
  }

  sees(text: string): boolean {
    return this.source.startsWith(text, this.offset);
  }

  skip(text: string): boolean {
    const isThere = this.sees(text);
    if (isThere) this.offset += text.length;
    return isThere;
  }

  /** `sticky` needs the `y` flag. */
  peek(sticky: RegExp): RegExpExecArray | undefined {
    sticky.lastIndex = this.offset;
    return sticky.exec(this.source) ?? undefined;
  }

  take(sticky: RegExp): RegExpExecArray | undefined {
    const match = this.peek(sticky);
    this.offset += match?.[0].length ?? 0;
    return match;
  }

  next(): number {
    const isWide = this.dialect.alphabet === "code point";
    const code = isWide ? (this.source.codePointAt(this.offset) as number) : this.source.charCodeAt(this.offset);
    this.offset += code > 0xffff ? 2 : 1;
    return code;
  }

  /** The characters up to `\E` or the end, once `\Q` has been read. */
  quoted(): number[] {
    const codes: number[] = [];
    while (!this.isAtEnd && !this.skip("\\E")) codes.push(this.next());
    return codes;
  }

  /** Notes a character that the pattern names. */
  literal(code: number): number {
    this.namesLineEnd ||= code === 0x0a || code === 0x0d;
    return code;
  }
}
