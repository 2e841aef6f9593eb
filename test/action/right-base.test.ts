import { expect, test } from "vitest";
import { git } from "../support/git.ts";
import { addWorkflowRun } from "../support/github/workflow-run-routes.ts";
import { APPS, SMALL_BASE, useSmallBase } from "./small-base.ts";

const world = useSmallBase();

test("a push catches up on the commits of a cancelled run, and fetches no history", async () => {
  world.edit("cat", "delivered\n");
  addWorkflowRun(world.source, { conclusion: "success" });
  world.edit("ant", "never run\n");
  const before = world.edit("ant", "cancelled\n");
  addWorkflowRun(world.source, { conclusion: "cancelled" });
  world.edit("bee", "pushed\n");
  const { outputs, workspace, commands } = await world.preview({ payload: { before } });
  expect(outputs.apps).toEqual(["ant", "bee"]);
  expect(commands).toEqual([]);
  const objects = git(workspace, "cat-file", "--batch-all-objects", "--batch-check=%(objecttype)");
  expect(objects.match(/commit/g)).toHaveLength(3);
});

test("an app that a failed run may have delivered is taken up again after a revert", async () => {
  addWorkflowRun(world.source, { conclusion: "success" });
  world.edit("ant", "a mistake\n");
  addWorkflowRun(world.source, { conclusion: "failure" });
  world.edit("ant", "first\n");
  const { outputs, summary } = await world.preview();
  expect(outputs.apps).toEqual(["ant"]);
  expect(summary).toContain("1 later commit that a run may have delivered");
});

test("successes of other workflows, branches and events, and of later runs, do not count", async () => {
  addWorkflowRun(world.source, { conclusion: "success" });
  const commit = world.edit("ant", "changed\n");
  for (const other of [{ workflow: "ci.yml" }, { branch: "topic" }, { event: "pull_request" }]) {
    addWorkflowRun(world.source, { ...other, commit, conclusion: "success" });
  }
  world.github.faults.inject({ kind: "hook", run: () => addWorkflowRun(world.source, { conclusion: "success" }) });
  expect((await world.preview()).outputs.apps).toEqual(["ant"]);
});

test("until a run has succeeded, a push means every app", async () => {
  const before = world.source.tip();
  addWorkflowRun(world.source, { conclusion: "failure" });
  world.edit("ant", "changed\n");
  const { outputs } = await world.preview({ payload: { before }, inputs: { shards: "2" } });
  expect(outputs).toMatchObject({ apps: APPS, matrix: { include: [{ apps: "ant,cat" }, { apps: "bee" }] } });
});

test("after a forced push the old commit is compared with while GitHub has it, and then every app counts", async () => {
  const start = world.source.tip();
  world.edit("ant", "dropped\n");
  const success = addWorkflowRun(world.source, { conclusion: "success" });
  world.source.commit("main", { "lib/bee/main.txt": "forced\n" }, { from: start });
  const first = await world.preview();
  expect(first.outputs.apps).toEqual(["ant", "bee"]);

  first.run.conclusion = "cancelled";
  world.source.git(["prune", "--expire=now"]);
  const { code, outputs, commands } = await world.preview();
  expect({ code, apps: outputs.apps }).toEqual({ code: 0, apps: APPS });
  expect(commands).toMatchObject([{ name: "warning", message: expect.stringContaining(success.commit) }]);
});

test("without permission to read runs, a push is compared with the commit before it", async () => {
  const before = world.source.tip();
  world.edit("bee", "changed\n");
  const job = { permissions: { contents: "read" }, persistCredentials: false } as const;
  const { outputs, commands } = await world.preview({ ...job, payload: { before } });
  expect(outputs.apps).toEqual(["bee"]);
  expect(commands).toMatchObject([{ name: "warning", message: expect.stringContaining("actions: read") }]);
  expect((await world.preview({ ...job, payload: { before: "0".repeat(40) } })).outputs.apps).toEqual(APPS);
});

test("on a schedule, `since` and `affected` ask for a comparison", async () => {
  world.edit("ant", "changed\n");
  addWorkflowRun(world.source, { conclusion: "success" });
  world.edit("bee", "changed\n");
  const chosen = async (inputs: Record<string, string>) =>
    (await world.preview({ event: "schedule", inputs })).outputs.apps;
  expect(await chosen({ apps: "ant cat", since: "HEAD~2" })).toEqual(["ant"]);
  expect(await chosen({ apps: "affected" })).toEqual(["bee"]);
});

test("a Base Project in a folder ignores what changes beside it", async () => {
  const files = Object.fromEntries(Object.entries(SMALL_BASE).map(([path, file]) => [`apps/${path}`, file]));
  const before = world.source.commit("main", files);
  world.source.commit("main", { "lib/ant/main.txt": "outside\n", "apps/lib/cat/main.txt": "inside\n" });
  expect((await world.preview({ inputs: { path: "apps", since: before } })).outputs.apps).toEqual(["cat"]);
});

test("a revert is seen when GitHub's list of runs is stale", async () => {
  addWorkflowRun(world.source, { conclusion: "success" });
  const before = world.edit("ant", "delivered by a run that is not listed yet\n");
  world.edit("ant", "first\n");
  expect((await world.preview({ payload: { before } })).outputs.apps).toEqual(["ant"]);
});

test("a revert is seen when a run is missing from the middle of the list", async () => {
  addWorkflowRun(world.source, { conclusion: "success" });
  world.edit("ant", "a mistake\n");
  addWorkflowRun(world.source, { conclusion: "failure", isListed: false });
  const before = world.edit("ant", "first\n");
  addWorkflowRun(world.source, { conclusion: "cancelled" });
  world.edit("bee", "pushed\n");
  expect((await world.preview({ payload: { before } })).outputs.apps).toEqual(["ant", "bee"]);
});

test("the revert of a commit that a scheduled run delivered is seen, and a fork's branch of the same name is not", async () => {
  addWorkflowRun(world.source, { conclusion: "success" });
  addWorkflowRun(world.source, { event: "pull_request", commit: world.edit("cat", "a fork's\n", "fork") });
  world.edit("ant", "pushed with [skip ci]\n");
  addWorkflowRun(world.source, { event: "schedule", conclusion: "success" });
  const before = world.edit("ant", "first\n");
  world.edit("bee", "pushed\n");
  expect((await world.preview({ payload: { before } })).outputs.apps).toEqual(["ant", "bee"]);
});
