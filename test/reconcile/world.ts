/** A tiny Base Project with one app, `shop`, and its target on the fake GitHub. */
import { cpSync } from "node:fs";
import { afterAll, beforeEach, expect } from "vitest";
import { stringify } from "yaml";
import { Repository } from "../../src/git/repository.ts";
import { loadProject } from "../../src/load/load-project.ts";
import { remember } from "../../src/support/collections.ts";
import { summarize } from "../../src/support/problem.ts";
import { toJson } from "../../src/sync/results.ts";
import { type SyncRequest, syncApps } from "../../src/sync/sync-apps.ts";
import { type Files, tempFolder } from "../support/files.ts";
import { commit, createRepository, git } from "../support/git.ts";
import { type FakeGitHub, startFakeGitHub } from "../support/github/fake-github.ts";
import type { FakeRepository, RepositoryOptions } from "../support/github/repository.ts";

export const BRANCH = "uniform-eject-shop";
export const INCOMING = `${BRANCH}-incoming`;
export const CART = "lib/shop/cart.txt";
export const MONEY = "lib/money/money.txt";
export const CI = ".github/ci.yml";

/** Nine lines, with some replaced. Edits to lines 1, 5 and 9 merge cleanly with each other. */
export function lines(edits: Record<number, string> = {}) {
  return Array.from({ length: 9 }, (_, index) => `${edits[index + 1] ?? `line ${index + 1}`}\n`).join("");
}

export const MANIFEST = { "lib/shop/uniform.yml": "lib_deps: [money]\n" };
export const EJECTED = { [CART]: lines(), [MONEY]: "cents\n" };
export const PRESERVED = { [CI]: lines() };

export function blueprint({ target = {}, ...rest }: Record<string, unknown> = {}) {
  const fields = { repository: "acme/{{ app.name.hyphen }}", ...(target as object) };
  return { "uniform.yml": stringify({ name: "base_project", preserve: [".github"], target: fields, ...rest }) };
}

export interface WorldOptions {
  blueprint?: Record<string, unknown>;
  files?: Files;
  /** A repository to use in place of a new one. */
  source?: string;
  target?: RepositoryOptions;
}

export type SyncOptions = Partial<SyncRequest> & { ref?: string; folder?: string; token?: string };

export class World {
  readonly source: string;
  readonly target: FakeRepository;
  /** Those of the last sync. */
  warnings: string[] = [];
  private readonly repositories = new Map<string, Repository>();
  private readonly projects = new Map<string, ReturnType<typeof loadProject>>();

  constructor(
    readonly github: FakeGitHub,
    options: WorldOptions = {},
  ) {
    this.source =
      options.source ??
      createRepository({ ...blueprint(options.blueprint), ...MANIFEST, ...EJECTED, ...options.files });
    this.target = github.createRepository("acme/shop", { files: PRESERVED, ...options.target });
  }

  get pull() {
    return this.target.onlyOpenPull();
  }

  /** Commits to the Base Project. */
  change(files: Files, message?: string) {
    return commit(this.source, files, message);
  }

  async syncAll({ ref = "HEAD", folder = this.source, token = this.github.token, ...request }: SyncOptions = {}) {
    const repository = remember(this.repositories, folder, () => Repository.open(folder));
    const id = /^[0-9a-f]{40}$/.test(ref) ? ref : repository.commit(ref);
    const project = await remember(this.projects, `${folder} ${id}`, () => loadProject(repository.snapshot(id)));
    this.warnings = [];
    const results = await syncApps({
      ...{ repository, project, apps: project.appNames.map((name) => ({ name })) },
      github: { serverUrl: this.github.url, apiUrl: this.github.apiUrl, token },
      source: { url: `${this.github.url}/acme/base`, token },
      onWarning: (warning) => this.warnings.push(summarize(warning)),
      ...request,
    });
    return results.map(toJson);
  }

  async sync(options: SyncOptions = {}) {
    const [result] = await this.syncAll({ apps: [{ name: "shop" }], ...options });
    return result;
  }

  /** Syncs, and expects a status. */
  async gives(status: string, options?: SyncOptions) {
    const result = await this.sync(options);
    expect(result.status, result.error ?? "").toBe(status);
    return result;
  }

  /** Syncs, and expects a status and no write. */
  async rests(status: string, options?: SyncOptions) {
    this.github.clearLog();
    const result = await this.gives(status, options);
    expect(this.github.writes()).toEqual([]);
    return result;
  }

  /** Opens the first pull request and merges it. */
  async deliver(...merge: Parameters<World["pull"]["merge"]>) {
    await this.gives("opened");
    expect(this.pull.merge(...merge)).toBe(true);
    return this;
  }

  /** The base's files once the open pull request is merged. */
  merged(...merge: Parameters<World["pull"]["merge"]>) {
    const { pull } = this;
    expect(pull.merge(...merge)).toBe(true);
    return this.target.files(pull.base);
  }

  /** The paths on the pull request's "Files changed" tab. */
  shownPaths() {
    const { baseSha, headSha } = this.pull;
    return this.target.git(["diff", "--name-only", "--no-renames", `${baseSha}...${headSha}`]).split("\n");
  }

  pushes() {
    return this.github.writes().filter((write) => write.endsWith("git-receive-pack"));
  }

  /** Lets a reviewer work on the branch with real git, and takes over the result even if it is no fast-forward. */
  review(work: (folder: string) => void, branch = BRANCH) {
    const folder = tempFolder();
    git(folder, "clone", "--quiet", `--branch=${branch}`, this.target.folder, ".");
    work(folder);
    this.target.git(["-c", "fetch.unpackLimit=1000", "fetch", "--quiet", folder, `+HEAD:refs/heads/${branch}`]);
    this.target.refsChanged();
  }
}

/** Plays `story` once, and gives each caller a copy of the world that it ends in. */
export function scene(github: FakeGitHub, story: (world: World) => Promise<unknown>) {
  const copy = (from: string, to = tempFolder()) => {
    cpSync(from, to, { recursive: true });
    return to;
  };
  let saved: { source: string; target: string; pulls: { head: string }[]; settings: object } | undefined;
  return async () => {
    if (!saved) {
      const world = new World(github);
      await story(world);
      const pulls = structuredClone(world.target.pulls.map(({ repository: _, ...fields }) => fields));
      saved = { source: world.source, target: copy(world.target.folder), pulls, settings: world.target.settings };
    }
    const world = new World(github, { source: copy(saved.source), target: { ...saved.settings, files: undefined } });
    const { target } = world;
    for (const pull of structuredClone(saved.pulls)) Object.assign(target.createPull(pull), pull);
    copy(saved.target, target.folder);
    github.clearLog();
    return world;
  };
}

/** Starts a fake GitHub for a test file. */
export async function useGitHub(options?: Parameters<typeof startFakeGitHub>[0]) {
  const github = await startFakeGitHub(options);
  beforeEach(() => {
    github.faults.clear();
    github.clearLog();
  });
  afterAll(() => github.stop());
  return github;
}
