import { checkIntegerSize } from "../eval/budget.ts";
import { amount, expected, integer, list, text } from "../eval/expect.ts";
import { toCharlist } from "../eval/protocols.ts";
import { ERROR, type Term, Tuple } from "../eval/term.ts";
import { divisor, power } from "./arithmetic.ts";
import type { Table } from "./table.ts";

const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz";

function radixOf(base: Term = 10n): number {
  if (amount(base, 2) > DIGITS.length) throw expected("a base from 2 to 36", base);
  return amount(base);
}

/** The integer at the start of `subject`, and the rest. */
export function parseIntegerPrefix(subject: string, base?: Term): [bigint, string] | undefined {
  const radix = radixOf(base);
  const [found, sign, digits = ""] = subject.match(new RegExp(`^([+-]?)([${DIGITS.slice(0, radix)}]+)`, "i")) ?? [];
  if (!found) return undefined;
  checkIntegerSize(digits.length);
  const value = [...digits].reduce((sum, digit) => sum * BigInt(radix) + BigInt(Number.parseInt(digit, radix)), 0n);
  return [sign === "-" ? -value : value, subject.slice(found.length)];
}

function toDigits(value: Term, base?: Term): string {
  return integer(value).toString(radixOf(base)).toUpperCase();
}

function modulo(a: Term, b: Term): bigint {
  return ((integer(a) % divisor(b)) + integer(b)) % integer(b);
}

function gcd(a: bigint, b: bigint): bigint {
  if (b !== 0n) return gcd(b, a % b);
  return a < 0n ? -a : a;
}

export const INTEGER: Table = {
  "digits/1,2": (value, base?) =>
    Array.from(
      toDigits(value, base).replace("-", ""),
      (digit) => BigInt(Number.parseInt(digit, 36)) * (integer(value) < 0n ? -1n : 1n),
    ),
  "floor_div/2": (a, b) => (integer(a) - modulo(a, b)) / integer(b),
  "gcd/2": (a, b) => gcd(integer(a), integer(b)),
  "is_even/1": (value) => integer(value) % 2n === 0n,
  "is_odd/1": (value) => integer(value) % 2n !== 0n,
  "mod/2": modulo,
  "parse/1,2": (subject, base?) => {
    const parsed = parseIntegerPrefix(text(subject), base);
    return parsed ? new Tuple(parsed) : ERROR;
  },
  "pow/2": (base, exponent) => power(integer(base), BigInt(amount(exponent))),
  "to_charlist/1,2": (value, base?) => toCharlist(toDigits(value, base)),
  "to_string/1,2": toDigits,
  "undigits/1": (digits) => {
    checkIntegerSize(list(digits).length);
    return list(digits).reduce((sum: bigint, digit) => sum * 10n + integer(digit), 0n);
  },
};
