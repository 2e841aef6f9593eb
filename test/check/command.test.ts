import { expect, test } from "vitest";
import { cli, ROOT } from "../support/cli.ts";
import { tempFolder, writeFiles } from "../support/files.ts";
import { createRepository } from "../support/git.ts";
import { harborFiles } from "../support/harbor.ts";
import { module } from "./findings.ts";

const BROKEN_CREW = { "lib/crew/pay.ex": module("Crew.Pay", "def f, do: Ledger.Server.describe()") };

test.each(["yaml", "elixir"] as const)("harbor passes in its %s form, with three warnings", async (form) => {
  const { code, stdout, stderr } = await cli(writeFiles(tempFolder(), harborFiles(form)), ["check"]);
  expect({ code, stdout }).toEqual({ code: 0, stdout: "checked 3 apps: 0 errors, 3 warnings\n" });
  expect(stderr).toContain("assets/vendor/widget.js:2: the fence uniform:remove is not applied");
  expect(stderr).toMatch(/config\/dev.exs:3:\d+: renaming changes the host/);
  expect(stderr).toContain('no app uses the lib "unused"');
});

test("the example passes with no finding", async () => {
  const { code, stderr } = await cli(`${ROOT}examples/market`, ["check"]);
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
});

test("a missing module in the working tree fails, but not in the commit or for other apps", async () => {
  const folder = writeFiles(createRepository(harborFiles()), BROKEN_CREW);
  expect(await cli(folder, ["check", "crew"])).toEqual({
    code: 1,
    stdout: "checked 1 app: 1 error, 2 warnings\n",
    stderr:
      expect.stringContaining(`error: lib/crew/pay.ex:2:14: this code uses Ledger.Server, which the app does not get
  2 |   def f, do: Ledger.Server.describe()
    |              ^^^^^^^^^^^^^
hint: add ledger to lib_deps in lib/crew/uniform.yml.
apps: crew

warning: assets/vendor/widget.js:2`),
  });
  expect((await cli(folder, ["check", "crew", "--ref", "HEAD"])).code).toBe(0);
  const others = await cli(folder, ["check", "--where", 'app.extra.host == "fly"', "--json"]);
  expect(JSON.parse(others.stdout)).toEqual({
    apps: ["dock_watch", "tide_2go"],
    findings: ["assets/vendor/widget.js", "config/dev.exs"].map((path) => expect.objectContaining({ path })),
  });
});

test("one app's wrong setting is a finding beside the others', as is a shared target", async () => {
  const folder = writeFiles(tempFolder(), {
    "uniform.yml": "name: my_base\nsettings: { port: { type: integer } }\ntarget: { repository: acme/one }",
    "lib/bank/uniform.yml": "extra: { port: x }",
    "lib/farm/uniform.yml": "",
    "lib/shop/uniform.yml": "",
  });
  const { code, stdout } = await cli(folder, ["check", "--json"]);
  expect(code).toBe(1);
  expect(JSON.parse(stdout).findings).toMatchObject([
    { severity: "error", message: expect.stringContaining("farm and shop have the same target"), path: null },
    { severity: "error", path: "lib/bank/uniform.yml", line: 1, column: 16, apps: ["bank"] },
  ]);
});

test("a configuration that does not load exits with 2, and has all of its problems in the JSON", async () => {
  const folder = writeFiles(tempFolder(), { "uniform.yml": "name: a", "lib/b/uniform.yml": "lib_deps: [c, d]" });
  const { code, stdout, stderr } = await cli(folder, ["check", "--json"]);
  expect(code).toBe(2);
  expect(JSON.parse(stdout).findings).toMatchObject([{ message: 'unknown lib dep "c"' }, { column: 15 }]);
  expect(stderr).toContain('unknown lib dep "d"');
});

test("an unknown app is bad usage", async () => {
  const folder = writeFiles(tempFolder(), { "uniform.yml": "name: a", "lib/shop/uniform.yml": "" });
  expect(await cli(folder, ["check", "shp"])).toMatchObject({ code: 2, stderr: expect.stringContaining('"shop"') });
});
