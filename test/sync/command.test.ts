import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BRANCH, blueprint, CART, lines, MONEY, useGitHub, World } from "../reconcile/world.ts";
import { cli, run } from "../support/cli.ts";
import { tempFolder, writeFiles } from "../support/files.ts";
import { commit, createRepository, git } from "../support/git.ts";
import { BareRepository } from "../support/github/bare-repository.ts";
import { asFormatted, expectedFiles, HARBOR_APPS, harborFiles } from "../support/harbor.ts";

const github = await useGitHub();
const env = { ...github.env, GITHUB_TOKEN: github.token };

const statuses = (stdout: string) => JSON.parse(stdout).results.map(({ app, status }) => `${app} ${status}`);

test("harbor's three apps get pull requests, and a change to a lib updates the two that use it", async () => {
  const folder = createRepository(harborFiles());
  git(folder, "remote", "add", "origin", `${github.url}/acme/harbor.git`);
  const targets = HARBOR_APPS.map((app) => github.createRepository(`acme/${app.replace("_", "-")}`));
  const sync = (...args: string[]) => cli(folder, ["sync", "--repository", "acme/{{ app.name.hyphen }}", ...args], env);

  const first = await sync("--all");
  expect([first.code, first.stderr.match(/^(error|warning): [^:]*/gm)]).toEqual([
    0,
    ["warning: assets/vendor/widget.js", "warning: config/dev.exs"],
  ]);
  expect(first.stdout).toBe(
    HARBOR_APPS.map((app, at) => `${app}: opened ${targets[at].onlyOpenPull().url}\n`).join(""),
  );
  expect(asFormatted(targets[1].files(targets[1].onlyOpenPull().head))).toEqual(expectedFiles("dock_watch"));

  const source = commit(folder, { "lib/money/extra.ex": "# More\n" }, "Add to money");
  github.clearLog();
  expect(statuses((await sync("--since", "HEAD~1", "--json")).stdout)).toEqual(["crew updated", "dock_watch updated"]);
  expect(github.requests.filter(({ repository }) => repository === "acme/tide-2go")).toEqual([]);
  expect(targets[1].onlyOpenPull().body).toContain("`lib/money/extra.ex -> money -> ledger -> dock_watch`");
  expect(targets[1].onlyOpenPull().body).toContain(`${github.url}/acme/harbor/commit/${source}) Add to money`);
});

test("one app's failure stops no other, and fails the run", async () => {
  const world = new World(github, { files: { "lib/absent/uniform.yml": "" } });
  const { code, stdout, stderr } = await cli(world.source, ["sync", "--all", "--json"], {
    ...github.env,
    GH_TOKEN: github.token,
  });
  expect([code, statuses(stdout)]).toEqual([1, ["absent failed", "shop opened"]]);
  expect(stderr).toMatch(/^error: absent: the repository acme\/absent does not exist.*\nhint: create it/);
});

test("a conflict fails the run, and an old commit needs --allow-rollback", async () => {
  const world = new World(github);
  world.change({ [MONEY]: "euros\n" });
  await world.gives("opened");
  const old = (...args: string[]) => cli(world.source, ["sync", "shop", "--ref", "HEAD~1", ...args], env);
  expect(await old()).toMatchObject({ code: 0, stdout: `shop: superseded ${world.pull.url}\n` });
  world.target.commit(BRANCH, { [MONEY]: "pounds\n" });
  const { code, stdout, stderr } = await old("--allow-rollback");
  expect([code, stdout]).toEqual([1, `shop: conflict ${world.pull.url}\n`]);
  expect(stderr).toContain(`conflicts with the new ejection in "${MONEY}"`);
});

test("a removed app is reported, and its target is left alone", async () => {
  const world = new World(github);
  world.change({ "lib/shop": null });
  const { code, stderr } = await cli(world.source, ["sync", "--since", "HEAD~1"], env);
  expect([code, github.requests]).toEqual([0, []]);
  expect(stderr).toContain("shop was removed. Its target is left alone.");
});

test("commits are signed with an SSH key, by the given author", async () => {
  const world = new World(github);
  const keys = tempFolder();
  await run("ssh-keygen", ["-q", "-t", "ed25519", "-N", "", "-f", "key"], keys);
  const publicKey = (await run("ssh-keygen", ["-y", "-f", "key"], keys)).stdout;
  writeFiles(keys, { signers: `bot@example.com ${publicKey}` });
  const args = ["sync", "shop", "--author", "Release Bot <bot@example.com>", "--signing-key", join(keys, "key")];
  expect(await cli(world.source, args, env)).toMatchObject({ code: 0 });
  const verify = (revision: string) =>
    world.target.git(["-c", `gpg.ssh.allowedSignersFile=${keys}/signers`, "verify-commit", revision]);
  expect(() => verify(BRANCH)).not.toThrow();
  expect(() => verify("main")).toThrow();
  expect(world.target.git(["log", "-1", "--format=%an %ae %cn", BRANCH])).toBe(
    "Release Bot bot@example.com Release Bot",
  );
});

test("the user's hooks, signing, line-end and push settings change nothing, and no folder is left behind", async () => {
  const world = new World(github, { files: { [CART]: "one\r\ntwo\n" } });
  const [home, temp] = [tempFolder(), tempFolder()];
  const hook = { executable: `#!/bin/sh\ntouch ${home}/ran\nexit 1\n` };
  writeFiles(home, {
    "hooks/pre-push": hook,
    "hooks/reference-transaction": hook,
    attributes: "* text eol=crlf\n",
    ignore: "*\n",
    config: `[core]\nhooksPath=${home}/hooks\nautocrlf=true\nattributesFile=${home}/attributes\nexcludesFile=${home}/ignore
[commit]\ngpgSign=true\n[push]\ngpgSign=true\npushOption=ci.skip\ndefault=nothing\n[safe]\nbareRepository=explicit
[transfer]\nfsckObjects=true\n[protocol]\nversion=0\n[http "${github.url}/"]\nextraHeader=Authorization: basic c3RhbGU=\n`,
  });
  const result = await cli(world.source, ["sync", "shop"], {
    ...env,
    GIT_CONFIG_GLOBAL: `${home}/config`,
    TMPDIR: temp,
  });
  expect([result.code, result.stderr.replace(/^warning: uncommitted changes .*\n/, "")]).toEqual([0, ""]);
  expect(world.target.files(BRANCH)[CART]).toBe("one\r\ntwo\n");
  expect([existsSync(`${home}/ran`), readdirSync(temp)]).toEqual([false, []]);
});

test("a path needs no token, and is taken from the Base Project's folder", async () => {
  const world = new World(github, { blueprint: { target: { repository: "./targets/{{ app.name.hyphen }}.git" } } });
  const target = new BareRepository(join(world.source, "targets/shop.git"), "trunk");
  const { code, stdout, stderr } = await cli(tempFolder(), ["-C", world.source, "sync", "--all"]);
  expect([code, stdout]).toEqual([0, "shop: opened ./targets/shop.git\n"]);
  expect(stderr).toBe(`Pushed shop to the branch ${BRANCH}. Merge it into trunk.\n`);
  expect([target.files("trunk"), target.files(BRANCH)[CART]]).toEqual([{}, lines()]);
  target.git(["pack-refs", "--all"]);
  await world.gives("pending");
  // Its file now overrides the packed ref.
  target.git(["update-ref", "refs/heads/trunk", BRANCH]);
  await world.gives("in-sync");
});

test("a target without pull requests is told by the branch that it really got, until that is merged", async () => {
  const target = new BareRepository(tempFolder(), "main");
  target.setBranch("release/1", target.commit("main", { ".github/ci.yml": "" }));
  const world = new World(github, { blueprint: { target: { repository: target.folder } } });
  await world.gives("opened");
  world.change(blueprint({ target: { repository: target.folder, base: "release/1" } }));
  const branch = `${BRANCH}--release-1`;
  const notes = async (...args: string[]) => (await cli(world.source, ["sync", "shop", ...args])).stderr;
  expect(await notes("--dry-run")).toContain(`Would push shop to the branch ${branch}.\n`);
  expect(await notes()).toBe(`Pushed shop to the branch ${branch}. Merge it into release/1.\n`);
  expect(await notes()).toBe(`The branch ${branch} of shop is yet to be merged into release/1.\n`);
  target.git(["update-ref", "refs/heads/release/1", branch]);
  expect(await notes()).toBe("");
});

test("bad usage and settings are refused before any target is touched", async () => {
  const world = new World(github);
  const oldGit = writeFiles(tempFolder(), {
    git: {
      executable: `#!/bin/sh\n[ "$1" = version ] && echo git version 2.34.1 && exit\nPATH="${process.env.PATH}" exec git "$@"\n`,
    },
  });
  const refusal = async (args: string[], variables = {}) => {
    const { code, stderr } = await cli(world.source, ["sync", ...args], { ...env, ...variables });
    return `${code} ${stderr}`;
  };
  expect(await refusal([])).toMatch(/^2 error: name the apps/);
  expect(await refusal(["shop"], { GITHUB_TOKEN: "" })).toMatch(/^2 error: a token is needed to reach acme\/shop/);
  expect(await refusal(["shop"], { PATH: oldGit })).toMatch(/^1 error: git 2.34.1 is too old/);
  world.change({
    ...blueprint({ target: { repository: "acme/shop" } }),
    "lib/twin/uniform.yml": "target: {repository: ACME/Shop}",
  });
  expect(await refusal(["shop"])).toMatch(/^2 error: shop and twin have the same target/);
  expect(github.requests).toEqual([]);
});

test("what the check finds goes into the log in full, and into the pull request without the lib that the app lacks", async () => {
  const world = new World(github, {
    files: {
      "lib/shop/cart.ex": "defmodule Shop.Cart do\n  def total, do: Tax.rate()\nend\n",
      "lib/tax/tax.ex": "defmodule Tax do\n  def rate, do: 1\nend\n",
    },
  });
  const { code, stderr } = await cli(world.source, ["sync", "shop"], env);
  expect([code, stderr]).toEqual([0, expect.stringMatching(/^warning: lib\/shop\/cart.ex:2:\d+: .*Tax/)]);
  expect(world.pull.body).toMatch(/^> - lib\/shop\/cart.ex:2:\d+: the details are in the log/m);
  await world.rests("pending");
});
