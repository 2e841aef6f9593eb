import { expect } from "vitest";
import type { Files } from "../../support/files.ts";
import { pushedRefs } from "../../support/github/git-server.ts";
import type { FakeRequest } from "../../support/github/http.ts";
import type { MergeMethod } from "../../support/github/pull-request.ts";
import type { Step } from "./events.ts";
import { BROKEN, present, SECRETS, type Stage } from "./stage.ts";
import { expectRulesKept } from "./target-rules.ts";

const NO_COMMIT = "0".repeat(40);
const AFTERWARDS = { opened: "pending", updated: "pending", closed: "in-sync" };
const PEOPLES_TEXT = /^(drift|review)/;

/** Runs the syncs of a history, and says what must hold after each. */
export class Model {
  /** Whether a fault may have left it open who turned auto-merge off, or why GitHub refused a request. */
  private isInDoubt = false;

  constructor(private readonly stage: Stage) {}

  async play({ events, fault, lags }: Step) {
    const { stage } = this;
    const { world, target } = stage;
    for (const event of events) await stage.happen(event);
    if (fault) {
      const { writesOnly, sparesGit, skip, times } = fault;
      const on = ({ kind, write }: FakeRequest) => (write || !writesOnly) && (kind !== "git" || !sparesGit);
      world.github.faults.inject(fault.fault, { on, times, skip: skip % (writesOnly ? 4 : sparesGit ? 9 : 18) });
      world.needsHttp = !sparesGit;
      this.isInDoubt ||=
        stage.setting.hasPersonalToken || ("status" in fault.fault && [403, 404].includes(fault.fault.status));
    }
    target.settings.lag = lags ? 100 : 0;
    let result = await this.run();
    world.github.faults.clear();
    world.needsHttp = false;
    for (const lagging of [target.settings, ...target.pulls]) lagging.lag = 0;
    if (fault && result.status === "failed") return;
    // What a run had to leave undone, it has warned of, and the next one finishes.
    if (
      (fault || lags) &&
      world.warnings.some((warning) => /^GitHub (did|refused)|merge queue|temporary ref/.test(warning))
    )
      result = await this.run();
    this.expectConverged(result.status, result.error);
    // An undisturbed run that wrote nothing would only be repeated.
    if (!fault && !lags && world.github.writes().length === 0) return;
    world.github.clearLog();
    const { status } = await stage.sync();
    expect([status, world.github.writes()]).toEqual([AFTERWARDS[result.status] ?? result.status, []]);
  }

  /** A last clean run and a real merge give the desired tree. */
  async finish(method: MergeMethod) {
    const { stage } = this;
    if (stage.isMoved) await stage.happen({ kind: "move-or-move-back" });
    let result = await this.run();
    if (result.status === "conflict") {
      if (stage.pull.isQueued) stage.pull.dequeue();
      stage.resolve();
      result = await this.run();
      expect(result.status).not.toBe("conflict");
    }
    this.expectConverged(result.status, result.error);
    const { pull, reviewersWork } = stage;
    if (!pull) return;
    // GitHub offers no rebase where an early commit conflicts, whatever the later ones do.
    const chosen = pull.body.includes("Only a squash merge") ? "squash" : method;
    if (!pull.merge({ method: chosen })) expect([chosen, pull.merge()]).toEqual(["rebase", true]);
    this.expectDesired(stage.target.files(), reviewersWork);
  }

  /** A run, and what must hold after it even if it fails. */
  private async run() {
    const { stage } = this;
    const { world, target, pull, parked, isMoved } = stage;
    const work = present(stage.reviewersWork);
    world.github.clearLog();
    const result = await stage.sync();
    stage.hasConflict = result.status === "conflict";
    world.count(`runs: ${result.status}`);

    const pushes = world.github.requests.filter(({ kind, write, status }) => kind === "git" && write && status === 200);
    for (const { ref, from, to } of pushes.flatMap(pushedRefs)) {
      if (stage.setting.commits === "verified" && ref.startsWith("refs/uniform-eject/")) continue;
      expect([ref, isMoved]).toEqual([expect.stringMatching(/^refs\/heads\/uniform-eject-/), false]);
      // A push that the merge queue refused has status 200 too, and leaves no commit behind.
      if (to !== NO_COMMIT && from !== NO_COMMIT && target.objects.find(to))
        expect(target.mergeBase(from, to)).toBe(from);
      if (to === NO_COMMIT && !ref.includes("-incoming"))
        expect(target.pulls.map(({ headSha }) => headSha)).toContain(from);
    }
    expect(stage.pulls.filter(({ state }) => state === "open").length).toBeLessThanOrEqual(1);
    if (isMoved) expect([stage.pull, stage.isMoved]).toEqual([pull, true]);
    if (Object.keys(work).length > 0) expect([pull.state, target.files(pull.head)]).toMatchObject(["open", work]);
    if (parked && stage.pull && !this.isInDoubt) expect(stage.pull.number).toBe(parked.number);
    for (const { title, body, comments } of target.pulls)
      expect(JSON.stringify([title, body, comments])).not.toMatch(SECRETS);
    this.expectSafe();
    expectRulesKept(stage, result.status, SECRETS);
    return result;
  }

  /** What could merge by itself undoes nobody's work, brings no error, and was not stopped by a person. */
  private expectSafe() {
    const { target, pull, isMoved, reviewersWork, turnedOff } = this.stage;
    if (!pull || isMoved || !(pull.autoMerge || pull.isQueued)) return;
    if (!this.isInDoubt) expect(turnedOff.has(pull)).toBe(false);
    const tree = target.mergedTree(pull.baseSha, pull.headSha);
    if (!tree) return;
    const [before, after] = [target.files(), target.files(tree)];
    const undone = Object.keys(before).filter(
      (name) => PEOPLES_TEXT.test(before[name] as string) && before[name] !== after[name],
    );
    expect(undone.filter((name) => !(name in reviewersWork))).toEqual([]);
    expect(after[this.stage.place(BROKEN)] && !before[this.stage.place(BROKEN)]).toBeFalsy();
  }

  private expectConverged(status: string, error: string | null) {
    const { stage } = this;
    const { world, target, pull, reviewersWork } = stage;
    if (stage.isMoved) {
      world.count("checked: a moved pull request waits");
      return expect([status, pull.autoMerge], error ?? "").toEqual(["pending", undefined]);
    }
    if (status === "declined") return expect(stage.closedByPerson).toContain(stage.pulls.at(-1));
    if (status === "conflict")
      return expect([Object.keys(reviewersWork).length > 0, pull.locked || pull.comments.length > 0]).toEqual([
        true,
        true,
      ]);
    expect(pull ? ["opened", "updated", "pending"] : ["in-sync", "closed"], error ?? "").toContain(status);
    const merged = target.files(pull ? target.mergedTree(pull.baseSha, pull.headSha) : undefined);
    this.expectDesired(merged, reviewersWork);
    if (!pull) return;
    if (stage.setting.autoMerge) this.expectAutoMerge();
    if (!stage.pulls.some((earlier) => earlier.merged) || (stage.hasNewHistory && /first sync/.test(pull.body))) return;
    const reverted = Object.entries(target.files()).filter(([name, text]) => text !== merged[name]);
    for (const [name, text] of reverted) {
      expect([name, pull.body.includes(`> - \`${name}\``)]).toEqual([name, PEOPLES_TEXT.test(text as string)]);
    }
  }

  /** It is on unless the body says why not, or a person has turned it off. */
  private expectAutoMerge() {
    const { world, pull, turnedOff } = this.stage;
    const isHeld = pull.body.includes("not merged automatically");
    const isOn = pull.autoMerge !== undefined || pull.isQueued;
    world.count(`checked: auto-merge is ${isOn ? "on" : isHeld ? "held" : "off"}`);
    if (isHeld) expect(isOn).toBe(false);
    if (pull.autoMerge) expect(pull.isBehind()).toBe(false);
    if (!this.isInDoubt) expect([isOn, pull.labels]).toEqual([!isHeld && !turnedOff.has(pull), ["sync"]]);
  }

  private expectDesired(files: Files, work: Files) {
    const { preserved } = this.stage;
    const ejections = this.stage.ejections.map((ejection) => this.stage.placed(ejection));
    const desired = { ...ejections.at(-1), ...preserved, ...work };
    for (const [name, text] of Object.entries(work)) {
      // A reviewer's deletion is no longer theirs once an ejection has agreed with it.
      const mayHaveLapsed = text === null && ejections.some((ejection) => !(name in ejection));
      if (mayHaveLapsed && name in files) desired[name] = ejections.at(-1)[name];
    }
    expect(files).toEqual(present(desired));
  }
}
