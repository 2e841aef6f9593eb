import { expect, test } from "vitest";
import { APPS, useSmallBase } from "./small-base.ts";

const world = useSmallBase();

/** The job for a pull request from `topic`, whose payload names `base`. A fork's job has no token. */
function pullRequest(base = world.source.tip()) {
  const { source } = world;
  const [main, topic] = [source.tip() as string, source.tip("topic") as string];
  const merge = source.commitTree(source.mergedTree(main, topic) as string, [main, topic], "Test merge");
  source.git(["update-ref", "refs/pull/1/merge", merge]);
  const payload = { pull_request: { number: 1, base: { sha: base }, head: { sha: topic } } };
  return { event: "pull_request", ref: "refs/pull/1/merge", payload, inputs: { token: "" } };
}

test("a pull request shows its own apps, why, and their diffs, and contacts no target", async () => {
  const staleBase = world.source.tip();
  world.source.commit("topic", { "lib/ant/main.txt": "base rises\n", "lib/cat": null });
  world.edit("bee", "merged meanwhile\n");
  const { code, outputs, summary } = await world.run(pullRequest(staleBase));
  expect(code).toBe(0);
  expect(outputs).toEqual({ apps: ["ant"], results: [], matrix: { include: [{ apps: "ant" }] } });
  expect(summary).toContain("| `ant` | 1 file changed | `lib/ant/main.txt -> ant` |");
  expect(summary).toMatch(/<details><summary>ant: 1 file changed<\/summary>\n\n```diff\n.*-first\n\+ant rises\n```/s);
  expect(summary).toMatch(/```mermaid\n[^`]*ant/);
  expect(summary).toContain("cat was removed");
  expect(new Set(world.github.requests.map(({ repository }) => repository))).toEqual(new Set(["acme/base"]));
});

test("a checkout of the pull request's head is compared with where it left the base", async () => {
  const fullCheckout = world.edit("ant", "proposed\n", "topic");
  world.edit("bee", "merged meanwhile\n");
  expect((await world.run({ ...pullRequest(), fullCheckout })).outputs.apps).toEqual(["ant"]);
});

test("a merge queue whose change affects no app still sets the outputs", async () => {
  const payload = { merge_group: { base_sha: world.source.tip() } };
  world.source.commit("gh-readonly-queue/main/pr-1", { "README.md": "Hello\n" });
  const job = { event: "merge_group", ref: "refs/heads/gh-readonly-queue/main/pr-1", payload };
  const { code, outputs, summary } = await world.run(job);
  expect({ code, ...outputs }).toEqual({ code: 0, apps: [], results: [], matrix: { include: [] } });
  expect(summary).toContain("## Preview");
});

test.each([
  ["push", "refs/tags/main"],
  ["workflow_dispatch", "refs/heads/topic"],
])("a %s on %s only previews", async (event, ref) => {
  world.source.git(["update-ref", ref, world.source.tip() as string]);
  const { code, outputs, summary } = await world.run({ event, ref });
  expect({ code, ...outputs }).toMatchObject({ code: 0, apps: APPS, results: [] });
  expect(summary).toContain(`${ref} is not the default branch`);
});

test("an app that cannot be ejected fails the preview on its line, and the others are shown", async () => {
  world.source.commit("topic", { "lib/ant/a.ex": "\n# uniform:remove\n", "lib/bee/main.txt": "fine\n" });
  const { code, commands, outputs, summary } = await world.run(pullRequest());
  expect({ code, apps: outputs.apps }).toEqual({ code: 1, apps: ["ant", "bee"] });
  expect(commands).toMatchObject([{ name: "error", title: "ant", file: "lib/ant/a.ex", line: "2" }]);
  expect(summary).toContain("+fine");
});

test("configuration errors are annotated by their paths from the repository's root", async () => {
  world.source.commit("main", { "sub/uniform.yml": "name: base\n", "sub/lib/ant/uniform.yml": "\nlib_deps: [mony]\n" });
  const { code, commands, outputs, log } = await world.preview({ inputs: { path: "sub" } });
  expect({ code, ...outputs }).toEqual({ code: 1, apps: [], results: [], matrix: { include: [] } });
  expect(commands).toMatchObject([
    { name: "error", file: "sub/lib/ant/uniform.yml", line: "2", col: "12", endColumn: "15" },
  ]);
  expect(log).not.toContain("dist/");
});

test.each([
  [{ where: "app.name contians 1" }, "where"],
  [{ path: "nowhere" }, "actions/checkout"],
])("the inputs %o get an error that points at no file", async (inputs, message) => {
  const { code, commands } = await world.preview({ inputs });
  expect({ code, commands }).toEqual({
    code: 1,
    commands: [{ name: "error", message: expect.stringContaining(message) }],
  });
});

test("file names and contents stay text", async () => {
  const name = "a|b`<img>\n::error::forged ##[error]";
  world.source.commit("topic", { [`lib/ant/${name}`]: "```\n</details>\n# Heading\n" });
  const { code, commands, summary } = await world.run(pullRequest());
  expect({ code, commands }).toEqual({ code: 0, commands: [] });
  const outsideCode = summary.replace(/^(`{4,})diff\n.*?^\1$/gms, "").replace(/``[^\n]*``/g, "");
  expect(summary).toContain("# Heading");
  expect(outsideCode).not.toMatch(/Heading|<img>|forged/);
});

test("a diff that is too large is cut, and leaves room for the others", async () => {
  world.source.commit("topic", {
    "lib/ant/main.txt": "é is two bytes\n".repeat(100_000),
    "lib/bee/main.txt": "small\n",
  });
  const { summary } = await world.run(pullRequest());
  expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(2 ** 20);
  expect(Buffer.byteLength(summary)).toBeGreaterThan(1_000_000);
  expect(summary).toMatch(/\n```\n\n\d+ more lines did not fit\..*\+small/s);
});

test("the check's findings become annotations, and an error fails the job", async () => {
  world.source.commit("topic", {
    "lib/ant/ant.ex": "defmodule Ant do\n  def price, do: Money.zero()\nend\n",
    "lib/money/money.ex": "defmodule Money do\n  def zero, do: 0\nend\n",
  });
  const { code, commands } = await world.run(pullRequest());
  expect(code).toBe(1);
  expect(commands).toMatchObject([
    {
      name: "error",
      title: "ant",
      file: "lib/ant/ant.ex",
      line: "2",
      message: expect.stringContaining("add money to lib_deps"),
    },
    { name: "warning", message: expect.stringContaining("money") },
  ]);
});

test("a repository input that sends two apps to one target fails the preview", async () => {
  world.source.commit("topic", { "lib/ant/note.txt": "changed\n" });
  const { code, commands } = await world.run({ ...pullRequest(), inputs: { repository: "acme/all" } });
  expect([code, commands[0].message]).toEqual([1, expect.stringContaining("have the same target")]);
});

test("pull_request_target previews the change, though its checkout is the base", async () => {
  world.edit("ant", "proposed\n", "topic");
  world.edit("bee", "merged meanwhile\n");
  const job = { ...pullRequest(), event: "pull_request_target", ref: "refs/heads/main", persistCredentials: false };
  expect((await world.run(job)).outputs.apps).toEqual(["ant"]);

  // The test merge is now out of date.
  job.payload.pull_request.head.sha = world.edit("cat", "proposed later\n", "topic");
  expect((await world.run(job)).outputs.apps).toEqual(["ant", "cat"]);
});

test("a sync on pull_request_target delivers the checkout, and never the pull request's commit", async () => {
  const target = world.github.createRepository("acme/ant");
  world.edit("ant", "proposed\n", "topic");
  const inputs = { mode: "sync", apps: "ant" };
  await world.run({ ...pullRequest(), event: "pull_request_target", ref: "refs/heads/main", inputs });
  expect(target.files("uniform-eject-ant")["lib/ant/main.txt"]).toBe("first\n");
});

test("without secrets, a fork's dry run becomes a preview, and Dependabot's push fails with the cause", async () => {
  world.edit("ant", "proposed\n", "topic");
  const job = pullRequest();
  Object.assign(job.payload.pull_request.base, { repo: { full_name: "acme/base" } });
  Object.assign(job.payload.pull_request.head, { repo: { full_name: "visitor/base" } });
  const fork = await world.run({ ...job, inputs: { token: "", mode: "dry-run" } });
  expect([fork.code, fork.outputs.apps]).toEqual([0, ["ant"]]);
  expect(fork.summary).toContain("Only a preview, because GitHub gives no secrets");

  const bot = await world.run({ inputs: { token: "" }, env: { GITHUB_ACTOR: "dependabot[bot]" } });
  expect(bot.code).toBe(1);
  expect(bot.commands[0].message).toContain("a run that Dependabot started");
});
