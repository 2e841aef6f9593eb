import { amount, expected, text } from "../eval/expect.ts";
import { formatFloat } from "../eval/inspect.ts";
import { ERROR, type Term, Tuple } from "../eval/term.ts";
import { finite } from "./arithmetic.ts";
import type { Table } from "./table.ts";

function float(term: Term): number {
  if (typeof term === "number") return term;
  throw expected("a float", term);
}

/** The number at the start of `subject`, and the rest. */
export function parseFloatPrefix(subject: string): [number, string] | undefined {
  const [found] = subject.match(/^[+-]?\d+(\.\d+)?(e[+-]?\d+)?/i) ?? [];
  return found ? [finite(Number(found)), subject.slice(found.length)] : undefined;
}

export const FLOAT: Table = {
  "ceil/1": (value) => Math.ceil(float(value)),
  "floor/1": (value) => Math.floor(float(value)),
  "parse/1": (subject) => {
    const parsed = parseFloatPrefix(text(subject));
    return parsed ? new Tuple(parsed) : ERROR;
  },
  "round/1,2": (value, places = 0n) => {
    if (amount(places) > 15) throw expected("a precision from 0 to 15", places);
    return Number(float(value).toFixed(amount(places)));
  },
  "to_string/1": (value) => formatFloat(float(value)),
};
