import { expect, test } from "vitest";
import { loadElixirParser } from "../../src/elixir/parser.ts";
import { readFileReads } from "../../src/elixir/reads/file-reads.ts";
import { findProjectReads } from "../../src/elixir/reads/project-reads.ts";
import { snapshotOf } from "../support/snapshot.ts";

const parse = await loadElixirParser();
const readsOf = (file: string, code: string) =>
  parse(code, (root) => readFileReads(root, file)).map(({ path, timing, need }) => `${path} ${timing} ${need}`);
const SURE = "compiling required";

test.each([
  ['@a File.read!("data/a.txt")', [`data/a.txt ${SURE}`]],
  ['@a "./data/é.txt" |> File.stream!() |> Enum.to_list()', [`data/é.txt ${SURE}`]],
  ['@dir "data"\n@path Path.join([@dir, "a" <> ".txt"])\n@a File.read!(@path)', [`data/a.txt ${SURE}`]],
  ['path = Path.expand("../../a.txt", __DIR__)\nFile.read!(path)', [`a.txt ${SURE}`]],
  ['File.read!("#{Path.dirname(__ENV__.file)}/a.txt")', [`lib/shop/a.txt ${SURE}`]],
  ['@external_resource path = "a.txt"\n@a File.read!(path)', ["a.txt compiling optional", `a.txt ${SURE}`]],
  ['Code.require_file("a.exs", __DIR__)', [`lib/shop/a.exs ${SURE}`]],
  ["EEx.function_from_file(:def, :f, ~S(t/a.eex), [])", [`t/a.eex ${SURE}`]],
  ['for name <- ~w(a b), do: File.read!("data/#{name}")', [`data/a ${SURE}`, `data/b ${SURE}`]],
  [
    '["a", "b"] |> Enum.map(fn name -> File.read!(name) end)',
    ["a maybe-compiling required", "b maybe-compiling required"],
  ],
  ['def f, do: unquote(File.read!("a"))', [`a ${SURE}`]],
  ['{:ok, _} = File.read("a")', [`a ${SURE}`]],
  ['if Mix.env() != :prod do\nFile.read!("a")\nend', [`a ${SURE}`]],
  ['if Mix.env() == :prod, do: File.read!("a")', ["a maybe-compiling required"]],
  ['defmacro m, do: text()\ndefp text, do: File.read!("a")', ["a maybe-compiling required"]],
  ['def f(name), do: File.read!("data/#{name}.json")', ["data/*.json running required"]],
  ['@external_resource "a"', ["a compiling optional"]],
  ['if File.exists?("a"), do: File.read!("a")', ["a maybe-compiling optional"]],
  ['embed_templates "*", root: "../web"', ["lib/web/* compiling optional"]],
  ['use Posts, from: Application.app_dir(:shop, "priv/posts/*.md")', ["priv/posts/*.md compiling named"]],
  ['File.read!("/etc/hosts")\nFile.read!(System.get_env("A"))\nMy.File.read!("a")\n# File.read!("a")', []],
  ['@root Path.expand("..", __DIR__)\n@doc ~S|File.read!("a")|', []],
])("a module with %s", (code, expected) => {
  expect(readsOf("lib/shop/cart.ex", `# é\ndefmodule Cart do\n${code}\nend`)).toEqual(expected);
});

test("mix.exs reads what project/0 leads to, and its path deps", () => {
  const code = `defmodule M do
    use Mix.Project
    def project, do: [version: version(), deps: deps(), aliases: [pack: &pack/1]]
    defp version, do: File.read!("VERSION")
    defp deps, do: [{:kit, path: "../kit"}]
    defp pack(_), do: Code.eval_file("rel/pack.exs")
  end`;
  expect(readsOf("mix.exs", code)).toEqual([`VERSION ${SURE}`, "rel/pack.exs running required", `../kit ${SURE}`]);
});

test("a project's reads come with its files, and without those of other applications", () => {
  const snapshot = snapshotOf({
    "config/config.exs": '\nimport_config "#{config_env()}.exs"',
    "config/dev.exs": "File.ls!(:code.priv_dir(:shop))\nFile.ls!(:code.priv_dir(:phoenix))",
    "priv/a.txt": "",
  });
  expect(findProjectReads(snapshot, parse, snapshot.paths, "shop")).toMatchObject([
    { reader: "config/config.exs", line: 2, timing: "compiling", files: ["config/dev.exs"] },
    { path: "config/test.exs", timing: "maybe-compiling", files: [] },
    { path: "config/prod.exs" },
    { reader: "config/dev.exs", line: 1, files: ["priv/a.txt"] },
  ]);
});
