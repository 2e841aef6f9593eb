/** The git half of carrying out a plan. */

import { isPassingFault } from "../../git/faults.ts";
import { RemoteError } from "../../git/remote.ts";
import type { Plan } from "../decide.ts";
import { mergesTo } from "../merging.ts";
import { type LiveBranch, type TargetState, UndeletableBranch } from "../state.ts";
import { SEARCH_DEPTH } from "../workbench.ts";
import { advance, commitEjection, emptyCommit } from "./commits.ts";
import type { Writer } from "./writer.ts";

/** Gives the branch's new tip. */
export async function pushNewBranch(
  writer: Writer,
  state: TargetState,
  plan: Plan & { kind: "open" },
): Promise<string> {
  const { clone } = writer.bench;
  const { target } = writer.delivery;
  const { continues, replaces } = plan;
  if (continues) {
    // After a squash merge, only merging the base in keeps what was merged out of the new pull request's diff.
    const isReady = continues.mergesToGoal && continues.fork === state.base.tip;
    return isReady ? continues.tip : pushUpdate(writer, state, continues);
  }
  let base = state.base.tip;
  if (base === undefined) {
    base = await emptyCommit(writer);
    await clone.remote.push(state.base.name, base);
  }
  const tip = await commitEjection(writer, base, base);
  if (replaces && replaces !== base) await clearAway(writer, target.branch, replaces);
  await clone.remote.push(target.branch, tip);
  await dropIncoming(writer, state);
  return tip;
}

/** Gives the branch's new tip. */
export async function pushUpdate(writer: Writer, state: TargetState, branch: LiveBranch): Promise<string> {
  const tip = await advance(writer, state.base, branch, !state.isOpen || state.isBehind);
  await writer.bench.clone.remote.push(writer.delivery.target.branch, tip);
  await dropIncoming(writer, state);
  return tip;
}

/** Offers the ejection beside a branch that it conflicts with. */
export async function pushIncoming(
  writer: Writer,
  { base, incoming, incomingName }: TargetState,
  branch: LiveBranch,
): Promise<void> {
  const { bench } = writer;
  const { clone, desired } = bench;
  const { graph } = clone;
  const { baseTip } = branch;
  const old = incoming.kind === "ours" ? incoming.tip : undefined;
  let parent = branch.baseline.anchor ?? baseTip;
  if (old) await clone.deepenUntil(() => graph.isWhole(old, baseTip), SEARCH_DEPTH.expected);
  // One that does not stand on the branch's latest ejection is from an earlier conflict.
  if (old && (!branch.baseline.anchor || graph.reaches(old, parent)) && !graph.reaches(branch.tip, old)) {
    const isCurrent = bench.trailersOf(graph.get(old))?.tree === desired.tree;
    const [fork] = graph.mergeBases(old, baseTip);
    if (isCurrent && (await mergesTo(bench, base.desired, await clone.files(old), fork, base.files))) return;
    parent = old;
  }
  const tip = await commitEjection(writer, parent, baseTip);
  if (old && !graph.reaches(tip, old)) await clearAway(writer, incomingName, old);
  await clone.remote.push(incomingName, tip);
}

/** Where the target forbids that, the branch is left with nothing to merge. */
export async function deleteBranch(writer: Writer, state: TargetState, branch: LiveBranch): Promise<void> {
  const { bench, delivery } = writer;
  try {
    await clearAway(writer, delivery.target.branch, branch.tip);
  } catch (error) {
    if (!(error instanceof UndeletableBranch)) throw error;
    await bench.clone.remote.push(delivery.target.branch, await advance(writer, state.base, branch, true));
  }
  await dropIncoming(writer, state);
}

async function clearAway({ bench }: Writer, name: string, tip: string): Promise<void> {
  await bench.clone.remote.delete(name, tip).catch((error: unknown) => {
    const isForbidden =
      error instanceof RemoteError && /\[remote rejected\]/.test(error.output) && !isPassingFault(error.output);
    throw isForbidden ? new UndeletableBranch(name) : error;
  });
}

async function dropIncoming(
  { bench: { clone }, delivery: { warn } }: Writer,
  { incoming, incomingName: name }: TargetState,
): Promise<void> {
  if (incoming.kind !== "ours") return;
  await clone.remote.delete(name, incoming.tip).catch((error: unknown) => {
    if (!(error instanceof RemoteError)) throw error;
    warn({ message: `the branch "${name}" is no longer needed, and could not be deleted`, detail: error.output });
  });
}
