import { expect, test } from "vitest";
import { Repository } from "../../src/git/repository.ts";
import { readStatus, statusCells, statusJson } from "../../src/inspect/status.ts";
import { loadProject } from "../../src/load/load-project.ts";
import { BRANCH, CART, lines, MONEY, useGitHub, World } from "../reconcile/world.ts";
import { cli } from "../support/cli.ts";
import { tempFolder } from "../support/files.ts";
import { BareRepository } from "../support/github/bare-repository.ts";

const github = await useGitHub();
const DAY = 86_400_000;

/** Also holds `status` to writing nothing. */
async function statusesOf({ source }: World, ref = "HEAD") {
  const repository = Repository.open(source);
  const project = await loadProject(repository.snapshot(ref));
  github.clearLog();
  const statuses = await readStatus({
    ...{ repository, project, apps: project.appNames.map((name) => ({ name })) },
    github: { serverUrl: github.url, apiUrl: github.apiUrl, token: github.token },
  });
  expect(github.writes()).toEqual([]);
  return statuses;
}

/** The JSON of the only app, with the kinds of what it waits for. */
async function statusOf(world: World, ref?: string) {
  const json = statusJson((await statusesOf(world, ref))[0]);
  return { ...json, waits: json.waits_for.map(({ kind }) => kind) };
}

test("status follows a target from before its first sync to a merge and beyond", async () => {
  const world = new World(github, { files: { "lib/unused/a.txt": "" } });
  const first = { behind: { commits: null, files: 2 } };
  expect(await statusOf(world)).toMatchObject({ ...first, status: "outdated", pull_request: null, waits: ["sync"] });
  await world.gives("opened");
  const pull = { number: 1, url: world.pull.url, state: "open", age_days: 0 };
  expect(await statusOf(world)).toMatchObject({ ...first, status: "pending", pull_request: pull, waits: ["merge"] });
  world.pull.merge();
  expect(await statusOf(world)).toMatchObject({ status: "in-sync", behind: { commits: 0, files: 0 }, waits: [] });

  world.change({ [MONEY]: "euros\n" });
  world.change({ "lib/unused/a.txt": "no app gets this\n" });
  world.change({ [MONEY]: "pounds\n" });
  expect(await statusOf(world)).toMatchObject({
    status: "outdated",
    behind: { commits: 2, at_least: false, files: 1 },
  });
  await world.deliver();
  expect(await statusOf(world, "HEAD~3")).toMatchObject({ status: "superseded", drift: [], waits: [] });
});

test("status gives a pull request's age, and says when it waits for auto-merge or for a draft", async () => {
  const world = new World(github, { blueprint: { target: { auto_merge: "squash" } }, target: { checks: "pending" } });
  await world.gives("opened");
  const [status] = await statusesOf(world);
  const opened = Date.parse(world.pull.createdAt);
  expect(statusJson(status, opened + 3.5 * DAY)).toMatchObject({
    pull_request: { age_days: 3 },
    waits_for: [{ kind: "rules" }],
  });
  const ages = [3.5 * DAY, DAY / 24, -DAY].map((age) => statusCells(status, opened + age)[4].lines[0]);
  expect(ages).toEqual(["#1, 3 days old", "#1, 1 hour old", "#1, 0 minutes old"]);

  const drafted = new World(github, { blueprint: { target: { draft: true } } });
  await drafted.gives("opened");
  expect((await statusOf(drafted)).waits).toEqual(["draft"]);
});

test("status shows drift, a conflict and a declined pull request", async () => {
  const world = await new World(github).deliver();
  world.target.commit("main", { [MONEY]: "a hotfix\n" });
  const drifted = { drift: [MONEY], behind: { commits: 0, files: 1 } };
  expect(await statusOf(world)).toMatchObject({ ...drifted, status: "outdated", waits: ["sync", "drift"] });
  await world.gives("opened");
  expect(await statusOf(world)).toMatchObject({ ...drifted, status: "pending", waits: ["drift"] });
  world.pull.close();
  expect(await statusOf(world)).toMatchObject({ status: "declined", pull_request: { state: "closed" } });

  world.change({ [CART]: lines({ 1: "ours" }) });
  await world.gives("opened");
  world.target.commit(BRANCH, { [CART]: lines({ 1: "ours", 5: "a reviewer's" }) });
  world.change({ [CART]: lines({ 1: "ours", 5: "ours too" }) });
  expect(await statusOf(world)).toMatchObject({ status: "conflict", conflicts: [CART], waits: ["conflict"] });
});

test("status on a target without pull requests names the branch to merge", async () => {
  const target = new BareRepository(tempFolder(), "main");
  const world = new World(github, { blueprint: { target: { repository: target.folder } } });
  expect([(await statusOf(world)).status, target.branches()]).toEqual(["outdated", []]);
  await world.gives("opened");
  expect((await statusOf(world)).waits_for).toEqual([
    { kind: "merge", text: `a person to merge the branch ${BRANCH}` },
  ]);
});

test("status tells apart the apps that share a repository", async () => {
  const world = new World(github, {
    blueprint: { target: { repository: "acme/shop", path: "apps/{{ app.name.hyphen }}" } },
    files: { "lib/desk/uniform.yml": "", "lib/desk/a.txt": "" },
  });
  await world.syncAll();
  for (const pull of world.target.openPulls()) pull.merge();
  world.target.commit("main", { [`apps/shop/${MONEY}`]: "a hotfix\n", "README.md": "the target's own\n" });
  world.change({ [CART]: "new\n" });
  expect((await statusesOf(world)).map((status) => statusJson(status))).toMatchObject([
    { app: "desk", path: "apps/desk", status: "in-sync", drift: [] },
    {
      app: "shop",
      path: "apps/shop",
      status: "outdated",
      behind: { commits: 1, files: 2 },
      drift: [`apps/shop/${MONEY}`],
    },
  ]);
});

test("the status command prints a table or JSON, and a target that cannot be read hides no other", async () => {
  const world = new World(github, { files: { "lib/desk/uniform.yml": "", "lib/desk/a.txt": "" } });
  await world.gives("opened");
  const run = (...args: string[]) => cli(world.source, ["status", ...args], { ...github.env, GH_TOKEN: github.token });
  const all = await run();
  expect([all.code, all.stderr]).toEqual([1, expect.stringContaining("desk: the repository acme/desk does not exist")]);
  expect(all.stdout.split("\n").map((line) => line.split(/ {2,}/))).toEqual([
    ["App", "Target", "Status", "Behind", "Pull request", "Waits for"],
    ["desk", "acme/desk", "failed", expect.stringContaining("does not exist")],
    [
      "shop",
      "acme/shop",
      "pending",
      "2 files",
      expect.stringMatching(/^#1, \d minutes? old$/),
      "a person to merge the pull request",
    ],
    [""],
  ]);
  const one = await run("shop", "--json");
  expect([one.code, JSON.parse(one.stdout)]).toMatchObject([0, { apps: [{ app: "shop", status: "pending" }] }]);
});
