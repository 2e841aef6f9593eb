import { checkIntegerSize } from "../eval/budget.ts";
import { integer, numeric } from "../eval/expect.ts";
import { raised } from "../eval/fault.ts";
import type { Term } from "../eval/term.ts";

/** Elixir has no infinity and no NaN. */
export function finite(value: number): number {
  if (!Number.isFinite(value)) throw raised("bad argument in arithmetic expression");
  return value;
}

function operator(
  exact: (a: bigint, b: bigint) => Term,
  float: (a: number, b: number) => number,
): (a: Term, b: Term) => Term {
  return (a, b) =>
    typeof a === "bigint" && typeof b === "bigint"
      ? exact(a, b)
      : finite(float(Number(numeric(a)), Number(numeric(b))));
}

export const add = operator(
  (a, b) => a + b,
  (a, b) => a + b,
);
export const subtract = operator(
  (a, b) => a - b,
  (a, b) => a - b,
);
export const multiply = operator(
  (a, b) => a * b,
  (a, b) => a * b,
);
export const power = operator((base, exponent) => {
  if (exponent < 0n) return finite(Number(base) ** Number(exponent));
  checkIntegerSize((String(base < 0n ? -base : base).length - 1) * Number(exponent));
  if (base < -1n || base > 1n) checkIntegerSize(Number(exponent));
  return base ** exponent;
}, Math.pow);

export function divisor(term: Term): bigint {
  if (term === 0n) throw raised("division by zero");
  return integer(term);
}

export function rounding(round: (value: number) => number): (term: Term) => Term {
  return (term) => (typeof term === "bigint" ? term : BigInt(round(Number(numeric(term)))));
}
