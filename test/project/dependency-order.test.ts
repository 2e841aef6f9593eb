import { expect, test } from "vitest";
import { pick, random } from "../../scripts/bench/random.ts";
import { dependencyOrder } from "../../src/project/dependency-order.ts";

type Edges = (lib: string) => readonly string[];

/** The rule itself: next is the first name whose waiting needs, at any distance, all lead back to it. */
function byDefinition(libs: string[], needsOf: Edges) {
  const behind = (lib: string) => {
    const found = new Set(needsOf(lib));
    for (const one of found) for (const need of needsOf(one)) found.add(need);
    return found;
  };
  const waiting = new Set(libs.toSorted());
  const isReady = (lib: string) => [...behind(lib)].every((need) => !waiting.has(need) || behind(need).has(lib));
  return libs.map(() => {
    const next = [...waiting].find(isReady) as string;
    waiting.delete(next);
    return next;
  });
}

test("random graphs with cycles are ordered by the rule", () => {
  for (let round = 0; round < 500; round++) {
    const names = Array.from({ length: 1 + random(14) }, (_, index) => `lib${index}`);
    const edges = new Map(names.map((name) => [name, pick(names, random(3))]));
    const needsOf: Edges = (lib) => edges.get(lib) ?? [];
    const libs = round % 2 === 0 ? names : pick(names, 8);
    expect(dependencyOrder(libs, needsOf)).toEqual(byDefinition(libs, needsOf));
  }
});

test("a chain may be longer than calls can nest", () => {
  const libs = Array.from({ length: 20_000 }, (_, index) => `${index}`);
  expect(dependencyOrder(libs, (lib) => (lib === "19999" ? [] : [`${Number(lib) + 1}`]))).toEqual(libs.toReversed());
});
