/** Mistakes whose cause is easy to miss. */
import { describe, expect, test } from "vitest";
import { checkProject } from "../../src/check/check-project.ts";
import { loadProject } from "../../src/load/load-project.ts";
import { cli } from "../support/cli.ts";
import { type Files, tempFolder, writeFiles } from "../support/files.ts";
import { eject, ejectionError, smallProject } from "../support/project.ts";
import { snapshotOf } from "../support/snapshot.ts";

const MIX_EXS = "defmodule A do\n  def project, do: [app: :my_base]\nend\n";
const template = (text: string, folder = "uniform/templates") =>
  smallProject(`templates: ${folder}\nbase_files: [{ template: a }]\n`, { "uniform/templates/a.liquid": text });
const findings = async (files: Files) =>
  (await checkProject(await loadProject(snapshotOf(files)), ["shop"])).map(({ problem }) => problem.message);

test.each([
  ["Liquid's memory", template("{% for i in (1..100000000) %}{% endfor %}"), /limit of 32 MB.*very long range/s],
  ["deep Liquid", template(`{{ ${"a[".repeat(20_000)}1${"]".repeat(20_000)} }}`), /nested too deep.*fewer tags/s],
  ["deep Elixir", smallProject("", { "lib/shop/uniform.exs": "[".repeat(500) + "]".repeat(500) }), /inner parts/],
  ["a folder's letter case", template("", "uniform/Templates"), /did you mean "uniform\/templates"\?.*Letter case/],
  ["lone returns in a manifest", smallProject("", { "lib/shop/uniform.exs": "[\rlib_deps: []\r]\r" }), /LF or CRLF/],
  ["lone returns in mix.exs", smallProject("", { "mix.exs": MIX_EXS.replaceAll("\n", "\r") }), /LF or CRLF/],
  ["lone returns in a template", template("a\rb\r{{ x }}\r"), /a.liquid:3:4: x is undefined\n {2}3 \| \{\{ x/],
])("the error names %s", async (_, files, expected) => {
  expect(await ejectionError(files)).toMatch(expected);
});

test("check warns of a Blueprint that says nothing", async () => {
  const withBlueprint = (text: string) => findings(smallProject("", { "uniform.yml": text, "mix.exs": MIX_EXS }));
  expect(await withBlueprint("# To do\n\n")).toEqual([expect.stringContaining("the Blueprint is empty")]);
  expect(await withBlueprint("strict: true\n")).toEqual([]);
});

test.each([
  ["web/rotuer.ex", true],
  ["web/Router.ex", true],
  ["wbe/router.ex", true],
  ["web/router.ex", false],
  ["web/router2.ex", false],
  ["web/admin.ex", false],
])("an override to %s is taken for misspelt: %s", async (to, isMisspelt) => {
  const { warnings } = await eject(
    smallProject("base_files: [{ file: web/router.ex }]\n", {
      "web/router.ex": "",
      "lib/shop/own.ex": "",
      "lib/shop/uniform.yml": `files: [{ file: lib/shop/own.ex, to: ${to} }]`,
    }),
  );
  expect(warnings.some((warning) => warning.includes("did you mean `to: web/router.ex`"))).toBe(isMisspelt);
});

describe("a cut that leaves a comma", () => {
  const fenced = (comment: string, line: string, name = "remove") =>
    `${comment} uniform:${name}\n${line}\n${comment} /uniform:${name}\n`;

  test.each([
    [`{\n"a": 1,\n${fenced("//", '"b": 2')}}\n`, '{\n"a": 1\n}\n'],
    [`[\n1,\n${fenced("//", "2,", "app:shop")}${fenced("//", "3,")}${fenced("//", "4")}]\n`, "[\n1,\n2\n]\n"],
    [`[\r\n1,\r\n${fenced("//", "2").replaceAll("\n", "\r\n")}]`, "[\r\n1\r\n]"],
    [`[\n1,\n${fenced("//", "2,")}3\n]\n`, "[\n1,\n3\n]\n"],
  ])("is mended in JSON: %j", async (text, expected) => {
    const project = smallProject('fences: [{ files: "**/*.json", prefix: "//" }]\n', { "lib/shop/a.json": text });
    expect((await eject(project)).files["lib/shop/a.json"]).toBe(expected);
  });

  test("is reported by check and by eject where it breaks Elixir, and only there", async () => {
    const files = smallProject("", {
      "lib/shop/call.ex": `run(\n1,\n${fenced("#", "2")})\n`,
      "lib/shop/options.ex": `def a do\nrun a: 1,\n${fenced("#", "b: 2")}end\n`,
      "lib/shop/list.ex": `[\n1,\n${fenced("#", "2")}]\n`,
      "lib/shop/keywords.ex": `run(\na: 1,\n${fenced("#", "b: 2")})\n`,
    });
    const broken = (text: string) => text.match(/\w+(?=\.ex is not valid)/g);
    expect(broken((await findings(files)).join())).toEqual(["call", "options"]);
    const { stderr } = await cli(writeFiles(tempFolder(), files), ["eject", "shop", "--destination", tempFolder()]);
    expect(broken(stderr)).toEqual(["call", "options"]);
  });
});
