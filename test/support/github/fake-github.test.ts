/** What other tests rely on the fake for: if it let these through, they would prove nothing. */
import { Octokit } from "@octokit/rest";
import { afterEach, beforeEach, expect, test } from "vitest";
import { run } from "../cli.ts";
import { tempFolder } from "../files.ts";
import { commit, git } from "../git.ts";
import { type FakeGitHub, startFakeGitHub } from "./fake-github.ts";
import type { FakeRepository } from "./repository.ts";

const CREW = { owner: "Acme", repo: "CREW" };
const QUIET = { debug() {}, info() {}, warn() {}, error() {} };
let github: FakeGitHub;
let crew: FakeRepository;
let api: Octokit;

beforeEach(async () => {
  github = await startFakeGitHub({ enterprise: true });
  crew = github.createRepository("acme/crew", { files: { a: "1\n" } });
  api = new Octokit({ baseUrl: github.apiUrl, auth: github.token, log: QUIET });
});
afterEach(() => github.stop());

function remote(folder: string, tokens: string[], ...args: string[]) {
  const headers = tokens.flatMap((token) => ["-c", `http.extraheader=Authorization: basic ${btoa(`x:${token}`)}`]);
  return run("git", [...headers, ...args], folder, { GIT_TERMINAL_PROMPT: "0" });
}

async function clone() {
  const folder = tempFolder();
  await remote(folder, [github.token], "clone", "--depth=1", "--filter=blob:none", `${crew.url}.git`, ".");
  return folder;
}

const open = (head: string) => api.pulls.create({ ...CREW, head, base: "main", title: "Change" });

test("git needs one good token, and cannot force", async () => {
  const folder = await clone();
  const push = async (...tokens: string[]) => (await remote(folder, tokens, "push", "--force")).stderr;
  const reader = github.createToken({ repositories: { "acme/crew": { contents: "read" } } });
  commit(folder, { a: "2\n" });
  expect(await push("wrong")).toContain("could not read Username");
  expect(await push(github.token, github.token)).toContain("Duplicate header");
  expect(await push(reader)).toContain("Write access");
  expect(await push(github.createToken({ repositories: {} }))).toContain("not found");
  expect(github.writes()).toEqual([]);
  await push(github.token);
  expect(crew.files()).toEqual({ a: "2\n" });
  git(folder, "commit", "--amend", "--message=Again");
  expect(await push(github.token)).toContain("non-fast-forward");
});

test("a workflow file needs its own permission", async () => {
  const folder = await clone();
  const token = github.createToken({ kind: "personal", repositories: { "*": { contents: "write" } } });
  commit(folder, { b: "" });
  expect((await remote(folder, [token], "push")).code).toBe(0);
  commit(folder, { ".github/workflows/ci.yml": "" });
  expect((await remote(folder, [token], "push")).stderr).toMatch(/remote rejected.*Personal Access Token.*ci\.yml/);
});

test("a pull request follows its branch until the branch is deleted", async () => {
  crew.setBranch("topic", crew.tip() as string);
  await expect(open("topic")).rejects.toThrow("No commits between");
  crew.commit("topic", { b: "" });
  await open("topic");
  await expect(open("topic")).rejects.toThrow("already exists");
  const tip = crew.commit("topic", { c: "" });
  crew.deleteBranch("topic");
  crew.commit("topic", { d: "" });
  expect((await api.pulls.get({ ...CREW, pull_number: 1 })).data).toMatchObject({
    state: "closed",
    head: { sha: tip },
  });
  expect(crew.git(["rev-parse", "refs/pull/1/head"])).toBe(tip);
});

test.each([
  ["squash", 3],
  ["rebase", 4],
  ["merge", 6],
] as const)("a merge by %s after an update of the branch leaves %i commits", (method, commits) => {
  const files = { b: { executable: "b" }, "c d": { link: "a" }, e: Buffer.from([255]) };
  crew.commit("topic", files);
  const pull = crew.createPull({ head: "topic" });
  crew.commit("main", { a: "2\n" });
  expect(pull.updateBranch()).toBe(true);
  crew.commit("topic", { f: "f" });
  expect(pull.merge({ method, deleteBranch: true })).toBe(true);
  expect(crew.files()).toEqual({ ...files, a: "2\n", f: "f" });
  expect(crew.git(["rev-list", "--count", "main"])).toBe(`${commits}`);
  expect(crew.branches()).toEqual(["main"]);
});

test("lists come in pages", async () => {
  crew.commit("topic", { b: "" });
  for (let made = 0; made < 31; made++) crew.createPull({ head: "topic" }).close();
  expect(await api.paginate(api.pulls.list, { ...CREW, state: "all", head: "acme:topic" })).toHaveLength(31);
  expect(github.requests).toHaveLength(2);
});

test("auto-merge is only for a pull request that has to wait", async () => {
  crew.commit("topic", { b: "" });
  const { node_id: id } = (await open("topic")).data;
  const mutation = "enablePullRequestAutoMerge(input: {pullRequestId: $id, mergeMethod: SQUASH}) { clientMutationId }";
  const enable = () => api.graphql(`mutation ($id: ID!) { ${mutation} }`, { id });
  await expect(enable()).rejects.toThrow("clean status");
  crew.settings.checks = "pending";
  await enable();
  await expect(api.pulls.merge({ ...CREW, pull_number: 1 })).rejects.toMatchObject({ status: 405 });
  crew.finishAutoMerges();
  expect(crew.files()).toHaveProperty("b");
});

test.each([false, true])("a connection drops, after the request took effect: %s", async (afterEffect) => {
  crew.commit("topic", { b: "" });
  github.faults.inject({ kind: "drop", afterEffect }, { on: /^POST .*pulls$/ });
  await expect(open("topic")).rejects.toThrow();
  expect((await api.pulls.list(CREW)).data).toHaveLength(afterEffect ? 1 : 0);
});
