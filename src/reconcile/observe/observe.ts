import { sameListing } from "../../git/listing.ts";
import type { Refs } from "../../git/local-refs.ts";
import type { PullRequest } from "../../github/pull-requests.ts";
import { checkFoldersApart, incomingBranch } from "../../project/targets.ts";
import { unique } from "../../support/collections.ts";
import { configError, failure } from "../../support/problem.ts";
import { didYouMean } from "../../support/suggest.ts";
import type { Delivery } from "../delivery.ts";
import type { Host } from "../host.ts";
import { type Branch, type Incoming, type Obstacle, TargetMoved, type TargetState } from "../state.ts";
import { isUntouched } from "../trailers.ts";
import type { Workbench } from "../workbench.ts";
import { observeLive } from "./live-branch.ts";

/** One look at a target. It is valid until the clone in `bench` is removed. */
export interface Observation {
  readonly host: Host;
  readonly bench: Workbench;
  readonly state: TargetState;
}

export async function observe(
  delivery: Delivery,
  host: Host,
  bench: Workbench,
  listed: readonly PullRequest[],
  refs: Refs,
): Promise<TargetState> {
  const { desired, target, app } = delivery;
  const { clone } = bench;
  const name = await baseName(delivery, host, bench, refs);
  const [baseTip, tip, incomingTip] = [name, target.branch, incomingBranch(target)].map((ref) =>
    refs.branches.get(ref),
  );
  // People may propose our branch to another base too, and such a pull request is theirs.
  const pulls = listed.filter(({ marker, base }) => marker || base === name);
  const allOpen = pulls.filter(({ state }) => state === "open");
  const open = allOpen.find(({ base }) => base === name) ?? allOpen[0];
  if (open && !tip) throw new TargetMoved();
  await clone.fetch([baseTip, tip, incomingTip].filter((id) => id !== undefined));

  const files = await clone.files(baseTip);
  if (delivery.sender.isHeldBy(files)) {
    throw configError(`the target's branch "${name}" holds the Base Project itself, which a sync would remove`, {
      hint: `give ${app} another target. If this one began as a copy, delete the app's manifest there.`,
    });
  }
  const wanted = desired.over(files);
  const base = { name, tip: baseTip, files, desired: wanted, hasDesired: sameListing(files, wanted) };
  const sighting = tip && baseTip ? { tip, baseTip, pulls } : undefined;
  const standing = sighting && (await host.standingOf(bench, sighting));
  let branch: Branch;
  if (!sighting) branch = obstacleTo(target.branch, refs) ?? { kind: "absent" };
  else if (standing === "foreign") branch = { kind: "foreign", name: target.branch };
  else if (standing === "spent") branch = { kind: "spent", tip: sighting.tip };
  else branch = await observeLive(bench, base, sighting);
  const isOurs = branch.kind === "live" || branch.kind === "spent";
  const isOpen = standing === "proposed";
  const pull = isOpen ? open : undefined;
  const past = pulls.filter((candidate) => candidate.state !== "open" && candidate.base === name);

  const tips = [baseTip, isOurs && tip, isOpen && incomingTip].flatMap((id) => (id ? clone.graph.get(id) : []));
  const onBranch = branch.kind === "live" ? clone.graph.log(branch.tip, baseTip) : [];
  const records = [...bench.recordedIn(tips), ...bench.recordedIn(onBranch).slice(0, 1)].map(
    ({ trailers }) => trailers,
  );
  const sources = unique([(pull ?? past[0])?.marker, ...records].flatMap((record) => record?.source ?? []));
  const declined = past[0] && isDeclined(bench, past[0]) ? past[0] : undefined;
  return {
    base,
    branch,
    incoming: observeIncoming(bench, incomingBranch(target), refs, branch),
    isOpen,
    pull,
    past,
    declined,
    sources,
  };
}

async function baseName(
  { app, target, neighbours }: Delivery,
  host: Host,
  { clone }: Workbench,
  { branches, head }: Refs,
): Promise<string> {
  const ours = [target.branch, incomingBranch(target)];
  const others = [...branches.keys()].filter((name) => !ours.includes(name));
  // `git init --bare` may name a default branch that nobody went on to push.
  const only = others.length === 1 ? others[0] : undefined;
  const standard = host.defaultBranch ?? head ?? only;
  const known = target.base ?? standard;
  const name = known ?? (branches.size === 0 ? await clone.remote.unbornBranch() : undefined);
  if (name === undefined) throw failure("the target has no default branch", { hint: "set target.base." });
  // Only now is it known which branch an app without target.base goes to.
  for (const other of neighbours)
    if ((other.target.base ?? standard) === name) checkFoldersApart({ app, target }, other);
  if (ours.includes(name)) {
    throw configError(`"${name}" is the target's base branch, which is never pushed to`, {
      hint: "give target.branch another name.",
    });
  }
  if (branches.size === 0 || branches.has(name)) return name;
  throw failure(`the base branch "${name}" does not exist in the target`, {
    hint: didYouMean(name, others, "Create it, or change target.base."),
  });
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

function isDeclined(bench: Workbench, { state, marker, head }: PullRequest): boolean {
  const { clone, desired } = bench;
  if (state !== "closed" || marker?.state) return false;
  // The marker lags behind the branch if a run died between the two.
  const trailers = clone.graph.has(head) ? bench.trailersOf(clone.graph.get(head)) : undefined;
  return marker?.tree === desired.tree || trailers?.tree === desired.tree;
}
