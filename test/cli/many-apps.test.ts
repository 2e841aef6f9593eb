/** What a person reads when a command works on many apps. */
import { join } from "node:path";
import { expect, test } from "vitest";
import { causesOf } from "../../src/cli/failures.ts";
import { describeProblem } from "../../src/support/describe-problem.ts";
import { failure } from "../../src/support/problem.ts";
import { cli } from "../support/cli.ts";
import { readFiles, tempFolder } from "../support/files.ts";
import { commit, createRepository, git } from "../support/git.ts";
import { smallProject } from "../support/project.ts";

const APPS = { "lib/ant/uniform.yml": "", "lib/bee_hive/uniform.yml": "", "lib/shop/a.txt": "a\n" };

test("a sync ends with its failures, each cause once, and a tally", async () => {
  const targets = tempFolder();
  git(targets, "init", "--quiet", "--bare", "shop.git");
  const base = createRepository(smallProject(`target:\n  repository: ${targets}/{{ app.name.hyphen }}.git\n`, APPS));
  const { code, stdout, stderr } = await cli(base, ["sync", "--all"]);
  expect([code, stdout.replaceAll(`${targets}/`, "")]).toEqual([
    1,
    "shop: opened shop.git\nant: failed ant.git\nbee_hive: failed bee-hive.git\n",
  ]);
  expect(stderr.match(/^error: .{6}/gm)).toEqual(["error: 2 apps"]);
  expect(stderr).toMatch(/\napps: ant, bee_hive\n3 apps: 1 opened, 2 failed \(ant, bee_hive\)\n$/);
});

test("eject takes several apps, and says a shared fault once", async () => {
  const base = createRepository(
    smallProject("templates: t\nbase_files: [{ template: host }]\n", {
      ...APPS,
      "t/host.liquid": "{{ app.extra.host }}",
      "lib/shop/uniform.yml": "extra: { host: fly }",
      "lib/other/uniform.yml": "extra: { host: fly }",
    }),
  );
  const out = join(tempFolder(), "out");
  const { code, stderr } = await cli(base, ["eject", "ant", "BeeHive", "shop", "--destination", out]);
  expect([code, Object.keys(readFiles(out))]).toEqual([2, ["shop/host", "shop/lib/shop/a.txt"]]);
  expect(stderr.match(/^error: .*/gm)).toEqual(["error: 2 apps: t/host.liquid:1:4: app.extra.host is undefined"]);
  expect(stderr).toMatch(/\napps: ant, bee_hive\n3 apps: 1 ejected, 2 failed\n$/);
});

test("errors with other details or other files stay apart, in their own words", () => {
  const failures = [
    { app: "ant", error: failure("ant failed", { detail: "no space" }) },
    { app: "bee", error: failure("bee failed", { detail: "no access" }) },
    ...["cat", "dog"].map((app) => ({ app, error: failure("bad", { location: { path: `${app}.txt` } }) })),
  ];
  expect(causesOf(failures)).toEqual(failures.map(({ app, error }) => ({ apps: [app], problem: error.problem })));
});

test("a problem's only line ends are its own, and its marks stay under their text", () => {
  const location = { path: "a\n::error::b", line: 1, column: 3, excerpt: "\u001b x" };
  expect(describeProblem({ message: "c\r\u202e", location, hint: "d\ne" }).split("\n")).toEqual([
    "a\\n::error::b:1:3: c\\x0d\\u202e",
    "  1 | \\x1b x",
    "    |      ^",
    "hint: d\\ne",
  ]);
});

test("no file's name starts a workflow command in a log", async () => {
  const names = ["lib/shop/a\n::error::x.ex", "::error::y.ex"];
  const files = Object.fromEntries(names.map((name) => [name, "# uniform:app:nobody\n# /uniform:app:nobody\na\n"]));
  const base = createRepository(smallProject('base_files: [{ file: "*.ex" }]\n'));
  commit(base, files);
  const commands = [
    ["check"],
    ["affected", "--since", "HEAD~"],
    ["diff", "shop", "--stat", "--since", "HEAD~"],
    ["explain", "shop", names[1]],
    ["blame", "shop", names[0]],
    ["--x\n::error::z"],
  ];
  for (const args of commands) {
    const { stdout, stderr } = await cli(base, args);
    expect(stdout + stderr, args[0]).toMatch(/:error::[xyz]/);
    expect(stdout + stderr, args[0]).not.toMatch(/^\s*::|^: :error::x/m);
  }
});
