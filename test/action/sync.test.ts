import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { startAction } from "../support/action.ts";
import { tempFolder, writeFiles } from "../support/files.ts";
import { git } from "../support/git.ts";
import { asFormatted, expectedFiles, HARBOR_APPS, harborFiles } from "../support/harbor.ts";
import { BLUEPRINT, useSmallBase } from "./small-base.ts";

const world = useSmallBase();

/** What `check` says of harbor: a copied uniform:remove block, and a host that renaming changes. */
const HARBOR_WARNINGS = ["warning assets/vendor/widget.js", "warning config/dev.exs"];

const placesOf = (commands) => [...new Set(commands.map(({ name, file }) => `${name} ${file}`))].sort();

function createTarget(name: string) {
  return world.github.createRepository(`acme/${name.replaceAll("_", "-")}`, { files: { "old.txt": "old\n" } });
}

test("a schedule opens a pull request for each app, a rerun writes nothing, and a push updates only its apps", async () => {
  const { github } = world;
  world.source = github.createRepository("acme/harbor", { files: harborFiles() });
  const targets = HARBOR_APPS.map(createTarget);

  const first = await world.run({ event: "schedule" });
  expect([first.code, placesOf(first.commands)]).toEqual([0, HARBOR_WARNINGS]);
  expect(first.outputs.results).toEqual(
    targets.map((target, index) => ({
      app: HARBOR_APPS[index],
      status: "opened",
      repository: target.fullName,
      pull_request: target.onlyOpenPull().url,
      error: null,
    })),
  );
  expect(first.summary).toContain(
    `| \`crew\` | opened | \`acme/crew\` | [pull request 1](${github.url}/acme/crew/pull/1) |`,
  );
  expect(targets.map((target) => Object.keys(target.files(target.onlyOpenPull().head)).sort())).toEqual(
    HARBOR_APPS.map((app) => Object.keys(expectedFiles(app)).sort()),
  );

  github.clearLog();
  expect((await world.run()).statuses).toEqual({ crew: "pending", dock_watch: "pending", tide_2go: "pending" });
  expect(github.writes()).toEqual([]);

  github.clearLog();
  const money = "defmodule Money do\nend\n";
  const commit = world.source.commit("main", { "lib/money/money.ex": money });
  const { statuses, workspace, temp } = await world.run();
  expect(statuses).toEqual({ crew: "updated", dock_watch: "updated" });
  expect(github.requests.filter(({ repository }) => repository === "acme/tide-2go")).toEqual([]);
  const target = github.repository("acme/dock-watch");
  expect(target.files(target.onlyOpenPull().head)["lib/money/money.ex"]).toBe(money);
  expect(target.onlyOpenPull().body).toContain(`${world.source.url}/commit/${commit}`);
  expect(git(workspace, "status", "--porcelain")).toBe("");
  expect(readdirSync(temp)).toEqual([]);
});

test("a scheduled run puts the status of all targets in its summary, and ejects each app once for that", async () => {
  const log = join(tempFolder(), "log");
  world.source.commit("main", { "uniform.yml": `${BLUEPRINT}after_eject:\n  - echo $UNIFORM_APP >> ${log}\n` });
  createTarget("ant");
  const { summary } = await world.run({ event: "schedule", inputs: { apps: "ant bee" } });
  const [, table] = summary.replaceAll("\u200B", "").split("### Where the targets stand");
  expect(table).toMatch(
    /\| ant \| acme\/ant \| pending \| 2 files \| \[\\#1, \d minutes? old\]\(.*pull\/1\).*the first sync overwrites/,
  );
  expect(table).toMatch(/\| bee \| acme\/bee \| failed \|.*does not exist/);
  expect(readFileSync(log, "utf8").trim().split("\n").sort()).toEqual(["ant", "bee"]);
});

test("a Uniform project needs only the repository input", async () => {
  world.source = world.github.createRepository("acme/harbor", { files: harborFiles("elixir") });
  const targets = HARBOR_APPS.map(createTarget);
  const { code, commands } = await world.run({
    event: "schedule",
    inputs: { repository: "acme/{{ app.name.hyphen }}" },
  });
  expect([code, placesOf(commands)]).toEqual([0, HARBOR_WARNINGS]);
  expect(targets.map((target) => asFormatted(target.files(target.onlyOpenPull().head)))).toEqual(
    HARBOR_APPS.map(expectedFiles),
  );
});

test("a failing app stops no other, and its command's output stays text and holds no token", async () => {
  const script = `test ! -d lib/bee || { env; seq 1000 | paste -sd ' '; seq 1000 | paste -sd ' '; printf '::warning::forged\\r::stop-commands::x\\n##[warning]forged\\n'; exit 3; }`;
  world.source.commit("main", { "uniform.yml": `${BLUEPRINT}after_eject:\n  - ${JSON.stringify(script)}\n` });
  createTarget("ant");
  createTarget("bee");
  const { code, statuses, commands, log, summary, outputs } = await world.run({ event: "workflow_dispatch" });
  expect({ code, statuses }).toEqual({ code: 1, statuses: { ant: "opened", bee: "failed", cat: "failed" } });
  expect(commands.map(({ name, title }) => `${name} ${title}`).sort()).toEqual(["error bee", "error cat"]);
  expect(summary).toMatch(/\| `cat` \| \*\*failed\*\* \|.*### Errors/s);
  expect(log).toMatch(/^ {2}\| .*warning\]forged$/m);
  expect(log + summary + JSON.stringify(outputs)).not.toContain("fake-app-token");
});

test("a dry run of a matrix entry, with a filter and another repository, writes nothing", async () => {
  createTarget("new-cat");
  const inputs = { mode: "dry-run", where: 'app.name.camel != "Ant"', repository: "acme/new-{{ app.name.hyphen }}" };
  const { outputs } = await world.run({ inputs: { ...inputs, apps: "ant,cat" } });
  expect(outputs.results).toMatchObject([{ app: "cat", status: "opened", repository: "acme/new-cat" }]);
  expect(world.github.writes()).toEqual([]);
});

test("syncing without a token names the input", async () => {
  const { code, commands } = await world.run({ event: "schedule", inputs: { token: "" } });
  expect({ code, commands }).toMatchObject({
    code: 1,
    commands: [{ message: expect.stringContaining("token input") }],
  });
});

test("allow-rollback syncs an old tag, in a commit with the given author and signature", async () => {
  const keys = tempFolder();
  execFileSync("ssh-keygen", ["-q", "-t", "ed25519", "-N", "", "-f", `${keys}/key`]);
  writeFiles(keys, { signers: `bot@example.com ${readFileSync(`${keys}/key.pub`)}` });
  const target = createTarget("ant");
  world.source.git(["tag", "v1"]);
  world.edit("ant", "newer\n");
  await world.run({ inputs: { apps: "ant" } });

  const author = "Release Bot <bot@example.com>";
  const inputs = { apps: "ant", mode: "sync", author, "signing-key": readFileSync(`${keys}/key`, "utf8") };
  const { statuses } = await world.run({ ref: "refs/tags/v1", inputs: { ...inputs, "allow-rollback": "true" } });
  expect(statuses).toEqual({ ant: "updated" });
  const { head } = target.onlyOpenPull();
  const verify = ["-c", `gpg.ssh.allowedSignersFile=${keys}/signers`, "log", "-1", "--format=%G? %an <%ae>", head];
  expect(target.git(verify)).toBe(`G ${author}`);
});

test("a cancelled step stops its command, leaves no files and starts no other app", async () => {
  const marks = tempFolder();
  const script = `echo $$ >>${marks}/new && mv ${marks}/new ${marks}/started-$$ && exec sleep 600`;
  world.source.commit("main", { "uniform.yml": `${BLUEPRINT}after_eject:\n  - ${script}\n` });
  createTarget("ant");
  const { child, finished } = startAction(world.github, world.source, {
    event: "schedule",
    inputs: { concurrency: "1" },
  });
  const started = () => readdirSync(marks).filter((name) => name.startsWith("started-"));
  while (started().length === 0 && child.exitCode === null) await sleep(20);
  child.kill("SIGINT");
  const { temp } = await finished;
  expect(child.signalCode).toBe("SIGINT");
  expect(readdirSync(temp)).toEqual([]);
  expect(started()).toHaveLength(1);
  const pid = Number(readFileSync(`${marks}/${started()[0]}`, "utf8"));
  await expect.poll(() => isRunning(pid), { timeout: 10_000 }).toBe(false);
});

/** An orphan that nobody reaps stays listed as a zombie. */
function isRunning(pid: number) {
  return /^[^Z]/.test(spawnSync("ps", ["-o", "stat=", "-p", `${pid}`], { encoding: "utf8" }).stdout.trim());
}

test("the Base Project is refused as its own app's target", async () => {
  world.source.commit("main", { "lib/base/uniform.yml": "", "lib/base/main.txt": "first\n" });
  const { code, log } = await world.run({ event: "schedule", inputs: { apps: "base" } });
  expect([code, log, world.github.writes()]).toEqual([1, expect.stringContaining("holds the Base Project itself"), []]);
});

test("a container job works, with a workspace of another user's and the token in git's settings", async () => {
  createTarget("ant");
  const env = {
    GIT_TEST_ASSUME_DIFFERENT_OWNER: "1",
    GIT_CONFIG_COUNT: "1",
    GIT_CONFIG_KEY_0: `url.${world.github.url.replace("//", `//x:${world.github.token}@`)}/deps/.insteadOf`,
    GIT_CONFIG_VALUE_0: "deps:",
  };
  const { statuses, log } = await world.run({ event: "schedule", inputs: { apps: "ant" }, env });
  expect(statuses, log).toEqual({ ant: "opened" });
});
