import { sameListing } from "../git/listing.ts";
import type { Refs } from "../git/local-refs.ts";
import type { PullRequest } from "../github/pull-requests.ts";
import { incomingBranch, sharedBase } from "../project/targets.ts";
import { unique } from "../support/collections.ts";
import { configError, failure } from "../support/problem.ts";
import { didYouMean } from "../support/suggest.ts";
import { type Session, TargetMoved } from "./job.ts";
import { observeBranch } from "./observe-branch.ts";
import type { Branch, Incoming, Obstacle, TargetState } from "./state.ts";
import { isUntouched, recordedIn, trailersOf } from "./trailers.ts";

/** `listed` must have been read before `refs`: a pull request that is opened in between then shows as its branch. */
export async function observe(session: Session, listed: readonly PullRequest[], refs: Refs): Promise<TargetState> {
  const { clone, desired, target, app } = session;
  const name = await baseName(session, refs);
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
  if (session.isBaseProject(files)) {
    throw configError(`the target's branch "${name}" holds the Base Project itself, which a sync would remove`, {
      hint: `give ${app} another target. If this one began as a copy, delete the app's manifest there.`,
    });
  }
  const wanted = desired.over(files);
  const base = { name, tip: baseTip, files, desired: wanted, hasDesired: sameListing(files, wanted) };
  const branch: Branch =
    tip && baseTip
      ? await observeBranch(session, { tip, base: { ...base, tip: baseTip }, pulls })
      : (obstacleTo(target.branch, refs) ?? { kind: "absent" });
  const isOurs = branch.kind === "live" || branch.kind === "spent";
  const isOpen = branch.kind === "live" && (open !== undefined || !session.pulls);
  const pull = isOpen ? open : undefined;
  const past = pulls.filter((candidate) => candidate.state !== "open" && candidate.base === name);

  const tips = [baseTip, isOurs && tip, isOpen && incomingTip].flatMap((id) => (id ? clone.graph.get(id) : []));
  const onBranch = branch.kind === "live" ? clone.graph.log(branch.tip, baseTip) : [];
  const records = [...recordedIn(tips, app), ...recordedIn(onBranch, app).slice(0, 1)].map(({ trailers }) => trailers);
  const sources = unique([(pull ?? past[0])?.marker, ...records].flatMap((record) => record?.source ?? []));
  const declined = past[0] && isDeclined(session, past[0]) ? past[0] : undefined;
  return { base, branch, incoming: observeIncoming(session, refs, branch), isOpen, pull, past, declined, sources };
}

async function baseName({ app, target, neighbours, pulls, clone }: Session, { branches, head }: Refs): Promise<string> {
  const ours = [target.branch, incomingBranch(target)];
  const others = [...branches.keys()].filter((name) => !ours.includes(name));
  // `git init --bare` may name a default branch that nobody went on to push.
  const only = others.length === 1 ? others[0] : undefined;
  const standard = pulls?.repository.defaultBranch ?? head ?? only;
  const known = target.base ?? standard;
  const name = known ?? (branches.size === 0 ? await clone.remote.unbornBranch() : undefined);
  if (name === undefined) throw failure("the target has no default branch", { hint: "set target.base." });
  // Only now is it known which branch an app without target.base goes to.
  const rival = neighbours.find((other) => (other.target.base ?? standard) === name);
  if (rival) throw sharedBase(app, rival.app);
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

function observeIncoming({ clone, target, app }: Session, refs: Refs, branch: Branch): Incoming {
  const name = incomingBranch(target);
  const tip = refs.branches.get(name);
  if (!tip) return obstacleTo(name, refs) ?? { kind: "absent" };
  // Someone may have resolved the conflict there. Nothing is lost with it once our branch has all of it.
  const isMerged = branch.kind === "live" && clone.graph.reaches(branch.tip, tip);
  return isMerged || recordedIn([clone.graph.get(tip)], app).some(isUntouched)
    ? { kind: "ours", tip }
    : { kind: "foreign", name };
}

function isDeclined({ clone, desired, app }: Session, { state, marker, head }: PullRequest): boolean {
  if (state !== "closed" || marker?.state) return false;
  // The marker lags behind the branch if a run died between the two.
  const trailers = clone.graph.has(head) ? trailersOf(clone.graph.get(head), app) : undefined;
  return marker?.tree === desired.tree || trailers?.tree === desired.tree;
}
