/** Whether a target already has a newer commit of the Base Project than ours. */
import { isPassingFault } from "../git/network.ts";
import { failure } from "../support/problem.ts";
import type { Session } from "./job.ts";

/** By what the checkout holds now. `recorded` are the source commits that the target names. */
export function findKnownNewer(
  { source, allowRollback, history }: Session,
  recorded: readonly string[],
): string | undefined {
  return allowRollback
    ? undefined
    : recorded.find((other) => other !== source && history.isKnownAncestor(source, other));
}

/** Fetches what the checkout lacks. If that fails, only a person who will see the pull request can be left to judge. */
export async function findNewer(session: Session, recorded: readonly string[]): Promise<string | undefined> {
  const { source, allowRollback, history, target } = session;
  const others = allowRollback ? [] : recorded.filter((other) => other !== source);
  for (const other of others) if (await history.isAncestor(source, other)) return other;
  const { fault } = history;
  const doubtful = fault && others.find((other) => !history.isKnownAncestor(other, source));
  if (!fault || !doubtful) return undefined;
  const problem = {
    message: `the target has the commit ${doubtful.slice(0, 7)}, which may be newer than ours: the Base Project's history cannot be fetched`,
    detail: fault.stderr,
    hint: "run again once its origin can be read, or give allow-rollback.",
  };
  if (target.autoMerge || isPassingFault(fault)) throw failure(problem.message, problem);
  session.warn(problem);
  return undefined;
}
