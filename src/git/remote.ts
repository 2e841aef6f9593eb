import { existsSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { type Refs, readLocalRefs } from "./local-refs.ts";
import { type Credentials, FETCH, NO_NEGOTIATION, type Reply, talkToRemote } from "./network.ts";
import type { Setting } from "./run.ts";
import type { ScratchRepository } from "./scratch.ts";

/** A request to a remote that did not succeed. `output` is git's account of it. */
export class RemoteError extends Error {
  constructor(
    readonly operation: "read" | "push",
    readonly output: string,
  ) {
    super(output);
  }
}

/** No user's configuration will have settings for this name. */
const NAME = "uniform-eject-target";

const WITHOUT_BLOBS: readonly Setting[] = [
  // Given for the one command, so that git does not write them down and fetch blobs on its own later.
  [`remote.${NAME}.promisor`, "true"],
  [`remote.${NAME}.partialCloneFilter`, "blob:none"],
  ["fetch.fsckObjects", "false"],
];

/** A repository on this machine filters only when it is told to. */
const LOCAL_UPLOAD_PACK = "git -c uploadpack.allowFilter=true -c uploadpack.allowAnySHA1InWant=true upload-pack";

// A thin pack would need blobs that we left on the remote.
const PUSH = ["push", "--porcelain", "--progress", "--no-thin", "--no-signed", "--no-follow-tags"];
const PUSH_SETTINGS: readonly Setting[] = [
  ["push.pushOption", ""],
  ["push.negotiate", "false"],
  ["push.recurseSubmodules", "no"],
  // The sparse walk would take a moved file, whose blob we lack, for one that has to be sent.
  ["pack.useSparse", "false"],
];

/** Half of a push goes into looking for similar files, which pays only if it holds many versions of each. */
const NO_NEW_DELTAS: Setting = ["pack.window", "0"];
const FEW_COMMITS = 3;

const LFS_SETTINGS: readonly Setting[] = [
  ["lfs.allowIncompletePush", "false"],
  ["lfs.locksVerify", "false"],
  ["lfs.forceProgress", "true"],
  ["safe.bareRepository", "all"],
];

/** The object folder of a plain repository at a local path, which needs no fetch. */
export function objectsInPlace(url: string): string | undefined {
  const gitFolder = isAbsolute(url) && [join(url, ".git"), url].find((folder) => existsSync(join(folder, "objects")));
  return gitFolder && !existsSync(join(gitFolder, "shallow")) ? join(gitFolder, "objects") : undefined;
}

/** One remote, as seen from a scratch repository. */
export class Remote {
  constructor(
    private readonly scratch: ScratchRepository,
    private readonly url: string,
    private readonly credentials?: Credentials,
  ) {}

  /** Asking for HEAD makes the server list all its refs, which may be many. The old protocol does that in one request. */
  async listRefs(withHead: boolean): Promise<Refs> {
    const local = this.scratch.targetObjects && readLocalRefs(dirname(this.scratch.targetObjects));
    if (local) return local;
    const { stdout } = await (withHead
      ? this.run("read", ["ls-remote", "--symref", NAME], [["protocol.version", "0"]])
      : this.run("read", ["ls-remote", "--heads", NAME]));
    const branches = new Map<string, string>();
    for (const [, id = "", name = ""] of stdout.matchAll(/^(\w+)\trefs\/heads\/(.+)$/gm)) branches.set(name, id);
    return { branches, head: /^ref: refs\/heads\/(.+)\tHEAD$/m.exec(stdout)?.[1] };
  }

  /** The branch that an empty repository expects first. Only a clone is told. */
  async unbornBranch(): Promise<string> {
    const probe = join(this.scratch.folder, "probe");
    const alias: Setting[] = [
      [`url.${this.url}.insteadOf`, `${NAME}:`],
      ["init.defaultBranch", "main"],
    ];
    await this.run("read", ["clone", "--bare", `${NAME}:`, probe], alias);
    const head = await this.scratch.git(["--git-dir", probe, "symbolic-ref", "HEAD"]);
    return head.toString().replace("refs/heads/", "").trim();
  }

  /** Fetches commits and their trees, `depth` commits deep, and none of their files. */
  async fetch(commits: readonly string[], depth: number): Promise<void> {
    if (this.scratch.targetObjects) return;
    const refspecs = commits.map((id) => `${id}:refs/fetched/${id}`);
    const args = [...FETCH, "--filter=blob:none", `--depth=${depth}`, "--stdin", NAME];
    await this.run("read", args, WITHOUT_BLOBS, refspecs);
  }

  async fetchBlobs(ids: readonly string[]): Promise<void> {
    if (ids.length === 0) return;
    await this.run("read", [...FETCH, "--filter=blob:none", "--stdin", NAME], [...WITHOUT_BLOBS, NO_NEGOTIATION], ids);
  }

  /** Sends the Git LFS objects that the remote lacks, from the store at `storage`. */
  async pushLfsObjects(oids: readonly string[], storage: string): Promise<void> {
    // In the environment, this would also move the store of a target at a local path.
    await this.scratch.git(["config", "lfs.storage", storage]);
    for (const batch of batchesOf(oids))
      await this.run("push", ["lfs", "push", "--object-id", NAME, ...batch], LFS_SETTINGS);
  }

  /** Creates the ref or moves it forward. Anything else is refused. `commits` is how many are new to the remote. */
  async push(ref: string, tip: string, commits: number): Promise<void> {
    await this.scratch.write();
    const settings = commits > FEW_COMMITS ? PUSH_SETTINGS : [...PUSH_SETTINGS, NO_NEW_DELTAS];
    await this.run("push", [...PUSH, NAME, `${tip}:${ref}`], settings);
  }

  /** The full names of the refs that start with `prefix`, which ends in a slash. */
  async refsBelow(prefix: string): Promise<string[]> {
    const { stdout } = await this.run("read", ["ls-remote", NAME, `${prefix}*`]);
    // git also matches a pattern against the end of a name, such as a branch's.
    return (stdout.match(/(?<=\t).+/g) ?? []).filter((ref) => ref.startsWith(prefix));
  }

  /** For refs that hold nobody's work. */
  async deleteRefs(refs: readonly string[]): Promise<void> {
    await this.run("push", [...PUSH, NAME, ...refs.map((ref) => `:${ref}`)], PUSH_SETTINGS);
  }

  /** Goes as far as a push does before it sends anything, which is where a server checks the right to push. */
  async tryPush(): Promise<void> {
    // A deletion needs no commit, and no one has this ref.
    await this.run("push", [...PUSH, "--dry-run", NAME, ":refs/uniform-eject/none"], PUSH_SETTINGS);
  }

  /** Deletes the branch, unless it has moved on from `tip`. */
  async delete(branch: string, tip: string): Promise<void> {
    const ref = `refs/heads/${branch}`;
    await this.run("push", [...PUSH, `--force-with-lease=${ref}:${tip}`, NAME, `:${ref}`], PUSH_SETTINGS);
  }

  private async run(
    operation: "read" | "push",
    args: readonly string[],
    settings: readonly Setting[] = [],
    lines: readonly string[] = [],
  ): Promise<Reply> {
    const { scratch, url, credentials } = this;
    const remote: Setting[] = [[`remote.${NAME}.url`, url]];
    if (isAbsolute(url) || url.startsWith("file://")) remote.push([`remote.${NAME}.uploadPack`, LOCAL_UPLOAD_PACK]);
    // git-lfs would take GIT_DIR for a local target's too, copy each object onto itself and report success.
    const environment =
      args[0] === "lfs" ? {} : { GIT_DIR: scratch.folder, ...(operation === "push" && scratch.borrowing) };
    const connection = { folder: scratch.folder, url, credentials, environment, settings: [...remote, ...settings] };
    const reply = await talkToRemote(connection, args, lines.map((line) => `${line}\n`).join(""));
    if (reply.succeeded) return reply;
    throw new RemoteError(operation, reply.stderr.replaceAll(`'${NAME}'`, "the target"));
  }
}

/** git-lfs before 3.3 takes ids only as arguments, and a command line on Windows holds 32,767 characters. */
function batchesOf(ids: readonly string[]): string[][] {
  const size = 480;
  return Array.from({ length: Math.ceil(ids.length / size) }, (_, index) =>
    ids.slice(index * size, (index + 1) * size),
  );
}
