/**
 * Plays random histories against a model of what the target should hold.
 * MODEL_RUNS sets their number and MODEL_SEED the seed. MODEL_PATH replays one that failed, and MODEL_SHRINK=1 shortens it.
 */
import fc from "fast-check";
import { expect, test } from "vitest";
import type { Files } from "../support/files.ts";
import { commit, git } from "../support/git.ts";
import type { Fault } from "../support/github/faults.ts";
import { pushedRefs } from "../support/github/git-server.ts";
import type { MergeMethod } from "../support/github/pull-request.ts";
import { BRANCH, CART, CI, EJECTED, INCOMING, MONEY, PRESERVED, scene, useGitHub, type World } from "./world.ts";

const github = await useGitHub();
const opened = scene(github, (world) => world.gives("opened"));
const tally: Record<string, number> = {};
const { MODEL_RUNS = "2", MODEL_SEED = "1", MODEL_PATH, MODEL_SHRINK } = process.env;

const PATHS = [CART, MONEY, "lib/shop/extra.txt"];
const path = fc.constantFrom(...PATHS);
const method = fc.constantFrom("merge", "squash", "rebase");
const fault = fc.record({
  fault: fc.oneof(
    fc.record({ kind: fc.constant("drop"), afterEffect: fc.boolean() }),
    fc.record({ kind: fc.constant("status"), status: fc.constantFrom(403, 502), afterEffect: fc.boolean() }),
  ) as fc.Arbitrary<Fault>,
  skip: fc.nat(17),
  // A run outlasts one fault, and dies of many.
  times: fc.constantFrom(1, 100),
});
const event = fc.oneof(
  { weight: 4, arbitrary: fc.record({ kind: fc.constant("commit"), path, removes: fc.boolean() }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant("revert") }) },
  {
    weight: 4,
    arbitrary: fc.record({
      kind: fc.constant("review"),
      path: fc.constantFrom(...PATHS, "review.txt"),
      removes: fc.boolean(),
    }),
  },
  {
    weight: 3,
    arbitrary: fc.record({
      kind: fc.constant("drift"),
      path: fc.constantFrom(...PATHS, "drift.txt", CI),
      removes: fc.boolean(),
    }),
  },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant("update-branch") }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant("resolve") }) },
  {
    weight: 3,
    arbitrary: fc.record({
      kind: fc.constant("merge"),
      method,
      deleteBranch: fc.boolean(),
      dropTrailers: fc.boolean(),
    }),
  },
  { weight: 1, arbitrary: fc.record({ kind: fc.constant("close"), deleteBranch: fc.boolean() }) },
);
/** Things happen, and then a run starts, which may meet a fault. */
const step = fc.record({
  events: fc.array(event, { minLength: 1, maxLength: 3 }),
  fault: fc.option(fault, { freq: 2 }),
});

type Event = typeof event extends fc.Arbitrary<infer Value> ? Value : never;
type Step = typeof step extends fc.Arbitrary<infer Value> ? Value : never;

const NO_COMMIT = "0".repeat(40);
const AFTERWARDS = { opened: "pending", updated: "pending", closed: "in-sync" };

/** Every edit replaces a whole file with a text never seen before, so the model needs no merge of its own. */
class Model {
  /** The app's files at each commit of the Base Project. */
  private readonly ejections: Files[] = [EJECTED];
  private preserved: Files = PRESERVED;
  /** What reviewers have committed to the open pull request. */
  private work: Files = {};
  private hasConflict = false;
  private closedByPerson: unknown;
  private serial = 0;

  constructor(private readonly world: World) {}

  private get target() {
    return this.world.target;
  }

  private get pull() {
    return this.target.openPulls()[0];
  }

  async play({ events, fault }: Step) {
    for (const event of events) this.happen(event);
    if (fault) github.faults.inject(fault.fault, fault);
    const { status, error } = await this.run();
    github.faults.clear();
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
    github.clearLog();
    const result = await this.world.sync();
    this.hasConflict = result.status === "conflict";
    tally[result.status] = (tally[result.status] ?? 0) + 1;

    const pushes = github.requests.filter(({ kind, write, status }) => kind === "git" && write && status === 200);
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

test("every history converges, with no force, no lost work and no needless write", {
  timeout: Number(MODEL_RUNS) * 120_000,
}, async () => {
  const history = fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 7 }), method, async (steps, last) => {
    const model = new Model(await opened());
    for (const next of steps) await model.play(next);
    await model.finish(last);
  });
  await fc.assert(history, {
    numRuns: Number(MODEL_RUNS),
    seed: Number(MODEL_SEED),
    path: MODEL_PATH ?? "",
    endOnFailure: !MODEL_SHRINK,
  });
  if (process.env.MODEL_RUNS) console.log("Runs by status:", tally);
});
