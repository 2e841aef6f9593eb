import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { type FileSpec, type Files, writeFiles } from "../files.ts";

const CONFIG = `[core]
	bare = true
	fsync = none
[user]
	name = GitHub
	email = noreply@example.com
[gc]
	auto = 0
[http]
	receivepack = true
[receive]
	autogc = false
	denyNonFastForwards = true
	hideRefs = refs/pull
[uploadpack]
	allowFilter = true
	allowAnySHA1InWant = true
`;

export interface CommitOptions {
  message?: string;
  /** A name. The address is made from it. */
  author?: string;
  /** The parent, in place of the branch's tip. `null` starts a new history. Either may rewrite the branch. */
  from?: string | null;
}

/** Git's side of a hosted repository. Refs are never packed, so they are read without starting a process. */
export class BareRepository {
  constructor(
    readonly folder: string,
    readonly defaultBranch: string,
  ) {
    writeFiles(folder, { config: CONFIG, HEAD: `ref: refs/heads/${defaultBranch}\n` });
    for (const path of ["objects", "refs/heads"]) mkdirSync(join(folder, path), { recursive: true });
  }

  git(args: string[], input?: string | Buffer, env: NodeJS.ProcessEnv = {}) {
    return this.gitBytes(args, input, env).toString().trimEnd();
  }

  tip(branch = this.defaultBranch) {
    const file = join(this.folder, "refs/heads", branch);
    return existsSync(file) && statSync(file).isFile() ? readFileSync(file, "utf8").trim() : undefined;
  }

  branches() {
    const names = readdirSync(join(this.folder, "refs/heads"), { recursive: true, encoding: "utf8" });
    return names.filter((name) => this.tip(name)).sort();
  }

  /** Points a branch at a commit id, with none of the checks of a push. */
  setBranch(branch: string, commit: string) {
    writeFiles(this.folder, { [`refs/heads/${branch}`]: `${commit}\n` });
    this.refsChanged();
  }

  deleteBranch(branch: string) {
    this.git(["update-ref", "-d", `refs/heads/${branch}`]);
    this.refsChanged();
  }

  /** Commits as a person would, and returns the commit's id. A new branch starts at the default branch. */
  commit(branch: string, files: Files, { message = "Change files", author = "Reviewer", from }: CommitOptions = {}) {
    const parent = from === undefined ? (this.tip(branch) ?? this.tip()) : from;
    const address = `${author.toLowerCase().replace(/\W+/g, "-")}@example.com`;
    const stream = [
      `commit refs/heads/${branch}\ncommitter ${author} <${address}> now\n`,
      ...data(`${message}\n`),
      parent ? `from ${parent}\n` : "",
      ...Object.entries(files).flatMap(([path, spec]) => fileCommand(path, spec)),
    ];
    const input = Buffer.concat(stream.map((part) => Buffer.from(part)));
    this.git(["fast-import", "--quiet", "--force", "--date-format=now"], input);
    this.refsChanged();
    return this.tip(branch) as string;
  }

  /** The files of a branch, commit or tree, in the form that `readFiles` gives. */
  files(revision = this.defaultBranch): Files {
    const records = this.git(["ls-tree", "-r", "-z", revision]).split("\0").slice(0, -1);
    const blobs = records.filter((record) => record.slice(7, 11) === "blob");
    const batch = this.gitBytes(
      ["cat-file", "--batch=%(objectsize)"],
      blobs.map((b) => `${b.slice(12, 52)}\n`).join(""),
    );
    const files: Files = {};
    let at = 0;
    for (const record of blobs) {
      const start = batch.indexOf("\n", at) + 1;
      const end = start + Number(batch.toString("ascii", at, start));
      files[record.slice(53)] = fileSpec(record.slice(0, 6), batch.subarray(start, end));
      at = end + 1;
    }
    return files;
  }

  mergeBase(one: string, other: string) {
    return this.ask(["merge-base", one, other]);
  }

  /** The tree that git's own merge gives, or nothing if there is a conflict. */
  mergedTree(ours: string, theirs: string) {
    return this.ask(["merge-tree", "--write-tree", ours, theirs]);
  }

  commitTree(tree: string, parents: string[], message: string, env: NodeJS.ProcessEnv = {}) {
    return this.git(["commit-tree", tree, ...parents.flatMap((parent) => ["-p", parent])], message, env);
  }

  /** Called after every change to a branch. */
  refsChanged() {}

  private gitBytes(args: string[], input?: string | Buffer, env: NodeJS.ProcessEnv = {}) {
    const options = { cwd: this.folder, input, maxBuffer: Number.POSITIVE_INFINITY, env: { ...process.env, ...env } };
    return execFileSync("git", args, { ...options, stdio: "pipe" });
  }

  private ask(args: string[]) {
    const { status, stdout } = spawnSync("git", args, { cwd: this.folder, encoding: "utf8" });
    return status === 0 ? stdout.trim() : undefined;
  }
}

function data(content: string | Buffer) {
  return [`data ${Buffer.byteLength(content)}\n`, content, "\n"];
}

function fileCommand(path: string, spec: FileSpec) {
  const quoted = `"${path.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
  if (spec === null) return [`D ${quoted}\n`];
  if (typeof spec === "string" || Buffer.isBuffer(spec)) return [`M 100644 inline ${quoted}\n`, ...data(spec)];
  if ("link" in spec) return [`M 120000 inline ${quoted}\n`, ...data(spec.link)];
  return [`M 100755 inline ${quoted}\n`, ...data(spec.executable)];
}

function fileSpec(mode: string, bytes: Buffer): FileSpec {
  const text = bytes.toString();
  if (mode === "120000") return { link: text };
  if (mode === "100755") return { executable: text };
  return Buffer.from(text).equals(bytes) ? text : bytes;
}
