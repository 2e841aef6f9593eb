import { expect } from "vitest";
import type { Files } from "../../support/files.ts";
import { commit, git } from "../../support/git.ts";
import { pushedRefs } from "../../support/github/git-server.ts";
import type { MergeMethod } from "../../support/github/pull-request.ts";
import { BRANCH, CI, EJECTED, INCOMING, MONEY, PRESERVED } from "../world.ts";
import { type Event, PATHS, type Step } from "./events.ts";
import type { QuickWorld } from "./quick-world.ts";

const NO_COMMIT = "0".repeat(40);
const AFTERWARDS = { opened: "pending", updated: "pending", closed: "in-sync" };

/** Every edit replaces a whole file with a text never seen before, so the model needs no merge of its own. */
export class Model {
  /** The app's files at each commit of the Base Project. */
  private readonly ejections: Files[] = [EJECTED];
  private preserved: Files = PRESERVED;
  /** What reviewers have committed to the open pull request. */
  private work: Files = {};
  private hasConflict = false;
  private closedByPerson: unknown;
  private serial = 0;

  constructor(private readonly world: QuickWorld) {}

  private get target() {
    return this.world.target;
  }

  private get pull() {
    return this.target.openPulls()[0];
  }

  async play({ events, fault }: Step) {
    for (const event of events) this.happen(event);
    if (fault) this.world.github.faults.inject(fault.fault, fault);
    const { status, error } = await this.run();
    this.world.github.faults.clear();
    if (fault && status === "failed") return;
    this.expectConverged(status, error);
    await this.world.rests(AFTERWARDS[status] ?? status);
  }

  /** A last clean run and a real merge give the desired tree. */
  async finish(method: MergeMethod) {
    let result = await this.run();
    if (result.status === "conflict") {
      this.resolve();
      result = await this.run();
      expect(result.status).not.toBe("conflict");
    }
    this.expectConverged(result.status, result.error);
    if (!this.pull) return;
    // GitHub offers no rebase where an early commit conflicts, whatever the later ones do.
    if (!this.pull.merge({ method })) expect([method, this.pull.merge()]).toEqual(["rebase", true]);
    this.expectDesired(this.target.files());
  }

  /** A run, and what must hold after it even if it fails. */
  private async run() {
    const { target, pull } = this;
    this.world.github.clearLog();
    const result = await this.world.sync();
    this.hasConflict = result.status === "conflict";
    this.world.count(result.status);

    const pushes = this.world.github.requests.filter(
      ({ kind, write, status }) => kind === "git" && write && status === 200,
    );
    for (const { ref, from, to } of pushes.flatMap(pushedRefs)) {
      expect([`refs/heads/${BRANCH}`, `refs/heads/${INCOMING}`]).toContain(ref);
      if (to !== NO_COMMIT && from !== NO_COMMIT) expect(target.mergeBase(from, to)).toBe(from);
      if (to === NO_COMMIT && ref.endsWith(BRANCH)) expect(target.pulls.map(({ headSha }) => headSha)).toContain(from);
    }
    expect(target.openPulls().length).toBeLessThanOrEqual(1);
    if (Object.keys(present(this.work)).length > 0) {
      expect(pull.state).toBe("open");
      expect(target.files(BRANCH)).toMatchObject(present(this.work));
    }
    if (pull?.state !== "open") this.work = {};
    return result;
  }

  private expectConverged(status: string, error: string | null) {
    const { target, pull } = this;
    if (status === "declined") return expect(target.pulls.at(-1)).toBe(this.closedByPerson);
    if (status === "conflict")
      return expect([Object.keys(this.work).length > 0, pull.comments.length > 0]).toEqual([true, true]);
    expect(pull ? ["opened", "updated", "pending"] : ["in-sync", "closed"], error ?? "").toContain(status);
    const merged = target.files(pull ? target.mergedTree(pull.baseSha, pull.headSha) : "main");
    this.expectDesired(merged);
    if (!pull || !target.pulls.some((earlier) => earlier.merged)) return;
    const reverted = Object.entries(target.files()).filter(([name, text]) => text !== merged[name]);
    for (const [name, text] of reverted) {
      expect([name, pull.body.includes(`> - \`${name}\``)]).toEqual([name, /^(drift|review)/.test(text as string)]);
    }
  }

  private expectDesired(files: Files) {
    const desired = { ...this.ejections.at(-1), ...this.preserved, ...this.work };
    for (const [name, text] of Object.entries(this.work)) {
      // A reviewer's deletion is no longer theirs once an ejection has agreed with it.
      const mayHaveLapsed = text === null && this.ejections.some((ejection) => !(name in ejection));
      if (mayHaveLapsed && name in files) desired[name] = this.ejections.at(-1)[name];
    }
    expect(files).toEqual(present(desired));
  }

  private happen(event: Event) {
    const { target, pull, ejections } = this;
    const edit = "path" in event && {
      [event.path]: event.removes && event.path !== MONEY ? null : `${event.kind} ${this.serial++}\n`,
    };
    if (event.kind === "commit") this.commitSource(present({ ...ejections.at(-1), ...edit }));
    if (event.kind === "revert") this.commitSource(ejections.at(-2) ?? EJECTED);
    if (event.kind === "drift") target.commit("main", edit);
    if (event.kind === "drift" && event.path === CI) this.preserved = edit;
    if (!pull) return;
    if (event.kind === "review" && (edit[event.path] || event.path in target.files(BRANCH))) {
      target.commit(BRANCH, edit);
      this.work = { ...this.work, ...edit };
    }
    if (event.kind === "update-branch") pull.updateBranch();
    if (event.kind === "resolve" && this.hasConflict) this.resolve();
    if (event.kind === "merge") pull.merge(event);
    if (event.kind === "close") {
      pull.close(event);
      this.closedByPerson = pull;
    }
    if (!this.pull) [this.work, this.hasConflict] = [{}, false];
  }

  private commitSource(files: Files) {
    this.world.change({ ...Object.fromEntries(PATHS.map((name) => [name, null])), ...files });
    this.ejections.push(files);
  }

  /** Merges the incoming branch with real git, and settles each conflict for the reviewers. */
  private resolve() {
    this.world.review((folder) => {
      const settled: Files = {};
      try {
        git(folder, "merge", "--no-commit", `origin/${INCOMING}`);
      } catch {
        const choices = { ...this.target.files(INCOMING), ...this.work };
        for (const name of git(folder, "diff", "--name-only", "--diff-filter=U").split("\n"))
          settled[name] = choices[name] ?? null;
      }
      commit(folder, settled);
    });
  }
}

function present(files: Files): Files {
  return Object.fromEntries(Object.entries(files).filter(([, text]) => text !== null));
}
