/** The GitHub half of carrying out a plan. */

import { createHash } from "node:crypto";
import { isApiError } from "../../github/api-error.ts";
import { type Description, screen } from "../../github/description.ts";
import { type PullMarker, rewriteBody } from "../../github/marker.ts";
import { bodyOf, closingComment, conflictComment } from "../../github/pull-request-text.ts";
import type { PullRequest, PullRequests } from "../../github/pull-requests.ts";
import { refusalOf } from "../../github/refusals.ts";
import { incomingBranch } from "../../project/targets.ts";
import { failure } from "../../support/problem.ts";
import type { Delivery } from "../delivery.ts";
import type { Proposal } from "../host.ts";
import { blame, type Findings } from "../observe/findings.ts";
import { type LiveBranch, TargetMoved, type TargetState } from "../state.ts";
import type { Workbench } from "../workbench.ts";
import { titleOf } from "../write/messages.ts";
import { askPeople, startAutoMerge } from "./settings.ts";

/** The pull request as it should be. What it has been given so far is in its marker, so that nothing is done twice. */
export class PullRequestProposal implements Proposal {
  private readonly branch: LiveBranch | undefined;
  private readonly wanted: PullMarker;

  constructor(
    private readonly delivery: Delivery,
    private readonly bench: Workbench,
    private readonly pulls: PullRequests,
    private readonly state: TargetState,
    private readonly findings: Findings,
  ) {
    const { app, source, desired, target, warnings } = delivery;
    const { files, drift } = findings;
    this.branch = state.branch.kind === "live" ? state.branch : undefined;
    const { reviewersWork = [], holdsDroppedCommits = false } = this.branch ?? {};
    const restoresCommits = holdsDroppedCommits && target.autoMerge !== "squash";
    const atRisk = [...drift, ...findings.unexplained];
    const held =
      atRisk.length > 0 || restoresCommits
        ? digest(atRisk.map((path) => [path, state.base.files.get(path)]))
        : undefined;
    this.wanted = {
      app,
      source,
      tree: desired.tree,
      shown: digest([
        files,
        drift,
        reviewersWork,
        holdsDroppedCommits,
        target.changelog,
        warnings.map(({ message }) => message),
      ]),
      held,
      asked: target.labels.length + target.reviewers.length > 0 ? digest([target.labels, target.reviewers]) : undefined,
      autoMerge:
        target.autoMerge && !held
          ? `${target.autoMerge}${pulls.repository.autoMergeMethods.includes(target.autoMerge) ? "" : " (not allowed)"}`
          : undefined,
    };
  }

  isUpToDate(): boolean {
    const { pull } = this.state;
    return (
      pull !== undefined &&
      this.isShown(pull) &&
      !this.needsAsking(pull) &&
      !this.needsAutoMerge(pull) &&
      !this.mustStopAutoMerge(pull)
    );
  }

  async holdBack(): Promise<void> {
    const { pull } = this.state;
    if (!pull || !this.mustStopAutoMerge(pull)) return;
    const refusal = await refusalOf(this.pulls.disableAutoMerge(pull));
    if (refusal && (await this.pulls.get(pull)).autoMerge) {
      throw failure(`auto-merge could not be turned off for ${pull.url}`, {
        detail: refusal.message,
        hint: "turn it off there.",
      });
    }
  }

  /** Opens or refreshes the pull request for the branch at `tip`, and applies its settings. */
  async publish(tip: string): Promise<PullRequest> {
    const { delivery, pulls, wanted } = this;
    const pull = await this.show(tip);
    const marker = { ...(pull.marker ?? wanted) };
    if (this.needsAsking(pull)) {
      if (await askPeople(delivery, pulls, pull)) marker.asked = wanted.asked;
    }
    if (this.needsAutoMerge(pull) && delivery.target.autoMerge) {
      const answer = await startAutoMerge(delivery, pulls, pull, tip, delivery.target.autoMerge);
      if (answer === "merged") return pull;
      if (answer === "settled") marker.autoMerge = wanted.autoMerge;
    }
    if (digest(marker) === digest(pull.marker)) return pull;
    const fresh = await pulls.get(pull);
    // The marker is another run's by now if it has changed.
    return digest(fresh.marker) === digest(pull.marker)
      ? pulls.update(fresh, { body: rewriteBody(fresh.body, marker) })
      : fresh;
  }

  /** The marker comes first: it is what makes closing the pull request a new start. */
  async reportConflict(branch: LiveBranch): Promise<PullRequest> {
    const { delivery, pulls } = this;
    let pull = this.state.pull ?? (await this.show(branch.tip));
    const { app, source, tree, held } = this.wanted;
    // The incoming branch reverts drift too, so the body has to show it before anyone merges that.
    const isNewlyHeld = this.isNewlyHeld(pull);
    if (pull.marker?.state !== "conflict" || isNewlyHeld) {
      const description = isNewlyHeld ? await this.describe() : undefined;
      pull = await this.current(pull, branch.tip);
      const marker: PullMarker = {
        app,
        source,
        tree,
        ...pull.marker,
        state: "conflict",
        ...(description && { held, autoMerge: undefined }),
      };
      pull = await pulls.update(pull, {
        body: rewriteBody(pull.body, marker, description && ((room) => bodyOf(description, room))),
      });
    }
    const text = conflictComment(delivery, branch.conflicts, delivery.target.branch, incomingBranch(delivery.target));
    await pulls.commentOnce(pull, `conflict ${branch.baseline.anchor ?? branch.tip}`, text);
    return pull;
  }

  async withdraw({ tip }: LiveBranch): Promise<void> {
    const { pull } = this.state;
    if (!pull) return;
    const { app, source, tree } = this.wanted;
    const fresh = await this.current(pull, tip);
    await this.pulls.commentOnce(fresh, `closed ${tip}`, closingComment(this.delivery, this.state.base.name));
    await this.pulls.update(fresh, {
      state: "closed",
      body: rewriteBody(fresh.body, { app, source, tree, state: "closed" }),
    });
  }

  private isShown({ marker, base }: PullRequest): boolean {
    const { tree, shown, held, autoMerge } = this.wanted;
    if (!marker || marker.state || base !== this.state.base.name || (marker.autoMerge && !autoMerge)) return false;
    return marker.tree === tree && marker.shown === shown && marker.held === held;
  }

  private needsAsking({ marker }: PullRequest): boolean {
    return this.wanted.asked !== undefined && marker?.asked !== this.wanted.asked;
  }

  /** A draft cannot be merged. It is taken up again once someone marks it ready. */
  private needsAutoMerge({ marker, isDraft }: PullRequest): boolean {
    return this.wanted.autoMerge !== undefined && marker?.autoMerge !== this.wanted.autoMerge && !isDraft;
  }

  /** A person who turns auto-merge on after the body has shown the drift has made the decision. */
  private mustStopAutoMerge(pull: PullRequest): boolean {
    const isNoLongerWanted = pull.marker?.autoMerge !== undefined && !this.wanted.autoMerge;
    return pull.autoMerge !== undefined && (this.isNewlyHeld(pull) || isNoLongerWanted);
  }

  private isNewlyHeld({ marker }: PullRequest): boolean {
    return this.wanted.held !== undefined && marker?.held !== this.wanted.held;
  }

  private async show(tip: string): Promise<PullRequest> {
    const { pull, base } = this.state;
    if (pull && tip === this.branch?.tip && this.isShown(pull)) return pull;
    const description = await this.describe();
    const fresh = pull && (await this.current(pull, tip));
    const { asked, autoMerge } = fresh?.marker ?? {};
    const marker = { ...this.wanted, asked, autoMerge: this.wanted.autoMerge && autoMerge };
    const body = rewriteBody(fresh?.body ?? "", marker, (room) => bodyOf(description, room));
    if (!fresh) return this.create(body, this.delivery.target.draft);
    if (body === fresh.body && fresh.base === base.name) return fresh;
    return this.pulls.update(fresh, { body, ...(fresh.base !== base.name && { base: base.name }) });
  }

  private async create(body: string, draft: boolean): Promise<PullRequest> {
    try {
      return await this.pulls.create({
        head: this.delivery.target.branch,
        base: this.state.base.name,
        title: titleOf(this.delivery),
        body,
        draft,
      });
    } catch (error) {
      if (!isApiError(error) || error.status !== 422) throw error;
      // Another run was quicker, or our own request took effect before it was sent again.
      if (/A pull request already exists|No commits between|"field":"head"/.test(error.message))
        throw new TargetMoved();
      if (!draft || !/Draft pull requests are not supported/i.test(error.message)) throw error;
      this.delivery.warn({ message: "the target allows no draft pull requests, so this one is not a draft" });
      return this.create(body, false);
    }
  }

  /** With what people have written since we looked. GitHub may take a moment to notice our own push. */
  private async current(pull: PullRequest, tip: string): Promise<PullRequest> {
    const fresh = await this.pulls.get(pull);
    if (fresh.state !== "open" || ![tip, this.branch?.tip, pull.head].includes(fresh.head)) throw new TargetMoved();
    return fresh;
  }

  private async describe(): Promise<Description> {
    const { delivery, state, findings, branch } = this;
    const { app, source, sourceUrl } = delivery;
    const problems = await delivery.sender.check();
    [...problems.errors, ...problems.warnings].forEach(delivery.warn);
    const warnings = [...problems.warnings, ...delivery.warnings];
    const scope = [findings.lastSync?.source ?? branch?.firstSource, Object.values(findings.files).flat()] as const;
    const account = { ...(await delivery.sender.explain(...scope)), errors: problems.errors, warnings };
    const { files, drift, lastSync } = findings;
    const culprits = await blame(this.bench, state.base, findings);
    const summary = (path: string): Description["drift"][number] => {
      const commit = culprits.get(path);
      return { path, commit: commit && { ...commit, subject: commit.message.split("\n", 1).join("") } };
    };
    return {
      account: screen(account, await delivery.sender.discretion(...scope)),
      ...{ app, source, sourceUrl, files, base: state.base.name },
      drift: drift.map(summary),
      reviewersWork:
        branch?.reviewersWork.filter(
          (path) => !delivery.desired.isPreserved(path) || delivery.desired.files.has(path),
        ) ?? [],
      replacesUnknownFiles: !lastSync && files.changed.length + files.removed.length > 0,
      waitsForPerson: findings.unexplained.length > 0 && delivery.target.autoMerge !== false,
      holdsDroppedCommits: branch?.holdsDroppedCommits ?? false,
    };
  }
}

function digest(value: unknown): string {
  return createHash("sha1")
    .update(JSON.stringify(value ?? null))
    .digest("hex")
    .slice(0, 12);
}
