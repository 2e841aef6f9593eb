/** `<<...>>`, for segments of whole bytes that add up to UTF-8. */
import { isUtf8 } from "node:buffer";
import { type Ast, localCall, operation } from "../syntax/ast.ts";
import { amount, integer, text } from "./expect.ts";
import { raised, unsupported } from "./fault.ts";
import { character, joinTexts } from "./protocols.ts";
import type { Scope } from "./scope.ts";
import type { Term } from "./term.ts";

interface Segment {
  readonly value: Ast;
  readonly type: "binary" | "utf8" | "byte";
  /** In bytes. */
  readonly size?: Ast;
}

export function decodeBytes(bytes: Buffer): string {
  if (!isUtf8(bytes)) throw unsupported("a binary that is not UTF-8");
  return bytes.toString();
}

export function buildBitstring(items: readonly Ast[], scope: Scope): string {
  const parts = items.map(segmentOf).map(({ value, type, size }) => {
    const term = scope.evaluate(value);
    if (type === "byte") return Buffer.from([Number(BigInt.asUintN(8, integer(term)))]);
    const bytes = Buffer.from(type === "utf8" ? character(term) : text(term));
    const length = size ? amount(scope.evaluate(size)) : bytes.length;
    if (length > bytes.length) throw raised(`the string is shorter than ${length} bytes`);
    return bytes.subarray(0, length);
  });
  return decodeBytes(Buffer.from(joinTexts(parts.map((part) => part.toString("latin1"))), "latin1"));
}

export function matchBitstring(
  items: readonly Ast[],
  subject: string,
  scope: Scope,
  matches: (pattern: Ast, value: Term) => boolean,
): boolean {
  let rest = Buffer.from(subject);
  for (const { value, type, size } of items.map(segmentOf)) {
    const point = rest.subarray(0, 4).toString().codePointAt(0) ?? 0;
    let length = type === "byte" ? 1 : rest.length;
    if (type === "utf8") length = Buffer.byteLength(String.fromCodePoint(point));
    else if (size) length = amount(scope.evaluate(size));
    else if (value.kind === "literal" && typeof value.value === "string") length = Buffer.byteLength(value.value);
    const head = rest.subarray(0, length);
    if (head.length < length || (!isUtf8(head) && (type === "utf8" || (type === "binary" && value.kind === "literal"))))
      return false;
    const isIgnored = value.kind === "variable" && value.name.startsWith("_");
    const taken = (): Term =>
      type === "binary" ? decodeBytes(head) : BigInt(type === "utf8" ? point : head.readUint8());
    if (!isIgnored && !matches(value, taken())) return false;
    rest = rest.subarray(length);
  }
  return rest.length === 0;
}

function segmentOf(item: Ast): Segment {
  const typed = operation(item, "::");
  const value = typed?.left ?? item;
  const isText = value.kind === "interpolation" || (value.kind === "literal" && typeof value.value === "string");
  if (!typed) return { value, type: isText ? "binary" : "byte" };
  const sized = operation(typed.right, "-");
  const type = sized?.left ?? typed.right;
  const size = sized && (sized.right.kind === "literal" ? sized.right : localCall(sized.right, "size")?.args[0]);
  if (type.kind === "literal" && type.value === 8n && !sized && !isText) return { value, type: "byte" };
  const name = type.kind === "variable" ? type.name : "";
  if (["binary", "bytes"].includes(name) && (size || !sized)) return { value, type: "binary", size };
  if (name === "utf8" && !sized) return { value, type: isText ? "binary" : "utf8" };
  throw unsupported("a segment other than a byte, utf8, binary or binary-size(n)").at(typed.right);
}
