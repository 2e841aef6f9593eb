/** What can happen in a random history. */
import fc from "fast-check";
import type { Fault } from "../../support/github/faults.ts";
import { CART, CI, MONEY } from "../world.ts";

export const PATHS = [CART, MONEY, "lib/shop/extra.txt"];
const path = fc.constantFrom(...PATHS);
const method = fc.constantFrom("merge", "squash", "rebase");
const fault = fc.record({
  fault: fc.oneof(
    fc.record({ kind: fc.constant("drop"), afterEffect: fc.boolean() }),
    fc.record({ kind: fc.constant("status"), status: fc.constantFrom(403, 502), afterEffect: fc.boolean() }),
  ) as fc.Arbitrary<Fault>,
  skip: fc.nat(17),
  // A run outlasts one fault, and dies of many.
  times: fc.constantFrom(1, 100),
});
const event = fc.oneof(
  { weight: 4, arbitrary: fc.record({ kind: fc.constant("commit"), path, removes: fc.boolean() }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant("revert") }) },
  {
    weight: 4,
    arbitrary: fc.record({
      kind: fc.constant("review"),
      path: fc.constantFrom(...PATHS, "review.txt"),
      removes: fc.boolean(),
    }),
  },
  {
    weight: 3,
    arbitrary: fc.record({
      kind: fc.constant("drift"),
      path: fc.constantFrom(...PATHS, "drift.txt", CI),
      removes: fc.boolean(),
    }),
  },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant("update-branch") }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant("resolve") }) },
  {
    weight: 3,
    arbitrary: fc.record({
      kind: fc.constant("merge"),
      method,
      deleteBranch: fc.boolean(),
      dropTrailers: fc.boolean(),
    }),
  },
  { weight: 1, arbitrary: fc.record({ kind: fc.constant("close"), deleteBranch: fc.boolean() }) },
);
/** Things happen, and then a run starts, which may meet a fault. */
const step = fc.record({
  events: fc.array(event, { minLength: 1, maxLength: 3 }),
  fault: fc.option(fault, { freq: 2 }),
});

export const history = fc.record({ steps: fc.array(step, { minLength: 3, maxLength: 7 }), lastMerge: method });

export type Event = typeof event extends fc.Arbitrary<infer Value> ? Value : never;
export type Step = typeof step extends fc.Arbitrary<infer Value> ? Value : never;
