import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import pLimit from "p-limit";
import { remember } from "../support/collections.ts";
import { isUnknownCommit } from "./faults.ts";
import { type Connection, type Credentials, FETCH, type Reply, talkToRemote } from "./network.ts";
import { connectToRemote } from "./origin.ts";
import type { Repository } from "./repository.ts";
import { git, splitRecords, tryGit } from "./run.ts";

export interface SourceCommit {
  readonly id: string;
  readonly parents: readonly string[];
  readonly author: string;
  /** `Name <address> seconds zone`. */
  readonly authorship: string;
  readonly subject: string;
}

/** How many commits each round adds to a shallow checkout. What lies further back counts as unknown. */
const DEEPENING = [8, 32, 128, 512, 2048];
const FULL_ID = /^[0-9a-f]{40}$/;

/**
 * The Base Project's commits, fetched from `origin` where the checkout lacks them.
 * Only objects are added: the working tree, the index and all refs stay as they are.
 */
export class SourceHistory {
  /** Set once `origin` has failed to answer. From then on, a commit that was not found may yet exist. */
  fault: Reply | undefined;
  /** git locks the list of shallow commits while it fetches. */
  private readonly inTurn = pLimit(1);
  private readonly found = new Map<string, Promise<string | undefined>>();
  private readonly ancestry = new Map<string, Promise<boolean>>();
  private readonly knownAncestry = new Map<string, boolean>();
  private origin: Connection | undefined;

  constructor(
    readonly repository: Repository,
    /** Used if `origin` is on that server and the checkout has no credentials of its own. */
    private readonly credentials?: Credentials,
  ) {}

  /** The full id of `revision`, once its files can be read. Nothing if it cannot be had. */
  find(revision: string): Promise<string | undefined> {
    return remember(this.found, revision, () =>
      this.inTurn(async () => this.repository.findCommit(revision) ?? (await this.fetchRevision(revision))),
    );
  }

  /** Whether `descendant` is `ancestor` or leads back to it. False if either cannot be had. Both are full ids. */
  isAncestor(ancestor: string, descendant: string): Promise<boolean> {
    return remember(this.ancestry, `${ancestor} ${descendant}`, async () => {
      if (this.isKnownAncestor(ancestor, descendant)) return true;
      if (this.isKnownAncestor(descendant, ancestor)) return false;
      if (!(await this.find(ancestor)) || !(await this.find(descendant))) return false;
      const settled = (): boolean => this.isKnownAncestor(ancestor, descendant) || this.isWhole(ancestor, descendant);
      await this.inTurn(() => this.deepenUntil([descendant, ancestor], settled));
      return this.isKnownAncestor(ancestor, descendant);
    });
  }

  /** Like `isAncestor`, by what the checkout holds now. */
  isKnownAncestor(ancestor: string, descendant: string): boolean {
    const args = ["merge-base", "--is-ancestor", ancestor, descendant];
    return remember(this.knownAncestry, args.join(" "), () => tryGit(this.repository.folder, args).succeeded);
  }

  /** Where `tip` left the history of `base`. Nothing if that is not known. Both are full ids. */
  async forkPoint(base: string, tip: string): Promise<string | undefined> {
    if (await this.isAncestor(base, tip)) return base;
    return tryGit(this.repository.folder, ["merge-base", base, tip]).stdout.toString().trim() || undefined;
  }

  /** The commits that `to` has and `from` lacks, newest first. Nothing unless `from` is an ancestor of `to`. */
  async between(from: string, to: string): Promise<SourceCommit[] | undefined> {
    if (!(await this.isAncestor(from, to))) return undefined;
    await this.inTurn(() => this.deepenUntil([to, from], () => this.isWhole(from, to)));
    const format = [
      "--no-commit-header",
      "--encoding=UTF-8",
      "--date=raw",
      "--format=%H%n%P%n%an%n%an <%ae> %ad%n%s%x00",
    ];
    const output = git(this.repository.folder, ["rev-list", "--date-order", ...format, to, `^${from}`, "--"]);
    return splitRecords(output).map((record) => {
      const [id = "", parents = "", author = "", authorship = "", subject = ""] = record.trimStart().split("\n");
      return { id, parents: parents.split(" ").filter(Boolean), author, authorship, subject };
    });
  }

  private async fetchRevision(revision: string): Promise<string | undefined> {
    const id = FULL_ID.test(revision) ? revision : await this.lookUpName(revision);
    if (id) {
      // A depth would make a complete clone shallow.
      await this.ask([...FETCH, ...(this.boundary().size > 0 ? ["--depth=1"] : []), "origin", id]);
      return this.repository.findCommit(id);
    }
    // Such as HEAD~3, or a shortened id.
    if (/[~^]|^[0-9a-f]{4,}$/.test(revision)) {
      const isHere = (): boolean => this.repository.findCommit(revision) !== undefined;
      await this.deepenUntil([this.repository.commit("HEAD")], isHere);
    }
    return this.repository.findCommit(revision);
  }

  /** What a branch or tag points to on `origin`. */
  private async lookUpName(revision: string): Promise<string | undefined> {
    if (/^-|[\s~^:?*[\\]/.test(revision)) return undefined;
    const names = [revision, `refs/tags/${revision}`, `refs/heads/${revision.replace(/^origin\//, "")}`];
    const lines = (await this.ask(["ls-remote", "origin", ...names]))?.stdout.split("\n") ?? [];
    return names.flatMap((name) => lines.filter((line) => line.slice(41) === name))[0]?.slice(0, 40);
  }

  /** A server with git 2.54 or later deepens only the tips that it is given. */
  private async deepenUntil(tips: readonly string[], isEnough: () => boolean): Promise<void> {
    for (const commits of DEEPENING) {
      if (this.boundary().size === 0 || isEnough()) return;
      if (!(await this.ask([...FETCH, `--deepen=${commits}`, "origin", ...tips]))?.succeeded) return;
    }
  }

  /** Whether no commit that `to` has and `from` lacks is cut off from its parents. */
  private isWhole(from: string, to: string): boolean {
    const boundary = this.boundary();
    const commits = git(this.repository.folder, ["rev-list", to, `^${from}`, "--"]).toString();
    return !commits.split("\n").some((commit) => boundary.has(commit));
  }

  /** The commits whose parents a shallow checkout lacks. */
  private boundary(): Set<string> {
    const file = join(this.repository.commonFolder, "shallow");
    return new Set(existsSync(file) ? readFileSync(file, "latin1").split("\n").filter(Boolean) : []);
  }

  private async ask(args: readonly string[]): Promise<Reply | undefined> {
    this.origin ??= connectToRemote(this.repository.folder, "origin", this.credentials);
    if (!this.origin.url) return undefined;
    const reply = await talkToRemote(this.origin, args);
    this.knownAncestry.clear();
    if (!reply.succeeded && !isUnknownCommit(reply.stderr)) this.fault = reply;
    return reply;
  }
}
