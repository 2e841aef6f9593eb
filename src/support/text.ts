import { isUtf8 } from "node:buffer";
import { configError, locate } from "./problem.ts";

/** `bytes` is any legacy code page: one character for each byte, so that it is written back unchanged. */
export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "bytes";

export interface DecodedText {
  /** Without the byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly hasByteOrderMark: boolean;
}

const BYTE_ORDER_MARK = "\uFEFF";
const WIDE_CHARACTERS_SAMPLED = 16;
const WHITE_SPACE = new Set(Buffer.from("\t\n\r"));

/** Reads bytes as text in a way that `encodeText` reverses exactly. Binary data gives nothing. */
export function decodeText(bytes: Buffer): DecodedText | undefined {
  const encoding = detectEncoding(bytes);
  const text = decodeAs(bytes, encoding);
  if (text.includes("\0")) return undefined;
  const hasByteOrderMark = text.startsWith(BYTE_ORDER_MARK);
  return { text: hasByteOrderMark ? text.slice(1) : text, encoding, hasByteOrderMark };
}

export function encodeText({ text, encoding, hasByteOrderMark }: DecodedText): Buffer {
  const marked = hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
  if (encoding === "utf-8") return Buffer.from(marked);
  if (encoding === "bytes") return Buffer.from(marked, "latin1");
  const bytes = Buffer.from(marked, "utf16le");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}

/** The text of a file whose meaning we must know, so that its code page cannot be left open. */
export function decodeUnicode(path: string, bytes: Buffer): string {
  const decoded = decodeText(bytes);
  const hint = "save the file as UTF-8.";
  if (!decoded) {
    throw configError("the file is binary, or in an encoding such as UTF-32", { location: { path }, hint });
  }
  if (decoded.encoding !== "bytes") return decoded.text;
  const lossy = bytes.toString();
  const location = locate(path, lossy, lossy.indexOf("\uFFFD"));
  throw configError("this character is not UTF-8, and the file does not name its encoding", { location, hint });
}

function detectEncoding(bytes: Buffer): Encoding {
  if (bytes.length % 2 === 0) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
    if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
    if (startsWithWideAscii(bytes, 0)) return "utf-16le";
    if (startsWithWideAscii(bytes, 1)) return "utf-16be";
  }
  return isUtf8(bytes) ? "utf-8" : "bytes";
}

/** UTF-16 without a mark shows in its first characters: Latin ones, each beside a zero byte. */
function startsWithWideAscii(bytes: Buffer, firstLetter: 0 | 1): boolean {
  const end = Math.min(bytes.length, 2 * WIDE_CHARACTERS_SAMPLED);
  for (let at = 0; at < end; at += 2) {
    const code = bytes[at + firstLetter] ?? 0;
    if (bytes[at + 1 - firstLetter] !== 0 || (code < 0x20 && !WHITE_SPACE.has(code))) return false;
  }
  return end > 0;
}

function decodeAs(bytes: Buffer, encoding: Encoding): string {
  if (encoding === "utf-8") return bytes.toString();
  if (encoding === "bytes") return bytes.toString("latin1");
  return (encoding === "utf-16be" ? Buffer.from(bytes).swap16() : bytes).toString("utf16le");
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}

/** `1 file`, `2 files`. */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** `a, b and 3 more`. */
export function firstFew(items: readonly string[], most: number): string {
  const more = items.length - most;
  return items.slice(0, most).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

/** The line end that a text uses first. */
export function lineEndOf(text: string): "\n" | "\r\n" {
  return text[text.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
}

/** For a syntax error in a language that takes a carriage return only before a line feed. */
export function loneReturnHint(text: string): string | undefined {
  return /\r(?!\n)/.test(text)
    ? "the file has carriage returns with no line feed after them. Save it with LF or CRLF line ends."
    : undefined;
}
