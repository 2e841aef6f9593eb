/** Whether a target already has a newer commit of the Base Project than ours. */
import { isPassingFault } from "../../git/faults.ts";
import { failure } from "../../support/problem.ts";
import type { Delivery } from "../delivery.ts";

/** By what the checkout holds now. `recorded` are the source commits that the target names. */
export function findKnownNewer(delivery: Delivery, recorded: readonly string[]): string | undefined {
  return rivalsIn(delivery, recorded).find((other) => delivery.sender.history.isKnownAncestor(delivery.source, other));
}

/** Fetches what the checkout lacks. If that fails, only a person who will see the pull request can be left to judge. */
export async function findNewer(delivery: Delivery, recorded: readonly string[]): Promise<string | undefined> {
  const { source, target } = delivery;
  const { history } = delivery.sender;
  const others = rivalsIn(delivery, recorded);
  for (const other of others) if (await history.isAncestor(source, other)) return other;
  const { fault } = history;
  const doubtful = fault && others.find((other) => !history.isKnownAncestor(other, source));
  if (!fault || !doubtful) return undefined;
  const problem = {
    message: `the target has the commit ${doubtful.slice(0, 7)}, which may be newer than ours: the Base Project's history cannot be fetched`,
    detail: fault.stderr,
    hint: "run again once its origin can be read, or give allow-rollback.",
  };
  if (target.autoMerge || isPassingFault(fault.stderr)) throw failure(problem.message, problem);
  delivery.warn(problem);
  return undefined;
}

function rivalsIn({ source, allowRollback }: Delivery, recorded: readonly string[]): string[] {
  return allowRollback ? [] : recorded.filter((other) => other !== source);
}
