/** GitHub is late, stale and rate-limited. */
import { once } from "node:events";
import { createServer } from "node:http";
import { type AddressInfo, connect } from "node:net";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { cli } from "../support/cli.ts";
import { useGitHub, World } from "./world.ts";

const github = await useGitHub();
const enterprise = await useGitHub({ enterprise: true });
const blueprint = { target: { labels: ["sync"], reviewers: ["lead"], auto_merge: "squash" } };
const SETTLED = { labels: ["sync"], reviewers: ["lead"], autoMerge: "squash" };

afterEach(() => vi.unstubAllEnvs());

test("labels, reviewers and auto-merge wait for a pull request that GitHub has not yet heard of", async () => {
  const world = new World(github, { blueprint, target: { checks: "pending", lag: 2 } });
  await world.gives("opened");
  expect([world.pull, world.warnings]).toMatchObject([SETTLED, []]);
});

test("what was left undone is finished by the next run", async () => {
  const world = new World(github, { blueprint, target: { checks: "pending", lag: 12 } });
  await world.gives("opened");
  expect([world.pull, world.warnings.length]).toMatchObject([{ labels: [], reviewers: [], autoMerge: undefined }, 3]);
  await world.gives("pending");
  expect(world.pull).toMatchObject(SETTLED);
  await world.rests("pending");
});

test.each([
  ["RATE_LIMIT", github],
  ["RATE_LIMITED", enterprise],
])("GraphQL's %s is waited out, and is never taken for a refusal of auto-merge", async (type, server) => {
  const world = new World(server, { blueprint, target: { checks: "pending" } });
  const limit = { kind: "rate-limit", limit: "primary", seconds: -1, type } as const;
  server.faults.inject(limit, { on: /graphql/, times: 5 });
  const [result] = await world.syncAll({ onResult: ({ error }) => expect(error).toHaveProperty("problem.hint") });
  expect(result.error).toMatch(/^GitHub's rate limit was reached/);
  await world.gives("pending");
  expect([world.pull, world.warnings]).toMatchObject([SETTLED, ["GitHub's rate limit was reached: waiting 0 s"]]);
});

test("a new App token that is refused at first is tried again, and another token is not", async () => {
  const world = new World(github);
  const refuse = () => [401, 403, 404].map((status) => github.faults.inject({ kind: "status", status }, { times: 2 }));
  const faults = refuse();
  await world.gives("opened", { token: github.createToken({ isNew: true }) });
  expect(faults.map(({ struck }) => struck)).toEqual([2, 2, 2]);
  const [first] = refuse();
  await world.gives("failed");
  expect(first.struck).toBe(1);
});

test("a target with pull requests turned off is told so, and gets no branch", async () => {
  const world = new World(github, { target: { hasPullRequests: false } });
  expect((await world.rests("failed")).error).toBe("pull requests are turned off in acme/shop");
});

test("the API is reached through the proxy that the environment names, unless NO_PROXY spares it", async () => {
  const tunnels: unknown[] = [];
  const proxy = createServer().on("connect", (request, socket) => {
    tunnels.push([request.url, request.headers["proxy-authorization"], request.headers.authorization]);
    const server = connect(Number(new URL(github.url).port), "127.0.0.1");
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    for (const end of [socket, server]) end.on("error", () => {});
    socket.pipe(server).pipe(socket);
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void proxy.close());
  const world = new World(github);
  // git reads only the lower-case name for plain HTTP, so it stays out of this.
  vi.stubEnv("HTTP_PROXY", `me:word@127.0.0.1:${(proxy.address() as AddressInfo).port}`);
  for (const name of ["no_proxy", "NO_PROXY"]) vi.stubEnv(name, "127.0.0.1");
  await world.gives("opened");
  expect(tunnels).toEqual([]);
  for (const name of ["no_proxy", "NO_PROXY"]) vi.stubEnv(name, "");
  // Through the bundle, which loads the library for proxies in its own way.
  const { stdout } = await cli(world.source, ["sync", "shop"], { ...github.env, GITHUB_TOKEN: github.token });
  expect(stdout).toMatch(/^shop: pending/);
  expect(tunnels[0]).toEqual([new URL(github.url).host, `Basic ${btoa("me:word")}`, undefined]);

  vi.stubEnv("HTTP_PROXY", "socks5://127.0.0.1:9");
  await expect(world.sync()).rejects.toThrow("not an HTTP proxy");
});
