import { escapedSet, type NamedSet, propertySet } from "./character-sets.ts";
import type { Cursor } from "./cursor.ts";
import { invalid, unsupported } from "./error.ts";

const CONTROLS: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, f: 12, r: 13, e: 27 };

/** Reads what follows a backslash, where it means a character or a set of them. */
export function readEscape(cursor: Cursor): number | NamedSet {
  const { alphabet } = cursor.dialect;
  if (cursor.isAtEnd) throw invalid("it ends in a backslash");
  const letter = cursor.take(/[dswhv]/iy)?.[0];
  if (letter) return escapedSet(letter, alphabet);
  const property = cursor.take(/([pP])(?:\{(\^?)([\w&]+)\}|([A-Z]))/y);
  if (property) {
    const [, sign, caret, name, initial] = property;
    return propertySet((name ?? initial) as string, (sign === "P") !== (caret === "^"), alphabet);
  }
  const code = readCode(cursor);
  if (code === undefined) {
    const unknown = cursor.peek(/[A-Za-z0-9]/y);
    if (unknown) throw unsupported(`the escape \\${unknown[0]}`);
    return cursor.next();
  }
  const isCharacter = alphabet === "code point" ? code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) : code <= 0xff;
  if (isCharacter) return code;
  const range = alphabet === "code point" ? "is no character" : "needs the u flag";
  throw invalid(`\\x{${code.toString(16)}} ${range}`);
}

function readCode(cursor: Cursor): number | undefined {
  const control = cursor.take(/[abtnfre]/y)?.[0];
  if (control) return CONTROLS[control];
  const hex = cursor.take(/x(?:\{([\dA-Fa-f]+)\}|(?!\{)([\dA-Fa-f]{0,2}))/y);
  if (hex) return Number.parseInt(`0${hex[1] ?? hex[2]}`, 16);
  const octal = cursor.take(/o\{([0-7]+)\}|([0-7]{1,3})/y);
  if (octal) return Number.parseInt(`0${octal[1] ?? octal[2]}`, 8);
  const key = cursor.take(/c([ -~])/y)?.[1];
  return key === undefined ? undefined : key.toUpperCase().charCodeAt(0) ^ 0x40;
}
