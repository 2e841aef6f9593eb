import { describe, expect, test } from "vitest";
import { check, module, summaries } from "./findings.ts";

const APPS = { "lib/bank/uniform.yml": "", "lib/shop/uniform.yml": "" };
const ALWAYS_WEB = "deps: { always: { lib: [web] } }\n";

test("all problems come at once, each once, errors first and by place", async () => {
  const findings = await check(`${ALWAYS_WEB}modify: [{ files: lib/web/d.js, remove: gone }]`, {
    ...APPS,
    "lib/web/a.js": "// uniform:app:nobody\n// /uniform:app:nobody\n",
    "lib/web/b.ex": "# uniform:remove\n",
    "lib/web/c.ex": module("Page", "def f, do: Bank.new()"),
    "lib/web/d.js": "",
    "lib/bank/bank.ex": module("Bank"),
  });
  expect(findings.map(({ summary, apps }) => `${summary} (${apps})`)).toEqual([
    "error lib/web/b.ex:1:1: the fence uniform:remove is never closed (bank,shop)",
    "error lib/web/c.ex:2:14: this code uses Bank, which the app does not get (shop)",
    'error uniform.yml:3:41: lib/web/d.js does not hold "gone" (bank,shop)',
    'warning lib/web/a.js:1:1: the fence names an unknown app, "nobody" (bank,shop)',
  ]);
});

test("what is rendered only on delivery is rendered now", async () => {
  const blueprint = "target: { repository: '{{ app.extra.repo }}' }\npreserve: ['{{ app.extra.kept }}']";
  expect(await summaries(blueprint, APPS)).toEqual([
    "error uniform.yml:2:23: app.extra.repo is undefined",
    "error uniform.yml:3:12: app.extra.kept is undefined",
  ]);
});

test("with eject_with, no command runs and the code is said to be unchecked", async () => {
  expect(await summaries("eject_with: exit 1", { ...APPS, "lib/shop/a.ex": "# uniform:remove\n" })).toEqual([
    "warning uniform.yml:2:13: the apps' code is not checked, since eject_with makes it",
  ]);
});

describe("two sources on one path", () => {
  const files = { "lib/shop/uniform.yml": "", "lib/shop/a.txt": "", "b.txt": "", "t/b.txt.liquid": "" };

  test("fail when renaming or target_path brings them together", async () => {
    const blueprint = `deps: { always: { lib: [my_base] } }
base_files: [file: "*.txt"]
target_path: [{ from: b.txt, to: c.txt }]`;
    expect(await summaries(blueprint, { ...files, "lib/my_base/a.txt": "", "c.txt": "" })).toEqual([
      "error lib/shop/a.txt: lib/my_base/a.txt and lib/shop/a.txt land on the same path, so the first is lost",
      "error uniform.yml:3:20: b.txt and c.txt land on the same path, so the first is lost",
    ]);
  });

  test.each([
    ["one file that two rules name", "base_files: [file: b.txt, cp: b.txt, file: lib/shop/a.txt]"],
    ["a template in place of its file", "templates: t\nbase_files: [file: b.txt, template: b.txt]"],
    ["an override", "base_files: [file: b.txt, { file: t/b.txt.liquid, to: b.txt }]"],
  ])("pass for %s", async (_story, blueprint) => {
    expect(await summaries(blueprint, files)).toEqual([]);
  });
});

test("an ejected file in a preserved path, and a changed original, get warnings", async () => {
  const manifest = "files: [{ file: lib/shop/ci.yml, to: .github/ci.yml, original: abcdef1 }]";
  const files = { "lib/shop/uniform.yml": manifest, "lib/shop/ci.yml": "", ".github/ci.yml": "" };
  expect(await summaries("preserve: [.github]", files)).toEqual([
    expect.stringMatching(/^warning lib\/shop\/uniform.yml:1:17: .github\/ci.yml has changed/),
    "warning lib/shop/uniform.yml:1:17: lib/shop/ci.yml is ejected to a preserved path",
  ]);
});

describe("rules and libs", () => {
  const rules = (name: string) => `base_files: [file: "lib/{{ app.name.underscore }}/${name}"]
deps:
  always: { lib: [web] }
  lib:
    web:
      only: [lib/web/a.txt, lib/web/${name}]
      except: lib/web/${name}
app_lib_except: "**/${name}"
target_path: [{ from: lib/bank/${name}, to: moved.sql }]
fences: [{ files: "**/${name}", prefix: "--" }]
modify: [{ files: "**/${name}", append: x }]`;
  const files = { ...APPS, "lib/web/a.txt": "", "lib/web/b.sql": "", "lib/bank/b.sql": "" };

  test("each kind of rule that matches nothing is named", async () => {
    const found = await summaries(rules("typo.sql"), files);
    expect(
      found.map((summary) =>
        /^warning uniform.yml:(\d+).* `(\w+)` rule matches nothing/.exec(summary)?.slice(1).join(),
      ),
    ).toEqual(["2,file", "7,only", "8,except", "9,app_lib_except", "10,target_path", "11,fences", "12,modify"]);
  });

  test("a rule that one app needs is not named, even when that app is not checked", async () => {
    expect(await summaries(rules("b.sql"), files)).toEqual([]);
    expect(await summaries(rules("b.sql"), files, ["shop"])).toEqual([]);
  });

  test("a target_path rule that an earlier one always beats is named", async () => {
    const blueprint = "target_path:\n- { from: lib, to: src }\n- { from: lib/bank, to: bank }";
    expect(await summaries(blueprint, { ...APPS, "lib/bank/a.txt": "" })).toEqual([
      "warning uniform.yml:4:11: this `target_path` rule matches nothing for any app",
    ]);
  });

  test("only a lib that nothing needs is called unused, and only when all apps are checked", async () => {
    const blueprint = "templates: lib/forms\nbase_files: [file: lib/parts/a.txt]";
    const libs = Object.fromEntries(["old", "used", "parts", "forms", "mix"].map((lib) => [`lib/${lib}/a.txt`, ""]));
    const project = { ...APPS, ...libs, "lib/bank/uniform.yml": "lib_deps: [used]" };
    expect(await summaries(blueprint, project)).toEqual(['warning lib/old/a.txt: no app uses the lib "old"']);
    expect(await summaries(blueprint, project, ["shop"])).toEqual([]);
  });

  test("nothing is called idle while an app's files are unknown", async () => {
    const blueprint = "settings: { port: { type: integer } }\napp_lib_except: '**/b.sql'";
    const broken = { ...files, "lib/bank/uniform.yml": "lib_deps: [web]\nextra: { port: x }" };
    expect(await summaries(blueprint, broken)).toEqual([expect.stringMatching(/^error .*must be an integer/)]);
  });
});
