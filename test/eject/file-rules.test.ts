// biome-ignore-all lint/suspicious/noTemplateCurlyInString: workflow expressions are the subject here
import { describe, expect, test } from "vitest";
import { eject, ejectionError, smallProject } from "../support/project.ts";

describe("deps", () => {
  test("an app gets the always deps, its own, and all that they lead to, through a cycle", async () => {
    const { paths } = await eject(
      smallProject(
        "deps: { always: { lib: [core] }, lib: { a: { lib_deps: [b] }, b: { lib_deps: [a, shop] } } }\napp_lib_except: ['**/secret']",
        {
          "lib/shop/uniform.yml": "lib_deps: [a]",
          ...Object.fromEntries(
            ["lib/a/1", "test/a/2", "lib/b/3", "lib/core/4", "lib/ab/5", "lib/shop/secret"].map((path) => [path, ""]),
          ),
        },
      ),
    );
    expect(paths).toEqual(["lib/a/1", "lib/b/3", "lib/core/4", "test/a/2"]);
  });

  test("a lib that is another app comes without its manifest", async () => {
    const files = { "lib/shop/uniform.yml": "lib_deps: blog", "lib/blog/uniform.yml": "", "lib/blog/post.ex": "" };
    expect((await eject(smallProject("base_files: [{ cp_r: . }]", files))).paths).toEqual(["lib/blog/post.ex"]);
  });

  test("only and except filter a lib's folders, and ! takes matches back", async () => {
    const blueprint = `deps:
  always: { lib: [a, b] }
  lib:
    a: { only: ["lib/a/**", "!**/old.ex"], except: lib/a/dev }
    b: { only: [] }`;
    const files = Object.fromEntries(
      ["lib/a/new.ex", "lib/a/old.ex", "lib/a/dev/x.ex", "test/a/t.exs", "lib/b/b.ex"].map((path) => [path, ""]),
    );
    expect((await eject(smallProject(blueprint, files))).paths).toEqual(["lib/a/new.ex"]);
  });
});

describe("choosing files", () => {
  const assets = { "assets/a.js": "my_base", "assets/.rc": "", "assets/.cache/b.js": "", "lib/shop/.env": "" };

  test.each([
    ["{ file: 'assets/**' }", ["assets/a.js"]],
    ["{ file: 'assets/**', match_dot: true }", ["assets/.cache/b.js", "assets/.rc", "assets/a.js"]],
    ["{ file: assets/.rc }", ["assets/.rc"]],
    ["{ cp_r: ./assets/ }", ["assets/.cache/b.js", "assets/.rc", "assets/a.js"]],
    ["{ cp: 'assets/*.js' }", ["assets/a.js"]],
    ["{ file: 'assets/!(b).js' }", ["assets/a.js"]],
    ["{ file: nothing/* }", []],
    ["{ file: assets/a.js, when: app.extra.missing }", []],
    ["{ file: assets/a.js, to: b.js }", ["b.js"]],
    ["{ file: assets/a.js, to: web/ }", ["web/a.js"]],
    ["{ file: 'assets/**/*.js', match_dot: true, to: web }", ["web/.cache/b.js", "web/a.js"]],
    ["{ cp_r: assets/.cache, to: . }", ["b.js"]],
  ])("%s", async (rule, expected) => {
    expect((await eject(smallProject(`base_files: [${rule}]`, assets))).paths).toEqual(expected);
  });

  test("of two rules for one path the later wins", async () => {
    const run = (rules: string) => eject(smallProject(`base_files: [${rules}]`, { "a.txt": "my_base" }));
    expect((await run("{ file: a.txt }, { cp: a.txt }")).files).toEqual({ "a.txt": "my_base" });
    expect((await run("{ cp: a.txt }, { file: a.txt }")).files).toEqual({ "a.txt": "shop" });
  });

  test("files keep their executable bit unless chmod is given, and links stay links", async () => {
    const blueprint = "base_files: [{ file: 'bin/*' }, { file: bin/plain, chmod: 755 }, { cp: bin/tamed, chmod: 644 }]";
    const source = {
      "bin/run": { executable: "" },
      "bin/plain": "",
      "bin/tamed": { executable: "" },
      "bin/link": { link: "../my_base" },
    };
    expect((await eject(smallProject(blueprint, source))).files).toEqual({
      ...source,
      "bin/plain": { executable: "" },
      "bin/tamed": "",
    });
  });

  test("odd names pass through rules and folders", async () => {
    const names = ["a b", "é", "[id].tsx", "*", "-rf", "two\nlines", 'q"uote'];
    const files = Object.fromEntries(
      names.flatMap((name) => [
        [`lib/shop/${name}`, ""],
        [`web/${name}/x`, ""],
      ]),
    );
    expect((await eject(smallProject("base_files: [{ file: 'web/**' }]", files))).paths).toEqual(
      Object.keys(files).sort(),
    );
    const literal = smallProject("base_files: [{ cp: 'web/[id].tsx' }]", { "web/[id].tsx": "", "web/i.tsx": "" });
    expect((await eject(literal)).paths).toEqual(["web/[id].tsx"]);
  });

  test.each([
    ["{ cp: asets/a.js }", 'uniform.yml:2:20: nothing to copy at "asets/a.js"', 'did you mean "assets/a.js"'],
    ["{ cp: assets }", "nothing to copy", "use cp_r"],
    ["{ cp_r: gone }", 'nothing to copy at "gone"', "ignores"],
    ["{ template: a }", "no templates folder", "templates:"],
    ["{ file: ../secret }", "leads outside the project", "no .."],
    ["{ file: assets/a.js, to: /etc/a }", "leads outside the project", "no /"],
    ["{ file: assets/a.js, to: .git/hooks/pre-commit }", "cannot be ejected to", "outside .git"],
    ["{ file: assets/a.js, to: sub/.GIT/config }", "cannot be ejected to", "outside .git"],
    ["{ file: assets/.rc }, { file: assets/a.js, to: assets }", "both a file", "move one"],
    ["{ file: '!assets/a.js' }", "would eject all other files", "config/!(prod).exs"],
    ["{ cp_r: '{% if app.extra.theme %}themes{% endif %}' }", "comes out empty", "`when`"],
    ["assets/a.js", 'an entry of "base_files" must be a map', "- file: assets/a.js"],
    ["{ chmod: 755 }", "does not say what to do", "file, cp, cp_r, template"],
    ["{ file: a, cp: b }", 'both "file" and "cp"', "its own"],
  ])("%s is an error", async (rule, cause, fix) => {
    const error = await ejectionError(smallProject(`base_files: [${rule}]`, assets));
    expect(error).toContain(cause);
    expect(error).toContain(fix);
  });

  test("paths that differ only in case get a warning", async () => {
    const { warnings } = await eject(
      smallProject("base_files: [{ file: a, to: Docs/a }, { file: a, to: docs/b }]", { a: "" }),
    );
    expect(warnings).toEqual([expect.stringContaining('"docs" and "Docs" differ only in letter case')]);
  });
});

describe("paths in the app", () => {
  test("the first target_path that matches applies, at a folder's edge, before renaming", async () => {
    const blueprint = `base_files: [{ file: "src/**" }]
target_path:
  - { from: src/web, to: lib/my_base_web }
  - { from: src/web/page.ex, to: never }
  - { from: src/one.ex, to: "{{ app.name.hyphen }}.ex" }`;
    const { paths } = await eject(
      smallProject(blueprint, { "src/web/page.ex": "", "src/webby.ex": "", "src/one.ex": "", "src/my-base.ex": "" }),
    );
    expect(paths).toEqual(["lib/shop_web/page.ex", "shop.ex", "src/my-base.ex", "src/webby.ex"]);
  });

  test("a cp_r folder is mapped and renamed once, as a whole", async () => {
    const blueprint =
      "base_files: [{ cp_r: assets }]\ntarget_path: [{ from: assets/js, to: js }, { from: assets/, to: my_base_web/ }]";
    expect((await eject(smallProject(blueprint, { "assets/js/my_base.js": "" }))).paths).toEqual([
      "shop_web/js/my_base.js",
    ]);
  });
});

describe("templates", () => {
  const withTemplate = (text: string, manifest = "") =>
    smallProject("templates: t\nbase_files: [{ template: out.exs }]", {
      "t/out.exs.liquid": text,
      "lib/shop/uniform.yml": manifest,
    });

  test("a template sees the app, and is then fenced and renamed", async () => {
    const source = withTemplate(
      "{{ app.name.camel }} MyBase {{ app.extra.v }}\n# uniform:remove\nx\n# /uniform:remove\n",
      "extra: { v: 1.10 }",
    );
    expect((await eject(source)).files).toEqual({ "out.exs": "Shop Shop 1.10\n" });
  });

  test.each([
    ["{% if app.extra.a.b %}1{% else %}0{% endif %}", "0"],
    ["{% if app.extra.ten == 10 and app.extra.ten > app.extra.nine %}{{ app.extra.ten }}{% endif %}", "10.0"],
    ["{{ app.lib_deps }}{{ nil }}{{ 1 | plus: 1 }}{% liquid\n  if true\n    echo 'x'\n  endif\n%}", "2x"],
    ["{% if app.extra.count < 5 %}1{% else %}0{% endif %}", "0"],
    ["{{ app.extra.size | default: 'small' }}", "small"],
    ["{% for cron in app.extra.crons %}{% unless cron.queue %}none{% endunless %}{% endfor %}", "none"],
    ["{% raw %}${{ secrets.A }}{% endraw %}", "${{ secrets.A }}"],
  ])("%s", async (text, expected) => {
    expect(
      (await eject(withTemplate(text, "extra: { crons: [{ at: 1 }], ten: 10.0, nine: 9.0 }"))).files["out.exs"],
    ).toBe(expected);
  });

  test.each([
    [
      "\n  {{ app.extra.them }}",
      /t\/out.exs.liquid:2:6: app.extra.them is undefined for app "shop"[\s\S]*did you mean "app.extra.theme"/,
    ],
    ["${{ secrets.A }}", /secrets is undefined[\s\S]*\{% raw %\}/],
    ["{{ app.name }}", /a map cannot be printed.*app.name.underscore/],
    ["{% if app.name == 'shop' %}{% endif %}", /a map is compared with text/],
    ["{% if app.name.hyphen == 'a', 'b' %}{% endif %}", /expected nothing more after 'a'/],
    ["{% if app.name.hyphen == 'a %}{% endif %}", /never closed/],
    ["{% if app.name.hyphen == 'a' | upcase %}{% endif %}", /a filter here/],
    ["{% if app.nme %}{% endif %}", /app.nme is undefined/],
    ["{% if ap.extra.theme %}{% endif %}", /ap is undefined/],
    ["{% assign a = app.extra.nope %}", /app.extra.nope is undefined/],
    ["{% if true %}{% if app.lib_deps contians 'b' %}{% endif %}{% endif %}", /expected an operator.*found contians/],
    ["{% if app.extra.theme == %}{% endif %}", /expected a value after ==/],
    ["{{ app.name.camel | shout }}", /undefined filter: shout/],
    ["{% include 'uniform.yml' %}", /tag "include" not found/],
    ["{{ 'now' | date: '%s' }}", /undefined filter: date/],
    ["{% for i in (1..1000000000) %}{% endfor %}", /limit/],
  ])("%j is an error", async (text, expected) => {
    expect(await ejectionError(withTemplate(text, "extra: { theme: a }"))).toMatch(expected);
  });

  test("a template cannot be a link to a file outside the Base Project", async () => {
    const source = { ...withTemplate(""), "t/out.exs.liquid": { link: "../../outside" } };
    expect(await ejectionError(source)).toContain("leads to no file of the Base Project");
  });
});
