import { describe, expect, test } from "vitest";
import { mixExs, packagesOf, parse, prune, withDeps } from "./mix-project.ts";

const [A, B, C] = ['{:a, "1"}', '{:b, "2"}', '{:c, "3"}'];

/** In `source`, «marked» text is what pruning to `a` and `c` takes out. */
function expectPruning(source: string) {
  const [before, after] = [source.replace(/[«»]/g, ""), source.replace(/«[^»]*»/g, "")];
  expect(packagesOf(before)).toMatchObject({ isComplete: true, projectName: "base" });
  expect(prune(before, ["a", "c"])).toMatchObject({ text: after, warnings: [] });
  const crlf = (text) => text.replaceAll("\n", "\r\n");
  expect(prune(crlf(before), ["a", "c"]).text).toBe(crlf(after));
}

describe("the deps are found", () => {
  const LIST = `[${A}«, ${B}»]`;

  test.each([
    ["in a function with brackets", `defp deps() do\n  ${LIST}\nend`, "deps()"],
    ["in a function on one line", `defp deps, do: ${LIST}`, "deps()"],
    ["in a function called without brackets", `def deps, do: ${LIST}`, "deps"],
    ["in a function called through its module", `def deps, do: ${LIST}`, "__MODULE__.deps()"],
    ["inline", "", LIST],
    ["in two functions", `defp deps, do: ${LIST}\ndefp dev, do: [«{:d, "1"}, »${C}]`, "deps() ++ dev()"],
    ["in each clause", `defp deps(:prod), do: ${LIST}\ndefp deps(_), do: deps(:prod) ++ [«${B}»]`, "deps(Mix.env())"],
    ["behind guards", `defp deps(e) when e in [:dev], do: ${LIST}\ndefp deps(_), do: [«${B}»]`, "deps(Mix.env())"],
    ["in a default", `defp deps(more \\\\ ${LIST}), do: more`, "deps()"],
    ["in both branches of an if", `defp deps, do: if(@on, do: ${LIST}, else: [«${B}»])`, "deps()"],
    ["in a case", `defp deps do\n  case Mix.env() do\n    :dev -> ${LIST}\n    _ -> raise "no"\n  end\nend`, "deps()"],
    ["in a cond", `defp deps do\n  cond do\n    @on -> ${LIST}\n    true -> [«${B}»]\n  end\nend`, "deps()"],
    ["in a variable bound twice", `defp deps do\n  all = ${LIST}\n  all = all ++ [«${B}»]\n  all\nend`, "deps()"],
    [
      "through a pipe",
      `defp dev(all), do: all ++ [«${B}»]`,
      `${LIST} |> dev() |> Enum.concat([«${B}»]) |> Enum.uniq()`,
    ],
    ["in nested lists", `defp dev, do: [«${B}»]`, `List.flatten([${LIST}, dev()])`],
    ["as a keyword list", "", '[a: "1", «"b": "2", »c: [only: :dev]]'],
    ["with computed options", "", `[{:a, "1", runtime: Mix.env() == :dev}«, {:b, [only: :dev] ++ Other.options()}»]`],
    ["under a condition", "", `[${A}, «if(@on, do: ${B}, else: {:b, path: "b"}), »${C}]`],
  ])("%s", (_form, definitions, deps) => expectPruning(mixExs(definitions, deps)));

  test("in attributes, as is the name", () => {
    expectPruning(`defmodule M do
  @app :base
  @deps ${LIST}
  @deps @deps ++ [«${B}»]
  def project, do: Keyword.merge(Shared.settings(), app: @app, deps: @deps)
end`);
  });

  test("and not in look-alikes", () => {
    expectPruning(`defmodule Other do
  def deps, do: [${B}]
end
${mixExs(`defp deps, do: ${LIST}\ndef aliases, do: [deps: [${B}], note: ~s(${B},)]`)}`);
  });

  test("nowhere in a project that has none", () => {
    expectPruning("defmodule M do\n  def project, do: [app: :base]\nend\n");
  });
});

describe("the layout", () => {
  test.each([
    ["loses the comma after the last dep", [`${A},`, B], [A]],
    ["loses a comma before a trailing comment", [`${A}, # yes`, `${B},`], [`${A} # yes`]],
    [
      "loses the comments above and beside a dep",
      [`${A},`, "# é😀", "# two", `${B}, # b`, "# c", C],
      [`${A},`, "# c", C],
    ],
    ["loses a comment that only resembles a fence", [`${A},`, "# uniform: ejects apps", B], [A]],
    ["keeps a comment that stands apart", ["# all", "", `${B},`, C], ["# all", "", C]],
    ["keeps a comment after the last dep", [`${A},`, B, "# end"], [A, "# end"]],
    ["loses a dep of several lines", [`${A},`, "{:b,", " # why", ' git: "x"},', C], [`${A},`, C]],
    ["gets no doubled blank line", [`${A},`, "", "# b", `${B},`, "", "# c", C], [`${A},`, "", "# c", C]],
    ["gets no blank line at the start", [`${B},`, "", "# c", C], ["# c", C]],
    ["gets no blank line at the end", [`${A},`, "", "# b", B], [A]],
    ["gets no blank line that mix format would take out", [`${A},`, "", "# b", `${B},`, C], [`${A},`, C]],
    ["keeps blank lines where deps have them", [`${A},`, "", `${B},`, "", C], [`${A},`, "", C]],
    ["keeps the comments of a shared line", ["# both", `${B}, ${A}, # two`, C], ["# both", `${A}, # two`, C]],
    ["is untouched when every dep stays", [`${A} ,`, "", "", `${C},`], [`${A} ,`, "", "", `${C},`]],
  ])("%s", (_story, before, after) => {
    expect(prune(withDeps(...before), ["a", "c"]).text).toBe(withDeps(...after));
    const crlf = (lines) => withDeps(...lines).replaceAll("\n", "\r\n");
    expect(prune(crlf(before), ["a", "c"]).text).toBe(crlf(after));
  });

  test("of an emptied list is []", () => {
    expect(prune(withDeps("# a", `${A},`, B), []).text).toBe(mixExs("defp deps do\n  []\nend"));
  });

  test("keeps brackets that hug the deps", () => {
    expectPruning(mixExs(`defp deps do\n  [«${B},\n   »${A},\n   ${C}«,\n   {:d, "4"}»]\nend`));
  });
});

describe("fence lines", () => {
  test("are not a dep's comments", () => {
    const before = withDeps(`${A},`, "# above", "# uniform:lib:x", "# b", `${B},`, "# /uniform:lib:x", C);
    expect(prune(before, ["a"]).text).toBe(withDeps(A, "# above", "# uniform:lib:x", "# /uniform:lib:x"));
  });

  test("move out of an emptied list, so that [] is left when they go", () => {
    expect(prune(withDeps("# uniform:deps", A, "# /uniform:deps"), []).text).toBe(
      mixExs("defp deps do\n  # uniform:deps\n  # /uniform:deps\n  []\nend"),
    );
  });

  test("of a slot keep the comma that the slot's text needs", () => {
    expect(prune(withDeps(`${A},`, "# uniform:slot:x", B), ["a"]).text).toBe(withDeps(`${A},`, "# uniform:slot:x"));
  });

  test("with one end inside an unused dep keep the file whole", () => {
    const text = withDeps(`${A},`, "{:b,", "# uniform:remove", '"2"},', "# /uniform:remove", C);
    expect(prune(text, ["a"])).toMatchObject({
      text,
      warnings: [expect.stringMatching(/^mix.exs:9:7: .*whole.*fence/)],
    });
  });
});

describe("what only unused deps needed", () => {
  test("goes: functions with their specs and comments, and attributes, however far down", () => {
    expectPruning(
      mixExs(`
@shared "1"«
@only_b "2"»

defp deps, do: [{:a, @shared}«, b()»]

«# Pinned.
@spec b() :: tuple
defp b, do: {:b, @shared, options(2) ++ Enum.map([], &option/1)}

defp options(0), do: [tag: @only_b]
defp options(n), do: n |> down()
defp down(n), do: options(n - 1)
defp option(x), do: x

»def options, do: []`),
    );
  });

  test("stays if it is public, used elsewhere, or was never used", () => {
    const definitions = `def b, do: ${B}\ndefp d, do: {:d, "1"}\ndef other, do: d()\ndefp idle, do: 1`;
    expectPruning(mixExs(definitions, `[${A}«, b(), d()»]`));
  });

  test("includes a function that builds each dep, once the last call goes", () => {
    const text = mixExs(
      'defp dep(name, version \\\\ "1"), do: {name, version}\ndef x, do: 1',
      '[dep(:a), dep(:b, "2")]',
    );
    expect(prune(text, ["a"]).text).toBe(text.replace(', dep(:b, "2")', ""));
    expect(prune(text, []).text).toBe(mixExs("def x, do: 1", "[]"));
  });

  test("includes variables, and a parameter gets an underscore", () => {
    const before = `defp deps(env) do\n  dev? = env == :dev\n\n  [${A}, {:b, "2", runtime: dev?}]\nend`;
    expect(prune(mixExs(before, "deps(Mix.env())"), ["a"]).text).toBe(
      mixExs(`defp deps(_env) do\n  [${A}]\nend`, "deps(Mix.env())"),
    );
  });

  test("includes definitions under a condition", () => {
    const definitions = `if Mix.env() == :dev do\n«  defp b, do: ${B}\n»else\n«  defp b, do: {:b, "3"}\n»end`;
    expectPruning(mixExs(definitions, `[${A}«, b()»]`));
  });

  test("keeps the file whole if it cannot be taken out", () => {
    const text = mixExs('if true, do: @b("2")\ndefp deps, do: [{:b, @b}]');
    expect(prune(text, [])).toMatchObject({ text, warnings: [expect.stringMatching(/^mix.exs:6:16: .*left unused/)] });
  });
});

test("a dep that modify added stays", () => {
  const modified = withDeps(`${A},`, `${B},`, '{:added, "1"}');
  expect(prune(withDeps(`${A},`, B), ["a"], { modified }).text).toBe(withDeps(`${A},`, '{:added, "1"}'));
});

test("an item that gives one of two deps stays for either, with a warning", () => {
  const text = withDeps(`if(@on, do: ${A}, else: ${B})`);
  expect(prune(text, ["a"])).toMatchObject({ text, warnings: [expect.stringMatching(/^mix.exs:8:7: .*"b" is kept/)] });
});

describe("deps that only running the code would tell", () => {
  test.each([
    `[${A}, ${B}] ++ Other.deps()`,
    `[${A}, ${B}, Other.dep()]`,
    `[${A}, ${B}, {String.to_atom("c"), "1"}]`,
    `[${A}, ${B}, ${C} | Other.deps()]`,
    `[${A}, ${B}] ++ for(name <- [:c], do: {name, "1"})`,
    `[${A}, ${B}] ++ Enum.map([${C}], & &1)`,
  ])("keep the file whole: %s", (deps) => {
    const text = mixExs(`defp deps, do: ${deps}`);
    expect(packagesOf(text)).toMatchObject({ isComplete: false, projectName: "base", names: new Set(["a", "b"]) });
    expect(prune(text, ["a"])).toMatchObject({
      text,
      warnings: [expect.stringMatching(/^mix.exs:6:\d+: .*kept whole/)],
    });
  });

  test.each(["", "defmodule M do\n  def project, do: Shared.project()\nend"])("may be all of them: %j", (text) => {
    expect(packagesOf(text)).toMatchObject({ isComplete: false, projectName: undefined });
    expect(prune(text, []).warnings).toEqual([expect.stringContaining("kept whole")]);
  });
});

describe("a broken mix.exs", () => {
  test("is an error with its line", () => {
    expect(() => packagesOf(withDeps(`${A},`, '{:b, "2",, }', C))).toThrow(
      /^mix.exs:9:\d+: the file is not valid Elixir/,
    );
  });

  test("names a merge conflict", () => {
    const text = withDeps(A).replace(A, `${A},\n<<<<<<< HEAD\n${B}\n=======\n${C}\n>>>>>>> other`);
    expect(() => packagesOf(text)).toThrow("mix.exs:9:1: the file has an unresolved merge conflict");
  });

  test("points to modify when that broke it", () => {
    expect(() => prune(withDeps(A), [], { modified: withDeps(`${A},,`) })).toThrow(
      expect.objectContaining({ problem: expect.objectContaining({ hint: expect.stringContaining("modify") }) }),
    );
  });
});

test("each text is parsed once for all apps and snapshots, and the lock only when it is pruned", () => {
  const [text, lock] = [withDeps('{:once, "1"}'), '%{"once": {:hex, :once, "1", "h", [], []}}'];
  const parsed = [];
  const noting = (source, read) => {
    parsed.push(source);
    return parse(source, read);
  };
  const snapshots = [packagesOf(text, noting), packagesOf(text, noting)];
  expect(parsed).toEqual([text]);
  for (const packages of snapshots) {
    for (const kept of [new Set(["once"]), new Set([])]) {
      const pruneFile = packages.pruner({ packageDeps: [...kept] }, expect.fail);
      pruneFile("mix.exs", text);
      pruneFile("mix.lock", lock, () => text);
    }
  }
  expect(parsed).toEqual([text, lock]);
});
