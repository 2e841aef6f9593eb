import { describe, expect, test } from "vitest";
import { checkProject } from "../../src/check/check-project.ts";
import { summarize } from "../../src/support/problem.ts";
import { eject, ejectionError, smallProject } from "../support/project.ts";

const withDesk = (blueprint: string, files = {}) =>
  smallProject(blueprint, {
    "lib/desk/uniform.yml": "",
    "lib/desk/page.txt": "",
    "test/desk/page.txt": "",
    "lib/money/a.txt": "",
    ...files,
  });

describe("a way into another app's folder", () => {
  test.each([
    ["a wildcard", "base_files: [{ file: lib/**/*.txt }]"],
    ["cp_r of the tests", "base_files: [{ cp_r: test }]"],
    ["a lib that every app gets", "deps: { always: { lib: [desk] } }"],
    ["a lib's lib", "deps: { always: { lib: [money] }, lib: { money: { lib_deps: [desk] } } }"],
  ])("by %s is a warning of check, and with strict refuses the app", async (_name, rule) => {
    const { project, paths } = await eject(withDesk(rule));
    expect(paths.join()).toContain("desk/page.txt");
    const found = (await checkProject(project, ["shop"])).map(({ severity, problem }) => severity + summarize(problem));
    expect(found).toEqual([expect.stringMatching(/^warninguniform.yml:2:.*another app, "desk"/)]);
    expect(await ejectionError(withDesk(`${rule}\nstrict: true`))).toMatch(/^uniform.yml:2:.*another app, "desk"/);
    await eject(withDesk(`${rule}\nstrict: true`), "desk");
  });

  test("is allowed where the app's own manifest names the other", async () => {
    const { paths } = await eject(withDesk("strict: true", { "lib/shop/uniform.yml": "lib_deps: [desk]" }));
    expect(paths).toContain("lib/desk/page.txt");
  });
});

describe("two sources on one path", () => {
  const files = { "lib/my_base/page.txt": "shared", "lib/shop/page.txt": "own", "other.txt": "other" };

  test.each([
    ["renaming", "deps: { always: { lib: [my_base] } }"],
    ["target_path", "base_files: [{ file: other.txt }]\ntarget_path: [{ from: other.txt, to: lib/shop/page.txt }]"],
  ])("through %s refuse the app", async (_name, blueprint) => {
    expect(await ejectionError(smallProject(blueprint, files))).toContain("lib/shop/page.txt land on the same path");
  });

  test("are fine for an override", async () => {
    const manifest = "files: [{ file: lib/shop/page.txt, to: lib/my_base/page.txt }]";
    const source = smallProject("deps: { always: { lib: [my_base] } }", { ...files, "lib/shop/uniform.yml": manifest });
    expect((await eject(source)).files).toEqual({ "lib/shop/page.txt": "own" });
  });
});

describe("a word for false does not count as true", () => {
  const source = (value: string, condition: string) =>
    smallProject(`extra: { beta: ${value} }\nbase_files: [{ file: beta.txt, when: '${condition}' }]`, {
      "beta.txt": "",
    });

  test.each([
    ["no", "app.extra.beta"],
    ["Off", "app.extra.beta and true"],
    ['"false"', "app.extra.beta != false"],
  ])("%s in %s", async (value, condition) => {
    expect(await ejectionError(source(value, condition))).toMatch(/^uniform.yml:3:.*would count as true/);
  });

  test("and can be compared as text", async () => {
    expect((await eject(source("no", 'app.extra.beta == "no"'))).paths).toEqual(["beta.txt"]);
  });
});
