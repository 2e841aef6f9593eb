import { createHash } from "node:crypto";
import type { PullMarker } from "../../github/marker.ts";
import type { PullRequest } from "../../github/pull-requests.ts";
import type { AutoMergeCourse } from "../../github/timeline.ts";
import type { MergeMethod } from "../../project/model.ts";
import type { Problem } from "../../support/problem.ts";
import { type Hold, holdsOn } from "../holds.ts";
import type { Findings } from "../observe/findings.ts";
import type { Observation } from "../observe/observe.ts";
import type { Base } from "../state.ts";
import { standardTitle, titleOf } from "../write/messages.ts";

export interface Circumstances {
  readonly findings: Findings;
  /** What `check` finds. */
  readonly errors: readonly Problem[];
  readonly course: AutoMergeCourse;
  /** The methods for which the repository allows auto-merge. */
  readonly methods: readonly MergeMethod[];
}

/** In a marker, says that auto-merge was off by a person's choice when a hold began. */
const TURNED_OFF = "off";

/** The pull request as it should be. What it has been given so far is in its marker, so that nothing is done twice. */
export class Intent {
  readonly holds: readonly Hold[];
  /** The marker once all is done. */
  readonly marker: PullMarker;
  private readonly hasAutoMergeKey: boolean;
  private readonly isTurnedOff: boolean;
  private readonly hasLapsed: boolean;
  private readonly shownWithoutWarnings: string;
  readonly isQueued: boolean;

  constructor(observation: Observation, { findings, errors, course, methods }: Circumstances) {
    const { delivery, state } = observation;
    const { target, warnings, letter, desired } = delivery;
    const { pull, base, branch } = state;
    const { reviewersWork = [], holdsDroppedCommits = false } = branch.kind === "live" ? branch : {};
    const isAllowed = target.autoMerge !== false && methods.includes(target.autoMerge);
    this.holds = holdsOn(target, state, findings, errors);
    this.hasAutoMergeKey = target.autoMerge !== false;
    // What the author of the pull request did was our own doing, unless the marker still counts on auto-merge.
    this.isTurnedOff = course.kind === "turned-off" && (course.by !== pull?.author || !!pull.marker?.autoMerge);
    this.hasLapsed = course.kind === "lapsed" && isAllowed;
    this.isQueued = course.kind === "queued";
    const shown: unknown[] = [findings.files, findings.drift, reviewersWork, holdsDroppedCommits, target.changelog];
    if (letter) shown.push(letter.body(Number.POSITIVE_INFINITY));
    this.shownWithoutWarnings = digest([...shown, []]);
    // A person who turned auto-merge on for a letter has agreed to that content alone.
    const particulars = [...this.holds.flatMap((hold) => particularsOf(hold, base)), ...(letter ? [desired.tree] : [])];
    this.marker = {
      ...bareMarker(observation),
      shown: digest([...shown, [...warnings, ...errors].map(({ message }) => message)]),
      titled: target.title ? digest(titleOf(delivery)) : undefined,
      errors: errors.length || undefined,
      held: this.holds.length > 0 || letter ? digest(particulars) : undefined,
      asked: target.labels.length + target.reviewers.length > 0 ? digest([target.labels, target.reviewers]) : undefined,
      autoMerge:
        target.autoMerge && this.holds.length === 0
          ? `${target.autoMerge}${isAllowed ? "" : " (not allowed)"}`
          : undefined,
    };
  }

  isMet(pull: PullRequest): boolean {
    return this.isShown(pull) && !this.needsAsking(pull) && !this.needsAutoMerge(pull) && !this.mustStopAutoMerge(pull);
  }

  isShown(pull: PullRequest): boolean {
    const { marker } = pull;
    const { app, tree, titled, base, autoMerge } = this.marker;
    if (!marker || marker.state || (marker.base ?? base) !== base || (isAutoMergeOurs(pull) && !autoMerge))
      return false;
    return (
      marker.app === app &&
      marker.tree === tree &&
      this.showsFindings(pull) &&
      marker.titled === titled &&
      this.knowsHolds(pull)
    );
  }

  needsAsking({ marker }: PullRequest): boolean {
    return this.marker.asked !== undefined && marker?.asked !== this.marker.asked;
  }

  /** A draft cannot be merged. It is taken up again once someone marks it ready. */
  needsAutoMerge(pull: PullRequest): boolean {
    if (this.marker.autoMerge === undefined || pull.isDraft || this.isTurnedOff || this.isQueued) return false;
    // A person has turned it on, and the method is their choice.
    if (pull.autoMerge && !isAutoMergeOurs(pull) && pull.autoMerge !== this.marker.autoMerge) return false;
    return pull.marker?.autoMerge !== this.marker.autoMerge || (this.hasLapsed && !pull.autoMerge);
  }

  /** A person who turns auto-merge on after the body has shown the holds has made the decision. */
  mustStopAutoMerge(pull: PullRequest): boolean {
    const isOurs = isAutoMergeOurs(pull);
    const isRunning = pull.autoMerge !== undefined || (this.isQueued && isOurs);
    return isRunning && (this.isNewlyHeld(pull) || (isOurs && !this.marker.autoMerge));
  }

  isNewlyHeld(pull: PullRequest): boolean {
    return this.marker.held !== undefined && !this.knowsHolds(pull);
  }

  /** What a rewritten marker says of the requests that were made for `pull` so far. */
  requestsOf(pull: PullRequest | undefined): Pick<PullMarker, "asked" | "autoMerge"> {
    const { asked, autoMerge } = pull?.marker ?? {};
    if (this.marker.autoMerge) return { asked, autoMerge };
    return { asked, autoMerge: this.isTurnedOff || autoMerge === TURNED_OFF ? TURNED_OFF : undefined };
  }

  /** A warning that version 1.0.0 did not have is no reason to touch its pull request. */
  private showsFindings({ marker }: PullRequest): boolean {
    return (
      marker?.shown === this.marker.shown || (marker?.base === undefined && marker?.shown === this.shownWithoutWarnings)
    );
  }

  private knowsHolds(pull: PullRequest): boolean {
    const { marker } = pull;
    // Version 1.0.0 knew fewer holds. Where it is people who merge, its body has told them enough.
    const isToldAlready = marker?.base === undefined && !this.hasAutoMergeKey && this.showsFindings(pull);
    return isToldAlready || marker?.held === this.marker.held;
  }
}

/** The part of a marker that says whose it is, and of which ejection. */
export function bareMarker({ delivery, state }: Observation): PullMarker {
  const { app, source, desired, target } = delivery;
  const inPlaceOf = target.branch === state.configuredBranch ? undefined : state.configuredBranch;
  return { app, path: desired.folder || undefined, source, tree: desired.tree, base: state.base.name, inPlaceOf };
}

/** Whether no person has changed it. */
export function isTitleOurs({ title, marker }: PullRequest): boolean {
  return marker !== undefined && digest(title) === (marker.titled ?? digest(standardTitle(marker.app)));
}

/** Whether we asked for auto-merge, and have not taken that back. */
export function isAutoMergeOurs({ marker }: PullRequest): boolean {
  return marker?.autoMerge !== undefined && marker.autoMerge !== TURNED_OFF;
}

export function digest(value: unknown): string {
  return createHash("sha1")
    .update(JSON.stringify(value ?? null))
    .digest("hex")
    .slice(0, 12);
}

/** When these change, a person has to look again. Targets hold digests of them, so their form must stay. */
function particularsOf(hold: Hold, base: Base): unknown[] {
  if ("paths" in hold) return hold.paths.map((path) => [path, base.files.get(path)]);
  if (hold.kind === "check") return hold.errors.map(({ location, message }) => [location?.path, message]);
  return hold.kind === "moved" ? [hold.base] : [];
}
