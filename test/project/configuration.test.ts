import { describe, expect, test } from "vitest";
import { eject, ejectionError, smallProject } from "../support/project.ts";

const FILES = { "lib/money/é.ex": "", "bin/run": "" };

describe("configuration as people save it", () => {
  const blueprint =
    "name: my_base\nbase_files:\n  - file: bin/run\n    chmod: 755\ndeps:\n  lib:\n    money:\n      only: [lib/money/é.ex]\n";
  const manifest = "lib_deps: [money]\n";
  const expected = { "bin/run": { executable: "" }, "lib/money/é.ex": "" };

  test.each<[string, (text: string) => string | Buffer]>([
    ["a byte-order mark", (text) => `\uFEFF${text}`],
    ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
    ["CR", (text) => text.replaceAll("\n", "\r")],
    ["UTF-16 LE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16 BE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
    ["UTF-16 without a mark", (text) => Buffer.from(text, "utf16le")],
    ["a leading ---", (text) => `---\n${text}...\n`],
    ["no final line end", (text) => text.trimEnd()],
    ["empty keys", (text) => `${text}extra:\ntarget:\nmodify:\n`],
    ["one value for a list", (text) => text.replace(/\[(.*)\]/, "$1").replace("  - file", "    file")],
    [
      "atoms",
      (text) => text.replace("my_base", ":my_base").replace("[money]", "[:money]").replace("  money:", "  :money:"),
    ],
    ['chmod: "755"', (text) => text.replace("755", '"755"')],
    ["chmod: 0o755", (text) => text.replace("755", "0o755")],
    ["chmod: 0755", (text) => text.replace("755", "0755")],
    [
      "anchors and merge keys",
      (text) =>
        text
          .replace("base_files:", "extra: { run: &run { chmod: 755 } }\nbase_files:")
          .replace("    chmod: 755", "    <<: *run"),
    ],
  ])("%s", async (_name, save) => {
    expect(
      (await eject({ ...FILES, "uniform.yml": save(blueprint), "lib/shop/uniform.yml": save(manifest) })).files,
    ).toEqual(expected);
  });

  test(".yaml for .yml", async () => {
    expect((await eject({ ...FILES, "uniform.yaml": blueprint, "lib/shop/uniform.yaml": manifest })).files).toEqual(
      expected,
    );
  });

  test("a manifest may be a link to a shared one", async () => {
    const source = {
      ...FILES,
      "uniform.yml": blueprint,
      "common.yml": manifest,
      "lib/shop/uniform.yml": { link: "../../common.yml" },
    };
    expect((await eject(source)).files).toEqual(expected);
  });
});

test("an error shows the file, the line, the cause and the fix", async () => {
  expect(
    await ejectionError(smallProject("", { ...FILES, "lib/shop/uniform.yml": "# The shop.\nlib_deps: [mony]\n" })),
  ).toBe(
    [
      'lib/shop/uniform.yml:2:12: unknown lib dep "mony"',
      "  2 | lib_deps: [mony]",
      "    |            ^^^^",
      'hint: did you mean "money"? Lib deps are the folders in lib/.',
    ].join("\n"),
  );
});

const aliasBomb = [
  "extra:",
  "  a0: &a0 [1, 1]",
  ...Array.from({ length: 30 }, (_, i) => `  a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`),
].join("\n");

test.each(
  [
    ["base_file: []", /^uniform.yml:2:1: unknown key "base_file"[\s\S]*did you mean "base_files"/],
    ["deps:\n  lib:\n    money:\n      exept: a", /^uniform.yml:5:7: unknown key "exept"[\s\S]*did you mean "except"/],
    ["modify: [{ file: a, append: b }]", /^uniform.yml:2:12: unknown key "file"[\s\S]*did you mean "files"/],
    ["modify: [{ append: b }]", /"files" is missing here/],
    ["deps: { lib: { mony: {} } }", /^uniform.yml:2:16: unknown lib dep/],
    ["deps: { always: { mix: [oban] } }", /^uniform.yml:2:25: unknown Mix dep "oban"/],
    ["deps: [money]", /"deps" must be a map of keys, but is a list/],
    ["target: { draft: maybe }", /"draft" must be true or false/],
    ["target: { auto_merge: true }", /"auto_merge" cannot be true[\s\S]*false, merge, squash, rebase/],
    ["base_files: { file: a, chmod: 493 }", /three octal digits/],
    ["base_files: { file: a, when: a contians 'b' }", /^uniform.yml:2:30: .*found contians/],
    ["base_files: { file: a, when: 'app.extra.a && app.extra.b' }", /^uniform.yml:2:30: Liquid/],
    ["base_files: { file: a, when: '{{ app.extra.a }}' }", /without \{\{ \}\}/],
    ["base_files:\n  - file: a\n    when:", /^uniform.yml:4:5: "when" must be text, but is nothing/],
    ["extra:\n  host:\u00a0fly", /^uniform.yml:3:8: this is a non-breaking/],
    ["extra:\n\u00a0 host: fly", /^uniform.yml:3:1: this is a non-breaking/],
    ["preserve: ['!a']", /cannot start with !/],
    ["extra: {}\nextra: {}", /^uniform.yml:3:1: this key stands twice/],
    ["extra:\n\ta: 1", /indent with spaces/],
    ["target:\n  base: {{ app.name.hyphen }}", /^uniform.yml:3:[\s\S]*in quotes/],
    ["target:\n  repository: {{ app.extra.owner }}/app", /^uniform.yml:3:[\s\S]*in quotes/],
    ["app_lib_except:\n  - **/*_dev.ex", /^uniform.yml:3:[\s\S]*in quotes/],
    ["app_lib_except:\n  - !keep.ex", /^uniform.yml:3:[\s\S]*in quotes/],
    ["---\nextra: {}", /more than one YAML document/],
    ["extra: &self { a: *self }", /nests deeper/],
    [`extra: ${"[".repeat(50_000)}`, /nests deeper|invalid YAML/],
    [aliasBomb, /aliases expand past the limit/],
    [`# ${"x".repeat(5_000_000)}`, /larger than the limit of 4 MB/],
  ].map(([text, expected]) => [String(text).slice(0, 60), String(text), expected as RegExp] as const),
)("%j is an error", async (_name, text, expected) => {
  expect(await ejectionError(smallProject(text, FILES))).toMatch(expected);
});

test.each([
  [{ "uniform.yml": Buffer.from("name: a\n# café", "latin1") }, /^uniform.yml:2:6: this character is not UTF-8/],
  [{ "uniform.yaml": "" }, /both exist/],
  [{ "uniform.yml": "" }, /has no name/],
  [{ "uniform.yml": "name: My Base" }, /cannot be the base name/],
  [{ "lib/My App/uniform.yml": "" }, /"My App", cannot be an app's name/],
])("%j is an error", async (files, expected) => {
  expect(await ejectionError(smallProject("", files))).toMatch(expected);
});

test("all errors are reported at once", async () => {
  const error = await ejectionError(
    smallProject("extras: {}", { "lib/shop/uniform.yml": "libs: []", "lib/blog/uniform.yml": "- a" }),
  );
  expect(error.match(/^\S+uniform.yml|^uniform.yml/gm)).toEqual([
    "uniform.yml",
    "lib/blog/uniform.yml",
    "lib/shop/uniform.yml",
  ]);
});

test("a manifest's target overrides the Blueprint's, and the repository option only the Blueprint's", async () => {
  const blueprint =
    "target: { repository: 'acme/{{ app.name.hyphen }}', labels: [a, '{% if false %}b{% endif %}'], changelog: no }";
  const { project } = await eject(
    smallProject(blueprint, {
      "lib/my_blog/uniform.yml": "",
      "lib/shop/uniform.yml": "target: { repository: other/shop }",
    }),
  );
  const repositories = (override?: string) =>
    project.appNames.map((name) => project.target(project.app(name), override).repository);
  expect(repositories()).toEqual(["acme/my-blog", "other/shop"]);
  expect(repositories("fork/{{ app.name.camel }}")).toEqual(["fork/MyBlog", "other/shop"]);
  expect(project.target(project.app("my_blog"))).toMatchObject({
    branch: "uniform-eject-my-blog",
    labels: ["a"],
    changelog: false,
    autoMerge: false,
  });
});

test("a broken manifest hides no error of another file, and each unknown key is named", async () => {
  const files = { "lib/shop/uniform.yml": "libs: []\nmixes: []", "lib/blog/uniform.yml": "lib_deps: gone" };
  expect((await ejectionError(smallProject("", files))).match(/unknown .*/g)).toEqual([
    'unknown key "libs"',
    'unknown key "mixes"',
    'unknown lib dep "gone"',
  ]);
});
