/** The GitHub half of carrying out a plan. What keeps a target safe comes first, and no comment can stand in its way. */
import { isApiError } from "../../github/api-error.ts";
import { type PullMarker, rewriteBody } from "../../github/marker.ts";
import { bodyOf, closingComment, conflictComment, movedComment } from "../../github/pull-request-text.ts";
import type { PullRequest, PullRequests } from "../../github/pull-requests.ts";
import { refusalOf } from "../../github/refusals.ts";
import { autoMergeCourse } from "../../github/timeline.ts";
import type { Delivery } from "../delivery.ts";
import type { Proposal } from "../host.ts";
import type { Findings } from "../observe/findings.ts";
import type { Observation } from "../observe/observe.ts";
import { type LiveBranch, type Pause, TargetMoved, type TargetState } from "../state.ts";
import { titleOf } from "../write/messages.ts";
import { describe } from "./describe.ts";
import { bareMarker, digest, Intent, isAutoMergeOurs, isTitleOurs } from "./intent.ts";
import { askPeople, startAutoMerge, stopAutoMerge } from "./settings.ts";

export class PullRequestProposal implements Proposal {
  private readonly delivery: Delivery;
  private readonly state: TargetState;
  private checked: Promise<Intent> | undefined;

  constructor(
    private readonly observation: Observation,
    private readonly pulls: PullRequests,
    private readonly survey: () => Promise<Findings>,
  ) {
    this.delivery = observation.delivery;
    this.state = observation.state;
  }

  async isUpToDate(): Promise<boolean> {
    const { pull } = this.state;
    if (!pull?.marker) return false;
    // `check` is slow, and the marker says that it found no error. Those of version 1.0.0 do not say.
    const mayHaveErrors = pull.marker.base === undefined ? this.delivery.target.autoMerge : pull.marker.errors;
    return (await (mayHaveErrors ? this.intent() : this.intend(false))).isMet(pull);
  }

  async holdBack(): Promise<void> {
    const { pull, branch } = this.state;
    if (!pull || !(await this.intent()).mustStopAutoMerge(pull)) return;
    await stopAutoMerge(this.pulls, pull);
    if (pull.autoMerge || !pull.marker || branch.kind !== "live" || branch.fork === branch.baseTip) return;
    // Out of the merge queue, the branch may have to take in the base itself.
    await this.remark(pull, { ...pull.marker, autoMerge: undefined });
    throw new TargetMoved();
  }

  async leaveQueue(): Promise<boolean> {
    const { pull } = this.state;
    if (!pull?.marker || !isAutoMergeOurs(pull) || (await refusalOf(this.pulls.dequeue(pull)))) return false;
    // Leaving the queue turns auto-merge off, so it has to be asked for again.
    await this.remark(pull, { ...pull.marker, autoMerge: undefined });
    return true;
  }

  async publish(tip: string): Promise<PullRequest> {
    const { delivery, pulls } = this;
    const intent = await this.intent();
    const pull = await this.show(tip);
    const marker = { ...(pull.marker ?? intent.marker) };
    if (intent.needsAsking(pull) && (await askPeople(delivery, pulls, pull))) marker.asked = intent.marker.asked;
    if (intent.needsAutoMerge(pull) && delivery.target.autoMerge) {
      const answer = await startAutoMerge(delivery, pulls, pull, tip, delivery.target.autoMerge);
      if (answer === "merged") return pull;
      if (answer === "settled") marker.autoMerge = intent.marker.autoMerge;
    }
    return this.remark(pull, marker);
  }

  /** The marker comes first: it is what makes closing the pull request a new start. */
  async reportConflict(branch: LiveBranch): Promise<PullRequest> {
    const { delivery, state } = this;
    const intent = await this.intent();
    let pull = state.pull ?? (await this.show(branch.tip));
    // The incoming branch has the same holds, so the body has to show them before anyone merges that.
    const isNewlyHeld = intent.isNewlyHeld(pull);
    const isNews = pull.marker?.state !== "conflict";
    if (isNews || isNewlyHeld) {
      const render = isNewlyHeld ? await this.render() : undefined;
      pull = await this.current(pull, branch.tip);
      const held = isNewlyHeld && { held: intent.marker.held, ...intent.requestsOf(pull) };
      const marker: PullMarker = { ...(pull.marker ?? bareMarker(this.observation)), state: "conflict", ...held };
      pull = await this.pulls.update(pull, { body: rewriteBody(pull.body, marker, render) });
    }
    const text = conflictComment(
      delivery,
      branch.conflicts,
      delivery.target.branch,
      state.incomingName,
      delivery.letter?.subject,
    );
    if (isNews || !pull.isLocked) await this.comment(pull, `conflict ${branch.baseline.anchor ?? branch.tip}`, text);
    return pull;
  }

  async pause(reason: Pause): Promise<void> {
    const { pull, base } = this.state;
    // One that was closed has had its auto-merge turned off, so only a person can have turned it on.
    if (!pull || reason === "reopened") return;
    const intent = await this.intend(false);
    if (pull.marker?.held === intent.marker.held) return;
    if (pull.autoMerge || (intent.isQueued && isAutoMergeOurs(pull))) await stopAutoMerge(this.pulls, pull);
    const { held } = intent.marker;
    const marker = { ...(pull.marker ?? bareMarker(this.observation)), base: base.name, shown: undefined, held };
    await this.remark(pull, { ...marker, ...intent.requestsOf(pull) });
    await this.comment(pull, `moved ${held}`, movedComment(base.name, pull.base));
  }

  async reopen(pull: PullRequest): Promise<void> {
    const { pulls } = this;
    // If the branch is there, this is refused and does no harm.
    if (this.state.branch.kind !== "spent") await refusalOf(pulls.restoreBranch(pull));
    const refusal = await refusalOf(pulls.update(pull, { state: "open" }));
    // Marked as closed by us, it is followed by a new one.
    if (refusal?.isFinal && pull.marker) await this.remark(pull, { ...pull.marker, state: "closed" });
  }

  async withdraw({ tip }: LiveBranch): Promise<void> {
    const { pull, base } = this.state;
    if (!pull) return;
    const marker: PullMarker = { ...bareMarker(this.observation), state: "closed" };
    const fresh = await this.current(pull, tip);
    await this.pulls.update(fresh, { state: "closed", body: rewriteBody(fresh.body, marker) });
    await this.comment(
      fresh,
      `closed ${tip}`,
      this.delivery.letter?.closing ?? closingComment(this.delivery, base.name),
    );
  }

  private intent(): Promise<Intent> {
    this.checked ??= this.intend(true);
    return this.checked;
  }

  private async intend(withCheck: boolean): Promise<Intent> {
    const { delivery, pulls } = this;
    const { pull } = this.state;
    const isOff = pull && !pull.autoMerge && (delivery.target.autoMerge || isAutoMergeOurs(pull));
    return new Intent(this.observation, {
      findings: await this.survey(),
      errors: withCheck ? (await delivery.sender.check()).errors : [],
      course: autoMergeCourse(isOff ? await pulls.events(pull) : [], pull?.author),
      methods: delivery.target.autoMerge ? (await pulls.repository()).autoMergeMethods : [],
    });
  }

  /** Opens the pull request, or refreshes its body. */
  private async show(tip: string): Promise<PullRequest> {
    const { pull, branch } = this.state;
    const intent = await this.intent();
    if (pull && branch.kind === "live" && tip === branch.tip && intent.isShown(pull)) return pull;
    const render = await this.render();
    const fresh = pull && (await this.current(pull, tip));
    const body = rewriteBody(fresh?.body ?? "", { ...intent.marker, ...intent.requestsOf(fresh) }, render);
    if (!fresh) return this.create(body, this.delivery.target.draft);
    const title = titleOf(this.delivery);
    const retitles = title !== fresh.title && isTitleOurs(fresh);
    return body === fresh.body ? fresh : this.pulls.update(fresh, { body, ...(retitles && { title }) });
  }

  private async render(): Promise<(room: number) => string> {
    if (this.delivery.letter) return this.delivery.letter.body;
    const description = await describe(this.observation, await this.survey(), (await this.intent()).holds);
    return (room) => bodyOf(description, room);
  }

  private async create(body: string, draft: boolean): Promise<PullRequest> {
    const { delivery, state } = this;
    try {
      const fields = { head: delivery.target.branch, base: state.base.name, title: titleOf(delivery), body, draft };
      return await this.pulls.create(fields);
    } catch (error) {
      if (!isApiError(error) || error.status !== 422) throw error;
      // Another run was quicker, or our own request took effect before it was sent again.
      if (/A pull request already exists|No commits between|"field":"head"/.test(error.message))
        throw new TargetMoved();
      if (!draft || !/Draft pull requests are not supported/i.test(error.message)) throw error;
      delivery.warn({ message: "the target allows no draft pull requests, so this one is not a draft" });
      return this.create(body, false);
    }
  }

  /** Changes only the marker, unless that is another run's by now. */
  private async remark(pull: PullRequest, marker: PullMarker): Promise<PullRequest> {
    const contentOf = (record: object = {}): string =>
      digest(
        Object.entries(record)
          .flatMap(([key, value]) => (value === undefined ? [] : `${key} ${value}`))
          .sort(),
      );
    if (contentOf(marker) === contentOf(pull.marker)) return pull;
    const fresh = await this.pulls.get(pull);
    if (contentOf(fresh.marker) !== contentOf(pull.marker)) return fresh;
    return this.pulls.update(fresh, { body: rewriteBody(fresh.body, marker) });
  }

  /** With what people have written since we looked. GitHub may take a moment to notice our own push. */
  private async current(pull: PullRequest, tip: string): Promise<PullRequest> {
    const { branch } = this.state;
    const fresh = await this.pulls.get(pull);
    const isKnownHead = [tip, branch.kind === "live" && branch.tip, pull.head].includes(fresh.head);
    if (fresh.state !== "open" || fresh.base !== pull.base || !isKnownHead) throw new TargetMoved();
    return fresh;
  }

  private async comment(pull: PullRequest, key: string, text: string): Promise<void> {
    await this.pulls.commentOnce(pull, key, text).catch((error: unknown) => {
      if (!isApiError(error)) throw error;
      this.delivery.warn({ message: `GitHub refused a comment on ${pull.url}`, detail: error.message });
    });
  }
}
