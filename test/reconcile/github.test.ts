import { afterEach, expect, test, vi } from "vitest";
import { ALL_PERMISSIONS } from "../support/github/tokens.ts";
import { EJECTED, PRESERVED, useGitHub, World } from "./world.ts";

const github = await useGitHub();
const enterprise = await useGitHub({ enterprise: true });

afterEach(() => vi.unstubAllEnvs());

test("a personal token works on Enterprise Server, GraphQL included", async () => {
  const world = new World(enterprise, {
    blueprint: { target: { auto_merge: "rebase" } },
    target: { checks: "pending" },
  });
  await world.gives("opened", { token: enterprise.createToken({ kind: "personal" }) });
  expect(world.pull).toMatchObject({ author: "maintainer", autoMerge: "rebase" });
});

test("a token that falls short gets an error that names the permission, and is not shown", async () => {
  const world = new World(github, {
    blueprint: { base_files: [{ cp_r: ".github" }] },
    files: { ".github/workflows/ci.yml": "on: push\n" },
  });
  const error = async (token: string) => {
    const { error } = await world.gives("failed", { token });
    expect(error).not.toContain(token);
    return error;
  };
  const without = (permissions: object, kind?: "personal") =>
    error(github.createToken({ kind, repositories: { "*": { ...ALL_PERMISSIONS, ...permissions } } }));
  expect(await error("an-expired-token")).toMatch(
    /did not accept the token.*"contents: write" and "pull-requests: write"/,
  );
  expect(await error(github.createToken({ repositories: {} }))).toContain("or the token cannot see it");
  expect(await without({ contents: "read" })).toContain('lacks the permission "contents: write" on acme/shop');
  expect(await without({ workflows: undefined })).toMatch(/"workflows: write".*\.github\/workflows\/ci\.yml needs/);
  expect(await without({ workflows: undefined }, "personal")).toContain('the scope "workflow"');
  expect(await without({ pull_requests: "read" })).toContain('lacks the permission "pull-requests: write"');
});

test("server errors and dropped connections are retried, also where the request took effect", async () => {
  const world = new World(github);
  const faults = [
    github.faults.inject({ kind: "status", status: 502 }, { on: /^GET \/repos\/acme\/shop$/, times: 2 }),
    github.faults.inject({ kind: "status", status: 503 }, { on: /info\/refs/ }),
    github.faults.inject({ kind: "drop" }, { on: /git-upload-pack/, skip: 1, times: 2 }),
    github.faults.inject({ kind: "drop", afterEffect: true }, { on: ({ kind, write }) => kind === "git" && write }),
    github.faults.inject({ kind: "status", status: 502, afterEffect: true }, { on: /^POST .*pulls/ }),
  ];
  await world.gives("opened");
  expect(faults.map(({ struck }) => struck)).toEqual([2, 1, 2, 1, 1]);
  expect([world.target.pulls.length, world.merged()]).toEqual([1, { ...EJECTED, ...PRESERVED }]);
});

test("retries are bounded", async () => {
  const world = new World(github);
  const fault = github.faults.inject({ kind: "status", status: 500 }, { times: 100 });
  expect((await world.gives("failed")).error).toContain("keeps answering with status 500");
  expect(fault.struck).toBe(4);
});

test("a short rate limit is waited out, and a long one is an error", async () => {
  const world = new World(github);
  github.faults.inject({ kind: "rate-limit", status: 429 }, { on: /^POST .*pulls/ });
  github.faults.inject({ kind: "rate-limit", limit: "primary", seconds: -1 });
  await world.gives("opened");
  expect(world.warnings).toEqual([
    "GitHub's rate limit was reached: waiting 0 s",
    "GitHub's rate limit was reached: waiting 1 s",
  ]);
  github.faults.inject({ kind: "rate-limit", limit: "primary", seconds: 3600 });
  expect((await world.gives("failed")).error).toMatch(/^GitHub's rate limit was reached/);
});

test("a request that gets no answer times out and is sent again", async () => {
  vi.stubEnv("UNIFORM_EJECT_TIMEOUT", "1");
  const world = new World(github);
  const hang = { kind: "hook", run: () => new Promise(() => {}) } as const;
  const faults = [github.faults.inject(hang), github.faults.inject(hang, { on: /info\/refs/ })];
  await world.gives("opened", { dryRun: true });
  expect(faults.map(({ struck }) => struck)).toEqual([1, 1]);
});

test("targets are worked on side by side, up to the concurrency", async () => {
  const apps = ["a", "b", "c"];
  const world = new World(github, { files: Object.fromEntries(apps.map((app) => [`lib/${app}/uniform.yml`, ""])) });
  const events: string[] = [];
  await world.syncAll({
    apps: apps.map((name) => ({ name })),
    concurrency: 2,
    onStart: () => events.push("start"),
    onResult: () => events.push("end"),
  });
  expect(events.slice(0, 3)).toEqual(["start", "start", "end"]);
});
