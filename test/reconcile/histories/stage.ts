import { expect } from "vitest";
import type { Files } from "../../support/files.ts";
import { commit, git } from "../../support/git.ts";
import type { PullRequest } from "../../support/github/pull-request.ts";
import { blueprint, CI, EJECTED, MONEY, PRESERVED, type SyncOptions } from "../world.ts";
import { AT_ROOT, type Event, PATHS, type Setting } from "./events.ts";
import { QuickWorld, type Round } from "./quick-world.ts";
import { FOLDER, keysFor } from "./target-rules.ts";

/** It uses a lib that the app does not get, which is an error of `check`. */
export const BROKEN = "lib/shop/till.ex";
export const SECRETS = /bakery|takeover|\btax/i;
const OTHERS = {
  "lib/bakery/uniform.yml": "target: {repository: acme/other}\n",
  "lib/tax/tax.ex": "defmodule Tax do\nend\n",
};
/** No event removes the last file, so that the folder outlives its manifest. */
const START = { ...EJECTED, "lib/shop/keep.txt": "" };
const [RELEASE, STAGING] = ["release", "staging"];

/**
 * Makes events happen, and keeps track of what they call for. Every edit replaces a whole file with a text never seen
 * before, so it needs no merge of its own.
 */
export class Stage {
  readonly world: QuickWorld;
  /** The app's files at each commit of the Base Project. */
  readonly ejections: Files[] = [START];
  /** This and reviewers' work go by the target's paths. */
  preserved: Files;
  /** What reviewers have committed to each pull request. */
  private readonly work = new Map<PullRequest, Files>();
  readonly closedByPerson = new Set<PullRequest>();
  readonly turnedOff = new Set<PullRequest>();
  hasConflict = false;
  hasNewHistory = false;
  private app = "shop";
  private serial = 0;
  private readonly token: string;
  private readonly keys: object;

  constructor(
    round: Round,
    readonly setting: Setting,
  ) {
    const { autoMerge, hasPersonalToken, forbidsDeletion, requiresUpToDate } = setting;
    this.preserved = this.placed(PRESERVED);
    this.keys = {
      repository: "acme/shop",
      ...keysFor(setting),
      ...(autoMerge && { auto_merge: "squash", labels: ["sync"] }),
    };
    this.token = hasPersonalToken ? round.personalToken : round.github.token;
    this.world = new QuickWorld(round, {
      blueprint: { target: this.keys },
      files: { ...OTHERS, ...START },
      target: { files: this.preserved, checks: "pending", forbidsDeletion, requiresUpToDate },
    });
  }

  get target() {
    return this.world.target;
  }

  /** Those of the default branch, open or not. */
  get pulls() {
    return this.target.pulls.filter(({ base }) => base !== RELEASE);
  }

  get pull() {
    return this.pulls.find(({ state }) => state === "open");
  }

  get isMoved() {
    return this.pull?.base === STAGING;
  }

  get reviewersWork() {
    return this.work.get(this.pull) ?? {};
  }

  /** A pull request that a bot closed, with reviewers' work that must not be lost. */
  get parked() {
    const last = this.pulls.at(-1);
    return last?.state === "closed" && !last.merged && !this.closedByPerson.has(last) && this.work.has(last)
      ? last
      : undefined;
  }

  /** Where the target has a path of the app. */
  place(path: string) {
    if (path === AT_ROOT) return path.slice(1);
    return this.setting.hasFolder ? `${FOLDER}/${path}` : path;
  }

  placed(files: Files): Files {
    return Object.fromEntries(Object.entries(files).map(([path, file]) => [this.place(path), file]));
  }

  sync(options: SyncOptions = {}) {
    return this.world.sync({ apps: [{ name: this.app }], token: this.token, ...options });
  }

  async happen(event: Event) {
    const edit = "path" in event && {
      [event.path]: event.removes && event.path !== MONEY ? null : `${event.kind} ${this.serial++}\n`,
    };
    if (event.kind === "sync-release") await this.syncRelease();
    this.inBaseProject(event, edit);
    this.onBase(event, this.placed(edit || {}));
    if (this.pull) this.onPullRequest(event, this.pull);
    if (this.pull && !this.isMoved && !this.pull.isQueued) this.onBranch(event, this.pull, this.placed(edit || {}));
    if (!this.pull) this.hasConflict = false;
  }

  /** Merges the incoming branch with real git, and settles each conflict for the reviewers. */
  resolve() {
    const { target, pull } = this;
    const generation = (name: string) => Number(/\d*$/.exec(name)[0]);
    const incomings = target.branches().filter((name) => name.startsWith(`${pull.head}-incoming`));
    const [incoming] = incomings.sort((a, b) => generation(b) - generation(a));
    this.world.review((folder) => {
      const settled: Files = {};
      try {
        git(folder, "merge", "--no-commit", `origin/${incoming}`);
      } catch {
        const choices = { ...target.files(incoming), ...this.reviewersWork };
        for (const name of git(folder, "diff", "--name-only", "--diff-filter=U").split("\n"))
          settled[name] = choices[name] ?? null;
      }
      commit(folder, settled);
    }, pull.head);
  }

  private inBaseProject(event: Event, edit: Files) {
    const { world, ejections } = this;
    const latest = ejections.at(-1);
    const commitApp = (files: Files, message?: string) => {
      world.change({ ...Object.fromEntries([...PATHS, BROKEN].map((name) => [name, null])), ...files }, message);
      ejections.push(present(files));
    };
    if (event.kind === "commit") commitApp({ ...latest, ...edit }, event.removes ? "Do as the Bakery does" : undefined);
    if (event.kind === "merge-a-branch") {
      const side = world.branchOff(edit);
      commitApp({ ...latest, [MONEY]: `commit ${this.serial++}\n` });
      world.mergeBranch(side, edit);
      ejections.push(present({ ...ejections.at(-1), ...edit }));
    }
    if (event.kind === "revert") commitApp(ejections.at(-2) ?? START);
    if (event.kind === "break-or-mend-code")
      commitApp({ ...latest, [BROKEN]: latest[BROKEN] ? null : "defmodule Till do\n  require Tax\nend\n" });
    if (event.kind === "work-on-other-app") {
      world.change(
        event.breaksManifest ? { "lib/bakery/uniform.yml": "[" } : { "lib/bakery/oven": "" },
        "Plan a takeover",
      );
      world.change(OTHERS, "Go on with the takeover");
    }
    if (event.kind === "rename-app" && !this.parked) {
      // Its folder stays, as a lib, so that its files keep their paths.
      const manifest = `lib/${this.app}/uniform.yml`;
      this.app = `store${this.serial++}`;
      world.change({ [manifest]: null, [`lib/${this.app}/uniform.yml`]: "lib_deps: [money, shop]\n" });
    }
  }

  private onBase(event: Event, edit: Files) {
    const { target } = this;
    const base = target.defaultBranch;
    if (event.kind === "drift") target.commit(base, edit);
    if (event.kind === "drift" && (event.path === CI || (event.path === AT_ROOT && this.setting.hasFolder)))
      this.preserved = { ...this.preserved, ...edit };
    if (this.parked) return;
    if (event.kind === "rename-base") target.renameBranch(base, `trunk${this.serial++}`);
    // After that, a person's closing cannot be told from GitHub's, so even work that was given up is kept.
    const last = this.pull ?? this.pulls.at(-1);
    if (event.kind === "new-history" && (last?.merged || !this.work.has(last)) && !this.isMoved) {
      target.commit(base, target.files(), { from: null, message: `Start anew, ${this.serial++}` });
      this.hasNewHistory = true;
    }
  }

  private onPullRequest(event: Event, pull: PullRequest) {
    const { target, isMoved } = this;
    const deleteBranch = "deleteBranch" in event && event.deleteBranch && !this.setting.forbidsDeletion;
    if (event.kind === "lock") pull.locked = true;
    if (event.kind === "close") {
      pull.close({ deleteBranch });
      this.closedByPerson.add(pull);
    }
    if (event.kind === "turn-off-auto-merge" && pull.autoMerge) {
      pull.setAutoMerge(undefined);
      this.turnedOff.add(pull);
    }
    if (event.kind === "move-or-move-back" && !pull.isQueued) {
      if (!isMoved) target.setBranch(STAGING, target.tip());
      pull.moveTo(isMoved ? target.defaultBranch : STAGING);
    }
    if (isMoved) return;
    if (event.kind === "bot-close") pull.close({ deleteBranch, by: "stale[bot]" });
    if (event.kind === "merge") pull.merge({ ...event, deleteBranch });
    if (event.kind === "pass-checks" && (pull.autoMerge || pull.isQueued) && !pull.isBehind()) pull.merge();
    if (event.kind === "enqueue-or-drop" && pull.isQueued) pull.dequeue();
    // A run that died before it noted its request leaves a pull request that looks like a person's to the queue.
    else if (event.kind === "enqueue-or-drop" && pull.autoMerge && pull.body.includes('"autoMerge":"squash"'))
      pull.enqueue();
  }

  private onBranch(event: Event, pull: PullRequest, edit: Files) {
    if (
      event.kind === "review" &&
      (edit[this.place(event.path)] || this.place(event.path) in this.target.files(pull.head))
    ) {
      this.target.commit(pull.head, edit);
      this.work.set(pull, { ...this.reviewersWork, ...edit });
    }
    if (event.kind === "update-branch") this.updateBranch(pull);
    if (event.kind === "resolve" && this.hasConflict) this.resolve();
  }

  /** Taking in the base can bring back a file that a reviewer has deleted, and that is then their own doing. */
  private updateBranch(pull: PullRequest) {
    pull.updateBranch();
    if (!this.work.has(pull)) return;
    const files = this.target.files(pull.head);
    const standing = Object.entries(this.reviewersWork).filter(([name, text]) => text !== null || !(name in files));
    this.work.set(pull, Object.fromEntries(standing));
  }

  /** A release branch of the Base Project, with its own base in the target, leaves the other pull requests alone. */
  private async syncRelease() {
    const { target, world } = this;
    if (!target.tip(RELEASE)) target.setBranch(RELEASE, target.tip());
    const ref = world.branchOff({
      ...blueprint({ target: { ...this.keys, base: RELEASE } }),
      [MONEY]: `release ${this.serial++}\n`,
    });
    const view = () =>
      this.pulls.map(({ base, headSha, body, state, autoMerge }) => [base, headSha, body, state, autoMerge]);
    const before = view();
    const { status, error } = await this.sync({ ref });
    expect([status, view()], error ?? "").toEqual([expect.stringMatching(/^(opened|updated)$/), before]);
  }
}

export function present(files: Files): Files {
  return Object.fromEntries(Object.entries(files).filter(([, text]) => text !== null));
}
