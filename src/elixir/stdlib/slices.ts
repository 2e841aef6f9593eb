import { amount, expected, index } from "../eval/expect.ts";
import { asRange } from "../eval/protocols.ts";
import type { Term } from "../eval/term.ts";

interface Slice {
  readonly start: number;
  readonly end: number;
  readonly step: number;
}

/** What `slice` takes from `size` items, given a range, or a start and a count. */
export function sliceBounds(size: number, from: Term, count?: Term): Slice {
  const fromEnd = (position: number): number => (position < 0 ? position + size : position);
  if (count !== undefined) {
    const start = Math.max(0, fromEnd(index(from)));
    return { start, end: start + amount(count), step: 1 };
  }
  const range = asRange(from);
  // `1..-1` counts down, and is still taken to mean "from 1 to the end".
  const isAllowed = range && (range.step > 0n || (range.step === -1n && range.first > range.last));
  if (!isAllowed) throw expected("a range with a positive step", from);
  return {
    start: Math.max(0, fromEnd(Number(range.first))),
    end: Math.max(0, fromEnd(Number(range.last)) + 1),
    step: Math.abs(Number(range.step)),
  };
}

export function everyNth<T>(items: readonly T[], step: number): T[] {
  return items.filter((_, position) => position % step === 0);
}
