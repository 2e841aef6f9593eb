import type { EjectedApp } from "../eject/eject-app.ts";
import type { Delivery } from "../reconcile/delivery.ts";
import { withObservation } from "../reconcile/reconcile.ts";
import { type AppResult, forEachDelivery, type SyncRequest } from "../sync/sync-apps.ts";
import type { Backport } from "./carry-back.ts";
import { carryComparison, withRulesAlone } from "./carry-comparison.ts";
import { compareBaseBranch } from "./target/base-branch.ts";
import type { Comparison } from "./target/comparison.ts";
import { comparePullRequest } from "./target/pull-request.ts";

export interface BackportRequest extends SyncRequest {
  /** In place of the changes on the base branch. */
  readonly pullRequest?: number;
}

/** Reads each app's target, and writes nothing. `use` may still ask the comparison for its commits. */
export function backportFromTargets<Value extends object>(
  request: BackportRequest,
  use: (backport: Backport, delivery: Delivery, comparison: Comparison | undefined) => Promise<Value>,
): Promise<AppResult<Value>[]> {
  const { pullRequest } = request;
  return forEachDelivery({ ...request, withTree: withRulesAlone }, (delivery, _past, { ejected }) =>
    withObservation(delivery, async (observation) => {
      const comparison = await (pullRequest === undefined
        ? compareBaseBranch(observation)
        : comparePullRequest(observation, pullRequest));
      return use(
        await carryComparison(ejected as EjectedApp, delivery.sender.history, comparison),
        delivery,
        comparison,
      );
    }),
  );
}
