import { describe, expect, test } from "vitest";
import { harborFiles } from "../support/harbor.ts";
import { eject, ejectionError, smallProject } from "../support/project.ts";

describe("renaming", () => {
  test.each([
    [
      "my_base",
      "dock_watch",
      "my_base my-base MyBase MyBaseWeb MY_BASE",
      "dock_watch dock-watch DockWatch DockWatchWeb MY_BASE",
    ],
    ["harbor", "dock_watch", "harbor Harbor", "dock_watch DockWatch"],
    [
      "shop",
      "shop_admin",
      "shop shop_admin shop-admin ShopAdmin Shop",
      "shop_admin shop_admin shop-admin ShopAdmin ShopAdmin",
    ],
    ["shop", "workshop", "shop Workshop workshop Shop", "workshop Workshop workshop Workshop"],
    ["my_base", "my_2fa", "MyBase", "My2fa"],
  ])("from %s to %s", async (base, app, text, expected) => {
    const { files } = await eject(
      { "uniform.yml": `name: ${base}`, [`lib/${app}/uniform.yml`]: "", [`lib/${app}/${base}.txt`]: text },
      app,
    );
    expect(files).toEqual({ [`lib/${app}/${app}.txt`]: expected });
  });
});

describe("modify", () => {
  const withRules = (rules: string, text: string) =>
    smallProject(`modify: [${rules}]`, { "lib/shop/a.txt": text, "lib/shop/b.txt": "" });
  const modified = async (rule: string, text: string) =>
    (await eject(withRules(`{ files: "**/*.txt", ${rule} }`, text))).files["lib/shop/a.txt"];

  test.each([
    ["replace: a., with: $&$1", "a.-ab-a.", "$&$1-ab-$&$1"],
    ['replace: a, with: ""', "cat", "ct"],
    ["replace: 80, with: 1.10", "port 80", "port 1.10"],
    ["insert_before: b, with: $", "abc", "a$bc"],
    ["insert_after: b, with: '{{ app.name.camel }}'", "abc", "abShopc"],
    ["remove: b", "abcb", "ac"],
    ["prepend: x", "abc", "xabc"],
    ["append: x", "abc", "abcx"],
    [String.raw`replace: { regex: '^(\w+)=\d$' }, with: $1`, "a=1\nb=2\n", "a\nb\n"],
    ["insert_before: { regex: b+ }, with: $", "abb", "a$bb"],
    [String.raw`replace: "a\nb", with: "c\nd"`, "a\r\nb\r\n", "c\r\nd\r\n"],
    [String.raw`remove: { regex: '^\n' }`, "a\r\n\r\nb\r\n", "a\r\nb\r\n"],
    ["replace: x, with: y, optional: true", "abc", "abc"],
    ["replace: x, with: y, when: app.extra.never", "abc", "abc"],
  ])("%s", async (rule, text, expected) => {
    expect(await modified(rule, text)).toBe(expected);
  });

  test("rules run as written, on the Base Project's names", async () => {
    const rules = "{ files: '**', replace: my_base, with: one }, { files: '**', replace: one, with: MyBase }";
    expect((await eject(withRules(rules, "my_base"))).files["lib/shop/a.txt"]).toBe("Shop");
  });

  test("a rule that selects no ejected file is no error, and cp is not modified", async () => {
    const blueprint =
      "base_files: { cp: a }\nmodify: [{ files: a, replace: x, with: y }, { files: other, replace: x, with: y }]";
    expect((await eject(smallProject(blueprint, { a: "x", other: "" }))).files).toEqual({ a: "x" });
  });

  test.each([
    ["replace: lost, with: x", 'uniform.yml:2:40: none of the 2 files in **/*.txt holds "lost"'],
    ["insert_after: { regex: z+ }, with: x", "holds /z+/"],
    ["replace: a", '"replace" needs "with"'],
    ["remove: a, with: b", '"remove" takes no "with"'],
    ["remove: { regex: '(' }", "Invalid regular expression"],
    ["replace: '', with: b", "empty"],
  ])("%s is an error", async (rule, expected) => {
    expect(await ejectionError(withRules(`{ files: "**/*.txt", ${rule} }`, "abc"))).toContain(expected);
  });

  test("a regex that backtracks without end is stopped", async () => {
    const source = withRules("{ files: '**/a.txt', remove: { regex: '(a+)+$' } }", `${"a".repeat(60)}!`);
    expect(await ejectionError(source)).toMatch(/^uniform.yml:2:\d+: this regex took longer than/);
  });
});

test("mix.lock stays whole beside a mix.exs that is copied whole", async () => {
  const { "mix.exs": project, "mix.lock": lock } = harborFiles();
  const { files } = await eject(smallProject("base_files: { cp: mix.exs }", { "mix.exs": project, "mix.lock": lock }));
  expect(files).toEqual({ "mix.exs": project, "mix.lock": lock });
});
