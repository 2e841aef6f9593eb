/** The text of strings, charlists and sigils, which tree-sitter leaves as it was written. */
import type { Branch } from "./tree.ts";

/** Text, or an interpolation. */
export type Piece = string | Branch;

const ESCAPES: Readonly<Record<string, string>> = {
  0: "\0",
  a: "\x07",
  b: "\b",
  d: "\x7f",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  s: " ",
  t: "\t",
  v: "\v",
  "\n": "",
  "\r\n": "",
};

/** The pieces between the delimiters, less a heredoc's indentation. Only an escaped delimiter is unescaped. */
export function piecesOf({ type, children }: Branch, code: string): Piece[] {
  const inner = type === "sigil" ? children.slice(2).filter((child) => child.type !== "sigil_modifiers") : children;
  const [open, ...rest] = inner.filter((child) => child.type !== ":") as [Branch, ...Branch[]];
  const close = rest.at(-1) as Branch;
  const pieces: Piece[] = [];
  let from = open.end;
  for (const child of [...rest.filter((child) => child.type === "interpolation"), close]) {
    const raw = code.slice(from, child.start);
    pieces.push(raw.replace(/\\("""|'''|.)/gs, (pair, next) => (next === close.type ? next : pair)));
    if (child !== close) pieces.push(child);
    from = child.end;
  }
  return open.type.length === 3 ? dedent(pieces) : pieces;
}

function dedent(pieces: readonly Piece[]): Piece[] {
  const last = pieces.at(-1) as string;
  const indentation = new RegExp(`\\n[ \\t]{0,${last.length - last.lastIndexOf("\n") - 1}}`, "g");
  return pieces.map((piece, index) => {
    if (typeof piece !== "string") return piece;
    const text = piece.replace(indentation, "\n");
    return index === 0 ? text.slice(text.indexOf("\n") + 1) : text;
  });
}

/** In `~r`, these escapes are resolved before the regex sees them. */
export function unescapeRegex(raw: string): string {
  return raw.replace(/\\(.)/gs, (pair, next) => ("afnrtv\n".includes(next) ? (ESCAPES[next] as string) : pair));
}

/** Gives nothing if the escapes do not spell UTF-8. */
export function unescapeText(raw: string): string | undefined {
  let isValid = true;
  const pattern = /((?:\\x[\da-fA-F]{1,2})+)|\\[ux]\{([\da-fA-F]+)\}|\\u([\da-fA-F]{4})|\\(\r\n|.)/gsu;
  const text = raw.replace(pattern, (_, bytes?: string, braced?: string, plain?: string, other?: string) => {
    if (other !== undefined) return ESCAPES[other] ?? other;
    if (bytes !== undefined) {
      const buffer = Buffer.from(
        bytes
          .split("\\x")
          .slice(1)
          .map((hex) => Number.parseInt(hex, 16)),
      );
      isValid &&= Buffer.from(buffer.toString()).equals(buffer);
      return buffer.toString();
    }
    const point = Number.parseInt(braced ?? plain ?? "", 16);
    isValid &&= isCodePoint(point);
    return isValid ? String.fromCodePoint(point) : "";
  });
  return isValid ? text : undefined;
}

export function isCodePoint(point: number): boolean {
  return point >= 0 && point <= 0x10ffff && (point < 0xd800 || point > 0xdfff);
}
