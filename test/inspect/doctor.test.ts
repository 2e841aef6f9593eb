import { expect, test } from "vitest";
import { examineSetUp } from "../../src/inspect/doctor.ts";
import { blueprint, useGitHub, World } from "../reconcile/world.ts";
import { cli } from "../support/cli.ts";
import { tempFolder, writeFiles } from "../support/files.ts";
import { createRepository, git } from "../support/git.ts";
import { BareRepository } from "../support/github/bare-repository.ts";

const github = await useGitHub();
const WITH_WORKFLOW = {
  files: { ".github/workflows/test.yml": "on: push\n" },
  blueprint: { base_files: [{ file: ".github/workflows/test.yml" }], preserve: [] },
};

/** All that is not `ok`, by subject. Also holds `doctor` to writing nothing, and to giving a cure. */
async function faultsIn(folder: string, token: string | null = github.token) {
  github.clearLog();
  const access = { serverUrl: github.url, apiUrl: github.apiUrl, token: token ?? undefined };
  const faults = (await examineSetUp({ folder, github: access })).filter(({ verdict }) => verdict !== "ok");
  expect(github.writes()).toEqual([]);
  expect(faults.filter(({ hint }) => !hint)).toEqual([]);
  return Object.fromEntries(
    faults.map(({ subject, verdict, message, hint }) => [subject, `${verdict}: ${message} ${hint}`]),
  );
}

const tokenWith = (permissions: object) => github.createToken({ repositories: { "acme/shop": permissions } });

test("doctor passes a sound set-up, and leaves an empty target empty", async () => {
  const world = new World(github, { blueprint: { target: { auto_merge: "squash" } }, target: { files: undefined } });
  const { code, stdout } = await cli(world.source, ["doctor"], { ...github.env, GITHUB_TOKEN: github.token });
  expect([code, github.writes(), world.target.branches()]).toEqual([0, [], []]);
  expect(stdout).toMatch(/^ok +git \d.*\nok +the configuration is committed, with 1 app\n/);
  expect(stdout).toMatch(
    /ok +shop: the token may push to acme\/shop\n.*pull requests are turned on\n.*by squash is allowed/,
  );
});

test("doctor tells a missing token, a wrong one, and one that does not reach far enough", async () => {
  const { source } = new World(github);
  const elsewhere = github.createToken({ repositories: { "acme/other": { contents: "write" } } });
  expect(await faultsIn(source, null)).toEqual({ settings: expect.stringContaining("a token is needed") });
  expect(await faultsIn(source, "a-wrong-token")).toEqual({
    target: expect.stringContaining("did not accept the token"),
  });
  expect(await faultsIn(source, elsewhere)).toEqual({ target: expect.stringContaining("the token cannot see it") });
  expect(await faultsIn(source, tokenWith({ contents: "read" }))).toEqual({
    target: expect.stringContaining('lacks the permission "pull-requests'),
    push: expect.stringContaining('lacks the permission "contents: write"'),
  });
});

test("doctor tests the right to push workflows where an app has some", async () => {
  const { source } = new World(github, WITH_WORKFLOW);
  const classic = (...scopes: string[]) => github.createToken({ kind: "personal", scopes });
  expect(await faultsIn(source, classic("repo", "workflow"))).toEqual({});
  expect(await faultsIn(source, classic("repo"))).toEqual({
    workflows: expect.stringMatching(/^failed: .*"workflow".*test.yml/),
  });
  expect(await faultsIn(source)).toEqual({ workflows: expect.stringMatching(/^unknown: .*"workflows: write"/) });
  expect(await faultsIn(new World(github).source, classic("repo"))).toEqual({});
});

test("doctor tells at one visit that pull requests and auto-merge are not allowed", async () => {
  const settings = { hasPullRequests: false, allowsAutoMerge: false };
  const world = new World(github, { blueprint: { target: { auto_merge: "rebase" } }, target: settings });
  expect(await faultsIn(world.source)).toEqual({
    target: expect.stringContaining("pull requests are turned off"),
    "auto-merge": expect.stringContaining('turn on "Allow auto-merge"'),
  });
  Object.assign(world.target.settings, { hasPullRequests: true, allowsAutoMerge: true, mergeMethods: ["squash"] });
  expect(await faultsIn(world.source)).toEqual({
    "auto-merge": expect.stringContaining("target.auto_merge to squash"),
  });
});

test("doctor finds a Blueprint that is not committed, whether it is edited or new", async () => {
  const { source } = new World(github);
  const uncommitted = { blueprint: expect.stringMatching(/^failed: .*uniform.yml are not committed/) };
  expect(await faultsIn(writeFiles(source, { "lib/shop/more.txt": "" }))).toEqual({});
  expect((await faultsIn(writeFiles(source, { "lib/desk/uniform.yml": "" }))).blueprint).toContain("lib/desk/");
  expect(await faultsIn(writeFiles(source, { "lib/desk": null }))).toEqual({});
  expect(await faultsIn(writeFiles(source, blueprint({ name: "other" })))).toEqual(uncommitted);
  expect(await faultsIn(writeFiles(createRepository({ "README.md": "" }), blueprint()))).toEqual(uncommitted);
  expect(await faultsIn(tempFolder())).toEqual({ blueprint: expect.stringContaining("not in a git repository") });
});

test("doctor says that it leaves out other edits, and does not fail for them", async () => {
  const source = writeFiles(new World(github).source, { "lib/shop/more.txt": "" });
  const { code, stderr } = await cli(source, ["doctor"], { ...github.env, GITHUB_TOKEN: github.token });
  expect([code, stderr]).toEqual([0, expect.stringMatching(/^warning: uncommitted changes to lib\/shop\/more.txt/)]);
});

test("doctor tells that a personal token gets no verified commits", async () => {
  const { source } = new World(github, { blueprint: { target: { verified: true } } });
  expect(await faultsIn(source)).toEqual({});
  expect(await faultsIn(source, github.createToken({ kind: "personal", scopes: ["repo"] }))).toEqual({
    verified: expect.stringMatching(/^failed: .*personal token/),
  });
});

test("doctor finds a submodule in the app's folder that the target does not list", async () => {
  const files = { ".gitmodules": `[submodule "v"]\npath = lib/shop/vendor\nurl = ${github.url}/acme/vendor.git\n` };
  const { source } = new World(github, { blueprint: { target: { path: "apps/shop" } }, files });
  git(source, "update-index", "--add", "--cacheinfo", `160000,${"1".repeat(40)},lib/shop/vendor`);
  git(source, "commit", "--quiet", "--message", "Add a submodule");
  expect(await faultsIn(source)).toEqual({ target: expect.stringContaining("does not list the submodule") });
});

test("doctor tests a target at a local path with no token", async () => {
  const target = new BareRepository(tempFolder(), "main");
  const tip = target.commit("main", { "README.md": "" });
  const to = (settings: object) =>
    new World(github, { blueprint: { target: { repository: target.folder, ...settings } } });
  expect(await faultsIn(to({}).source, null)).toEqual({});
  expect(await faultsIn(to({ base: "mian" }).source, null)).toEqual({ target: expect.stringContaining('"mian"') });
  expect([target.branches(), target.tip()]).toEqual([["main"], tip]);
});

test("doctor fails on a git that is too old, and gives its cure as JSON", async () => {
  const old = writeFiles(tempFolder(), { git: { executable: "#!/bin/sh\necho git version 2.34.1\n" } });
  const { code, stdout } = await cli(tempFolder(), ["doctor", "--json"], { PATH: old });
  const check = { check: "git", app: null, status: "failed", message: "git 2.34.1 is too old" };
  expect([code, JSON.parse(stdout)]).toEqual([1, { checks: [{ ...check, cure: expect.stringContaining("2.38") }] }]);
});
