let seed = 1;

/** The same numbers in every run. */
export function random(below: number): number {
  seed = (seed * 48271) % 2147483647;
  return seed % below;
}

/** Up to `count` different items. */
export function pick(from: readonly string[], count: number): string[] {
  return [...new Set(Array.from({ length: from.length && count }, () => from[random(from.length)] as string))];
}
