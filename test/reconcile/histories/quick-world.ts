import { rmSync } from "node:fs";
import { type Files, tempFolder } from "../../support/files.ts";
import { BareRepository } from "../../support/github/bare-repository.ts";
import type { FakeGitHub } from "../../support/github/fake-github.ts";
import type { openShortLine } from "../../support/github/short-line.ts";
import { blueprint, EJECTED, MANIFEST, type SyncOptions, World, type WorldOptions } from "../world.ts";

export type Tally = Record<string, number>;

export interface Round {
  github: FakeGitHub;
  personalToken: string;
  tally: Tally;
  /** Without it, all goes over HTTP to real git. */
  shortLine?: Awaited<ReturnType<typeof openShortLine>>;
}

/** A world that starts as few processes as it can. Its Base Project has no working tree. */
export class QuickWorld extends World {
  /** Faults are those of HTTP, so git has to take the long way to meet one. */
  needsHttp = false;
  private readonly base: BareRepository;

  constructor(
    private readonly round: Round,
    options: WorldOptions = {},
  ) {
    const base = new BareRepository(tempFolder(), "main");
    base.commit("main", { ...blueprint(options.blueprint), ...MANIFEST, ...EJECTED, ...options.files });
    super(round.github, {
      source: base.folder,
      target: { quickGit: round.shortLine !== undefined, ...options.target },
    });
    this.base = base;
  }

  override change(files: Files, message?: string) {
    return this.base.commit("main", files, { message });
  }

  /** Commits to the Base Project beside its main branch. */
  branchOff(files: Files) {
    return this.base.commit("side", files, { from: this.base.tip() });
  }

  /** Merges a commit from `branchOff` into the main branch, and settles a conflict for the commit's `files`. */
  mergeBranch(side: string, files: Files) {
    const { base } = this;
    const main = base.tip();
    const id = base.commitTree(base.commit("main", files), [main, side], "Merge a branch\n");
    base.setBranch("main", id);
    return id;
  }

  override syncAll(options: SyncOptions = {}) {
    const { shortLine } = this.round;
    const run = () => super.syncAll({ ref: this.base.tip(), ...options });
    return shortLine && !this.needsHttp ? shortLine(run) : run();
  }

  count(what: string) {
    this.round.tally[what] = (this.round.tally[what] ?? 0) + 1;
  }

  remove() {
    this.github.faults.clear();
    rmSync(this.source, { recursive: true });
  }
}
