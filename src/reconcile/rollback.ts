/** Whether a target already has a newer commit of the Base Project than ours. */
import { isPassingFault } from "../git/network.ts";
import { failure } from "../support/problem.ts";
import type { Session } from "./job.ts";

/** By what the checkout holds now. `recorded` are the source commits that the target names. */
export function findKnownNewer(session: Session, recorded: readonly string[]): string | undefined {
  return rivalsIn(session, recorded).find((other) => session.history.isKnownAncestor(session.source, other));
}

/** Fetches what the checkout lacks. If that fails, only a person who will see the pull request can be left to judge. */
export async function findNewer(session: Session, recorded: readonly string[]): Promise<string | undefined> {
  const { source, history, target } = session;
  const others = rivalsIn(session, recorded);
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

function rivalsIn({ source, allowRollback }: Session, recorded: readonly string[]): string[] {
  return allowRollback ? [] : recorded.filter((other) => other !== source);
}
