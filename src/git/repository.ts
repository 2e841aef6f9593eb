import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { failure, usageError } from "../support/problem.ts";
import type { FileEntry, FileMode, FileTree } from "./blob.ts";
import type { Credentials } from "./credentials.ts";
import { ObjectStore } from "./object-store.ts";
import { PartialClone } from "./partial-clone.ts";
import { git, splitRecords, tryGit } from "./run.ts";
import { Snapshot } from "./snapshot.ts";

/** Neither an option nor a range, so that `rev-parse` answers with one line. */
const PLAIN_REVISION = /^\w(?!.*\.\.)[\w./-]*([~^]\d*)*$/;

interface CommitFiles {
  readonly commit: string;
  readonly files: FileTree;
}

/** The git repository around a Base Project. Its working tree, index and branches are only ever read. */
export class Repository {
  readonly objects: ObjectStore;
  private latest: CommitFiles | undefined;

  private constructor(
    /** The Base Project's folder, which may lie below the repository's root. */
    readonly folder: string,
    /** The path from the repository's root to `folder`: empty, or ending in `/`. */
    readonly prefix: string,
    /** The `.git` folder that holds the objects, also when `folder` is in a linked worktree. */
    readonly commonFolder: string,
    /** The commits that revisions named when the repository was opened, and the ids that have been found since. */
    private readonly resolved: Map<string, string>,
    /** For content that the checkout left on its remote. */
    readonly credentials: Credentials | undefined,
  ) {
    this.objects = new ObjectStore(folder, PartialClone.find(folder, commonFolder, credentials));
  }

  /** Nothing if `folder` is in no repository. Naming the `revisions` that will be read saves a process for each. */
  static find(folder: string, revisions: readonly string[] = [], credentials?: Credentials): Repository | undefined {
    const plain = revisions.filter((revision) => PLAIN_REVISION.test(revision));
    const questions = ["--git-common-dir", "--show-object-format", "--show-prefix"];
    const found = tryGit(folder, ["rev-parse", ...questions, ...plain.map((revision) => `${revision}^{commit}`)]);
    if (!found.succeeded) {
      if (plain.length > 0) return Repository.find(folder, [], credentials);
      if (found.stderr.includes("not a git repository")) return undefined;
      throw failure(`git cannot open ${folder}`, { detail: found.stderr });
    }
    const [commonFolder = "", format, prefix = "", ...rest] = found.stdout.toString().slice(0, -1).split("\n");
    if (format === "sha256") {
      throw failure("the Base Project's repository uses SHA-256 object ids, which are not supported");
    }
    const resolved = new Map(plain.map((revision, index) => [revision, rest.at(index - plain.length) ?? ""]));
    return new Repository(folder, prefix, resolve(realpathSync.native(folder), commonFolder), resolved, credentials);
  }

  static open(folder: string, revisions?: readonly string[]): Repository {
    const repository = Repository.find(folder, revisions);
    if (repository) return repository;
    throw usageError(`${folder} is not in a git repository`, {
      hint: "this command reads commits. Run it in a checkout of the Base Project.",
    });
  }

  /** The top of the working tree. */
  get root(): string {
    return resolve(realpathSync.native(this.folder), this.prefix.replace(/[^/]+/g, ".."));
  }

  /** The full id of the commit that `revision` names, if it is here. */
  findCommit(revision: string): string | undefined {
    const known = this.resolved.get(revision);
    if (known && /^[0-9a-f]{40}$/.test(known)) return known;
    const found = tryGit(this.folder, ["rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`]);
    const commit = found.succeeded ? found.stdout.toString().trim() : undefined;
    if (commit) this.resolved.set(commit, commit);
    return commit;
  }

  commit(revision: string): string {
    const commit = this.findCommit(revision);
    if (commit) return commit;
    if (revision === "HEAD") {
      throw usageError("nothing has been committed on this branch yet", {
        hint: "this command reads commits. Commit the Base Project first.",
      });
    }
    throw usageError(`"${revision}" names no commit in this repository`, {
      hint: "check the spelling. In a shallow clone, fetch the commit first.",
    });
  }

  snapshot(revision: string): Snapshot {
    const commit = this.commit(revision);
    // Commits of one project share nearly all files, so the next is quicker to get as changes to the last.
    const files = this.latest ? this.filesChangedFrom(this.latest, commit) : this.filesOf(commit);
    this.latest = { commit, files };
    return new Snapshot(files, commit, this.folder);
  }

  /** The files that git tracks in `folder`. */
  trackedPaths(): string[] {
    return splitRecords(git(this.folder, ["ls-files", "-z"]));
  }

  private filesOf(commit: string): FileTree {
    const files = new Map<string, FileEntry>();
    for (const record of splitRecords(git(this.folder, ["ls-tree", "-r", "-z", commit]))) {
      const tab = record.indexOf("\t");
      files.set(record.slice(tab + 1), this.entry(record.slice(0, 6), record.slice(tab - 40, tab)));
    }
    return files;
  }

  private filesChangedFrom(known: CommitFiles, commit: string): FileTree {
    const files = new Map(known.files);
    const options = ["-r", "-z", "--relative", "--no-renames", "--ignore-submodules=none"];
    const records = splitRecords(git(this.folder, ["diff-tree", ...options, known.commit, commit, "--"]));
    for (let at = 0; at < records.length; at += 2) {
      const [change = "", path = ""] = records.slice(at, at + 2);
      const [, mode = "", , id = "", status] = change.split(" ");
      if (status === "D") files.delete(path);
      else files.set(path, this.entry(mode, id));
    }
    return files;
  }

  private entry(mode: string, id: string): FileEntry {
    return { mode: mode as FileMode, blob: this.objects.blob(id) };
  }
}
