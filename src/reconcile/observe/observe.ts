import type { Refs } from "../../git/local-refs.ts";
import type { PullRequest } from "../../github/pull-requests.ts";
import { incomingBranch } from "../../project/targets.ts";
import { unique } from "../../support/collections.ts";
import type { Delivery } from "../delivery.ts";
import type { Host } from "../host.ts";
import {
  type Base,
  type Branch,
  type Incoming,
  type Obstacle,
  type Pause,
  TargetMoved,
  type TargetState,
} from "../state.ts";
import { isUntouched } from "../trailers.ts";
import type { Workbench } from "../workbench.ts";
import { baseName, observeBase } from "./base.ts";
import { currentName } from "./branch-names.ts";
import { BranchFinder, type Claim, type Glimpse } from "./claim.ts";
import { observeLive } from "./live-branch.ts";
import { endingOf, isBehind, pastOf } from "./review.ts";

/** One look at a target. It is valid until the clone in `bench` is removed. */
export interface Observation {
  /** Its target names the base and the branch that are in use. */
  readonly delivery: Delivery;
  readonly host: Host;
  readonly bench: Workbench;
  readonly state: TargetState;
}

export async function observe(asked: Delivery, host: Host, bench: Workbench, glimpse: Glimpse): Promise<Observation> {
  const { refs, undeletable } = glimpse;
  const name = await baseName(asked, bench, refs);
  const claim = await new BranchFinder(asked, host.pulls, bench, glimpse, name).claim();
  const target = { ...asked.target, base: name, branch: claim.branch };
  const incomingName = currentName(incomingBranch(target), refs, (ref) => undeletable.has(ref));
  const [baseTip, tip, incomingTip] = [name, claim.branch, incomingName].map((ref) => refs.branches.get(ref));
  if (claim.open && !tip) throw new TargetMoved();
  await bench.clone.fetch([baseTip, tip, incomingTip].filter((id) => id !== undefined));

  const base = await observeBase(asked, bench, name, baseTip);
  const past = pastOf(claim.pulls, name, refs);
  const { interrupted, ...ending } = await endingOf(host, bench, base, claim.open ? undefined : past[0], refs);
  const { branch, isOpen } = await observeBranch(host, bench, base, claim, refs, interrupted);
  const pull = isOpen ? claim.open : undefined;
  const state: TargetState = {
    ...{ base, branch, configuredBranch: asked.target.branch, incomingName, isOpen, pull, past },
    incoming: observeIncoming(bench, incomingName, refs, branch),
    pause: pull && pauseOf(pull, name),
    isBehind: await isBehind(host, target, branch, pull),
    ...ending,
    sources: sourcesOn(bench, base, branch, isOpen ? incomingTip : undefined, pull ?? past[0]),
  };
  return { delivery: { ...asked, target }, host, bench, state };
}

async function observeBranch(
  host: Host,
  bench: Workbench,
  base: Base,
  { branch: name, pulls }: Claim,
  refs: Refs,
  interrupted: PullRequest | undefined,
): Promise<Pick<TargetState, "branch" | "isOpen">> {
  const tip = refs.branches.get(name);
  if (!tip || !base.tip) return { branch: obstacleTo(name, refs) ?? { kind: "absent" }, isOpen: false };
  const sighting = { tip, baseTip: base.tip, pulls: pulls.filter(({ branch }) => branch === name) };
  const standing = await host.standingOf(bench, sighting);
  if (standing === "foreign") return { branch: { kind: "foreign", name }, isOpen: false };
  if (standing !== "spent")
    return { branch: await observeLive(bench, base, sighting), isOpen: standing === "proposed" };
  // Reviewers' work goes on into the next pull request, unless a person has given it up.
  const live = interrupted?.head === tip ? await observeLive(bench, base, sighting) : undefined;
  const hasWork = live && live.reviewersWork.length > 0 && live.conflicts.length === 0;
  return { branch: hasWork ? live : { kind: "spent", tip }, isOpen: false };
}

function pauseOf({ base, marker }: PullRequest, intended: string): Pause | undefined {
  if (base !== intended) return "moved";
  return marker?.state === "closed" ? "reopened" : undefined;
}

/** The source commits that the tips, the newest ejection on the branch, and the newest pull request name. */
function sourcesOn(
  bench: Workbench,
  base: Base,
  branch: Branch,
  incomingTip: string | undefined,
  pull: PullRequest | undefined,
): string[] {
  const { graph } = bench.clone;
  const tips = [base.tip, "tip" in branch && branch.tip, incomingTip].flatMap((id) => (id ? graph.get(id) : []));
  const onBranch = branch.kind === "live" ? graph.log(branch.tip, base.tip) : [];
  const recorded = [...bench.recordedIn(tips), ...bench.recordedIn(onBranch).slice(0, 1)];
  return unique([pull?.marker, ...recorded.map(({ trailers }) => trailers)].flatMap((record) => record?.source ?? []));
}

function obstacleTo(name: string, { branches }: Refs): Obstacle | undefined {
  const by = [...branches.keys()].find((other) => other.startsWith(`${name}/`) || name.startsWith(`${other}/`));
  return by === undefined ? undefined : { kind: "blocked", name, by };
}

function observeIncoming(bench: Workbench, name: string, refs: Refs, branch: Branch): Incoming {
  const { clone } = bench;
  const tip = refs.branches.get(name);
  if (!tip) return obstacleTo(name, refs) ?? { kind: "absent" };
  // Someone may have resolved the conflict there. Nothing is lost with it once our branch has all of it.
  const isMerged = branch.kind === "live" && clone.graph.reaches(branch.tip, tip);
  return isMerged || bench.recordedIn([clone.graph.get(tip)]).some(isUntouched)
    ? { kind: "ours", tip }
    : { kind: "foreign", name };
}
