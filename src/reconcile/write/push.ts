/** The git half of carrying out a plan. */

import { isPassingFault } from "../../git/faults.ts";
import { RemoteError } from "../../git/remote.ts";
import type { Plan } from "../decide.ts";
import { mergesTo } from "../merging.ts";
import { type LiveBranch, type TargetState, UndeletableBranch } from "../state.ts";
import { SEARCH_DEPTH } from "../workbench.ts";
import { advance, commitEjection, emptyCommit } from "./commits.ts";
import { type Move, pushVerified } from "./verified.ts";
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
    // With git even where GitHub is to sign, since its API cannot write to an empty repository.
    await clone.push(state.base.name, base);
  }
  const tip = await commitEjection(writer, base, base);
  if (replaces && replaces !== base) await clearAway(writer, target.branch, replaces);
  const pushed = await push(writer, { branch: target.branch, tip, isNew: replaces !== base });
  await dropIncoming(writer, state);
  return pushed;
}

/** Gives the branch's new tip. */
export async function pushUpdate(writer: Writer, state: TargetState, branch: LiveBranch): Promise<string> {
  const tip = await advance(writer, state.base, branch, !state.isOpen || state.isBehind);
  const pushed = await push(writer, { branch: writer.delivery.target.branch, tip, isNew: false });
  await dropIncoming(writer, state);
  return pushed;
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
  const isNew = !old || !graph.reaches(tip, old);
  if (old && isNew) await clearAway(writer, incomingName, old);
  await push(writer, { branch: incomingName, tip, isNew });
}

/** Where the target forbids that, the branch is left with nothing to merge. */
export async function deleteBranch(writer: Writer, state: TargetState, branch: LiveBranch): Promise<void> {
  const { delivery } = writer;
  try {
    await clearAway(writer, delivery.target.branch, branch.tip);
  } catch (error) {
    if (!(error instanceof UndeletableBranch)) throw error;
    await push(writer, {
      branch: delivery.target.branch,
      tip: await advance(writer, state.base, branch, true),
      isNew: false,
    });
  }
  await dropIncoming(writer, state);
}

/** Gives the commit that the branch has afterwards. */
async function push(writer: Writer, move: Move): Promise<string> {
  const { bench, delivery, gitData } = writer;
  if (delivery.target.verified && gitData) return pushVerified(writer, gitData, move);
  await bench.clone.push(move.branch, move.tip);
  return move.tip;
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
