import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { type FileSpec, type Files, writeFiles } from "../files.ts";
import { Objects, SUBMODULE } from "./objects.ts";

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

interface Person {
  name: string;
  email: string;
}

const GITHUB: Person = { name: "GitHub", email: "noreply@example.com" };

export interface CommitOptions {
  message?: string;
  /** A name. The address is made from it. */
  author?: string;
  /** The parent, in place of the branch's tip. `null` starts a new history. Either may rewrite the branch. */
  from?: string | null;
}

/** Git's side of a hosted repository. Refs are never packed, so they are read without starting a process. */
export class BareRepository {
  readonly objects: Objects;
  private readonly merges = new Map<string, string | undefined>();

  constructor(
    readonly folder: string,
    public defaultBranch: string,
  ) {
    this.objects = new Objects(folder);
    writeFiles(folder, { config: CONFIG, HEAD: `ref: refs/heads/${defaultBranch}\n` });
    for (const path of ["objects", "refs/heads"]) mkdirSync(join(folder, path), { recursive: true });
  }

  git(args: string[], input?: string | Buffer, env: NodeJS.ProcessEnv = {}) {
    const options = { cwd: this.folder, input, maxBuffer: Number.POSITIVE_INFINITY, env: { ...process.env, ...env } };
    return execFileSync("git", args, { ...options, stdio: "pipe" })
      .toString()
      .trimEnd();
  }

  tip(branch = this.defaultBranch) {
    const file = join(this.folder, "refs/heads", branch);
    return existsSync(file) && statSync(file).isFile() ? readFileSync(file, "utf8").trim() : undefined;
  }

  branches() {
    const names = readdirSync(join(this.folder, "refs/heads"), { recursive: true, encoding: "utf8" });
    return names.filter((name) => this.tip(name)).sort();
  }

  /** Those of verified commits, each as `id name`. */
  temporaryRefs() {
    const folder = join(this.folder, "refs/uniform-eject");
    const names = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [];
    return names
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => `${readFileSync(join(folder, name), "utf8").trim()} refs/uniform-eject/${name}`);
  }

  /** Points a branch at a commit id, with none of the checks of a push. */
  setBranch(branch: string, commit: string) {
    writeFiles(this.folder, { [`refs/heads/${branch}`]: `${commit}\n` });
    this.refsChanged();
  }

  deleteBranch(branch: string) {
    writeFiles(this.folder, { [`refs/heads/${branch}`]: null });
    this.refsChanged();
  }

  /** Commits as a person would, and returns the commit's id. A new branch starts at the default branch. */
  commit(branch: string, files: Files, { message = "Change files", author = "Reviewer", from }: CommitOptions = {}) {
    const start = from === undefined ? (this.tip(branch) ?? this.tip()) : from;
    const parents = start ? [this.resolve(start)] : [];
    let leaves = start ? this.objects.leaves(this.treeOf(start)) : [];
    for (const [path, spec] of Object.entries(files)) {
      const name = Buffer.from(path).toString("latin1");
      const isInTheWay = (other: string) =>
        `${other}/`.startsWith(`${name}/`) || (spec !== null && name.startsWith(`${other}/`));
      leaves = leaves.filter((leaf) => !isInTheWay(leaf.name));
      if (spec === null) continue;
      const [mode, content] = modeAndContent(spec);
      leaves.push({ name, mode, id: this.objects.write("blob", Buffer.from(content)) });
    }
    const person = { name: author, email: `${author.toLowerCase().replace(/\W+/g, "-")}@example.com` };
    const id = this.commitTree(this.objects.writeTree(leaves), parents, `${message}\n`, person, person);
    this.setBranch(branch, id);
    return id;
  }

  /** The files of a branch, commit or tree, in the form that `readFiles` gives. */
  files(revision = this.defaultBranch): Files {
    const blobs = this.objects.leaves(this.treeOf(revision)).filter(({ mode }) => mode !== SUBMODULE);
    return Object.fromEntries(
      blobs.map(({ name, mode, id }) => [
        Buffer.from(name, "latin1").toString(),
        fileSpec(mode, this.objects.read(id).content),
      ]),
    );
  }

  treeOf(revision: string) {
    const id = this.resolve(revision);
    return this.objects.read(id).type === "tree" ? id : this.objects.commit(id).tree;
  }

  /** One of the newest common ancestors. */
  mergeBase(one: string, other: string) {
    const theirs = this.objects.ancestry(this.resolve(other));
    const common = [...this.objects.ancestry(this.resolve(one))].filter((id) => theirs.has(id));
    const older = new Set(common.flatMap((id) => this.objects.commit(id).parents));
    return common.find((id) => !older.has(id));
  }

  /** The tree that git's own merge gives, or nothing if there is a conflict. */
  mergedTree(ours: string, theirs: string) {
    const ids = [this.resolve(ours), this.resolve(theirs)];
    if (this.mergeBase(ours, theirs) === ids[0]) return this.treeOf(theirs);
    const key = ids.join();
    if (!this.merges.has(key)) this.merges.set(key, this.ask(["merge-tree", "--write-tree", ...ids]));
    return this.merges.get(key);
  }

  commitTree(tree: string, parents: string[], message: string, author = GITHUB, committer = GITHUB) {
    const stamp = ({ name, email }: Person) => `${name} <${email}> ${Math.floor(Date.now() / 1000)} +0000`;
    const head = [
      `tree ${this.treeOf(tree)}`,
      ...parents.map((parent) => `parent ${this.resolve(parent)}`),
      `author ${stamp(author)}`,
      `committer ${stamp(committer)}`,
    ];
    return this.objects.write("commit", Buffer.from(`${head.join("\n")}\n\n${message}`));
  }

  /** Called after every change to a branch. */
  refsChanged() {}

  private resolve(revision: string) {
    return /^[0-9a-f]{40}$/.test(revision) ? revision : (this.tip(revision) ?? this.git(["rev-parse", revision]));
  }

  private ask(args: string[]) {
    const { status, stdout } = spawnSync("git", args, { cwd: this.folder, encoding: "utf8" });
    return status === 0 ? stdout.trim() : undefined;
  }
}

function modeAndContent(spec: NonNullable<FileSpec>): [string, string | Buffer] {
  if (typeof spec === "string" || Buffer.isBuffer(spec)) return ["100644", spec];
  return "link" in spec ? ["120000", spec.link] : ["100755", spec.executable];
}

function fileSpec(mode: string, bytes: Buffer): FileSpec {
  const text = bytes.toString();
  if (mode === "120000") return { link: text };
  if (mode === "100755") return { executable: text };
  return Buffer.from(text).equals(bytes) ? text : bytes;
}
