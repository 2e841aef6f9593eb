/** What can happen in a random history. */
import fc from "fast-check";
import type { Fault } from "../../support/github/faults.ts";
import { CART, CI, MONEY } from "../world.ts";

export const PATHS = [CART, MONEY, "lib/shop/extra.txt"];
/** At the target's root, even where the app has a folder. */
export const AT_ROOT = "/root.txt";

const method = fc.constantFrom("merge", "squash", "rebase");
const oneIn = (times: number) => fc.nat(times - 1).map((number) => number === 0);

function happening<Kind extends string, Fields>(
  weight: number,
  kind: Kind,
  fields = {} as { [Key in keyof Fields]: fc.Arbitrary<Fields[Key]> },
) {
  return { weight, arbitrary: fc.record(fields).map((values) => ({ kind, ...(values as Fields) })) };
}

function edit<Kind extends string>(weight: number, kind: Kind, ...others: string[]) {
  return happening(weight, kind, { path: fc.constantFrom(...PATHS, ...others), removes: fc.boolean() });
}

const event = fc.oneof(
  // In the Base Project.
  edit(10, "commit"),
  happening(4, "revert"),
  edit(3, "merge-a-branch"),
  happening(2, "break-or-mend-code"),
  happening(2, "work-on-other-app", { breaksManifest: fc.boolean() }),
  happening(1, "rename-app"),
  happening(1, "sync-release"),
  // On the target's base.
  edit(6, "drift", "drift.txt", CI, AT_ROOT),
  happening(1, "rename-base"),
  happening(1, "new-history"),
  // On the pull request.
  edit(8, "review", "review.txt"),
  happening(3, "update-branch"),
  happening(4, "resolve"),
  happening(6, "merge", { method, deleteBranch: fc.boolean(), dropTrailers: fc.boolean() }),
  happening(2, "close", { deleteBranch: fc.boolean() }),
  happening(2, "bot-close", { deleteBranch: fc.boolean() }),
  happening(1, "lock"),
  happening(2, "move-or-move-back"),
  happening(1, "turn-off-auto-merge"),
  happening(3, "enqueue-or-drop"),
  happening(2, "pass-checks"),
);

const fault = fc.record({
  fault: fc.oneof(
    fc.record({ kind: fc.constant("drop"), afterEffect: fc.boolean() }),
    fc.record({ kind: fc.constant("status"), status: fc.constantFrom(401, 403, 404, 502), afterEffect: fc.boolean() }),
    fc.record({
      kind: fc.constant("rate-limit"),
      limit: fc.constant("primary"),
      // Its time is up already, so that nobody waits.
      seconds: fc.constant(-1),
      type: fc.constantFrom("RATE_LIMIT", "RATE_LIMITED"),
    }),
  ) as fc.Arbitrary<Fault>,
  /** How many requests pass first. With `writesOnly`, only writes count and are struck. */
  skip: fc.nat(17),
  writesOnly: fc.boolean(),
  sparesGit: oneIn(3).map((strikesGit) => !strikesGit),
  // A run outlasts one fault, and dies of many.
  times: fc.constantFrom(1, 100),
});

/** Things happen, and then a run starts, which may meet a fault, or a GitHub that is slow to hear of pull requests. */
const step = fc.record({
  events: fc.array(event, { minLength: 1, maxLength: 3 }),
  fault: fc.option(fault, { freq: 2 }),
  lags: oneIn(10),
});

/** What holds throughout a history. */
const setting = fc.record({
  autoMerge: fc.boolean(),
  hasPersonalToken: oneIn(4),
  forbidsDeletion: oneIn(4),
  requiresUpToDate: oneIn(3),
  hasFolder: oneIn(3),
  lintsTexts: oneIn(4),
  commits: fc.constantFrom("one", "one", "each", "verified"),
});

export const history = fc.record({ setting, steps: fc.array(step, { minLength: 3, maxLength: 7 }), lastMerge: method });

type ValueOf<Arbitrary> = Arbitrary extends fc.Arbitrary<infer Value> ? Value : never;
export type Event = ValueOf<typeof event>;
export type Step = ValueOf<typeof step>;
export type Setting = ValueOf<typeof setting>;
