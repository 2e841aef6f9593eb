import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readElixirProject } from "../../src/elixir/blueprint/read.ts";
import { Runtime } from "../../src/elixir/blueprint/runtime.ts";
import { standardLibrary } from "../../src/elixir/stdlib/library.ts";
import { moduleOf } from "../../src/elixir/stdlib/table.ts";
import { MemoryBlob, MODE } from "../../src/git/blob.ts";
import { Snapshot } from "../../src/git/snapshot.ts";
import { spell } from "../../src/project/names.ts";
import { harborFiles } from "../support/harbor.ts";
import { readRecordings } from "./recordings.ts";
import { parse, problemIn, runElixir } from "./run-elixir.ts";

function inMemory(files: Record<string, unknown>) {
  const entryOf = (text: unknown) => ({ mode: MODE.file, blob: new MemoryBlob(Buffer.from(String(text))) });
  return new Snapshot(new Map(Object.entries(files).map(([path, text]) => [path, entryOf(text)])), undefined, "/");
}

const EMPTY = inMemory({});
const problemWith = (code: string) => problemIn(() => runElixir(code, EMPTY));

describe("what is outside the subset is named, with its line and the way out", () => {
  test.each([
    ['System.get_env("HOME")', "System.get_env/1"],
    [":os.system_time()", ":os.system_time/0"],
    ['File.write!("a", "b")', "File.write!/2"],
    ['File.read!("../secret")', "leaves the Base Project"],
    ['Path.wildcard("/etc/*")', "leaves the Base Project"],
    ["Enum.random([1])", "Enum.random/1"],
    ["Jason.encode!(1)", "Jason.encode!/1"],
    ["self()", "self/0"],
    ["try do 1 after 2 end", "try"],
    ["quote do: 1", "quote"],
    ["~D[2020-01-01]", "the sigil ~D"],
    ["__ENV__", "__ENV__"],
    ["[1 | 2]", "an improper list"],
    ['"\\xFF"', "a binary that is not UTF-8"],
    ["<<1::16>>", "a segment"],
    ['for <<c <- "ab">>, do: c', "a bitstring generator"],
    ['Regex.run(~r/a/, "a", offset: 1)', "the option offset:"],
    ["~r/(a(?1))/", "in a regex"],
    ["inspect(& &1)", "inspect of a function"],
    ["case 1 do x when node() == x -> 1; _ -> 2 end", "node/0"],
  ])("%s", (code, construct) => {
    expect(problemWith(`1\n${code}`)).toMatchObject({
      message: expect.stringContaining(construct),
      location: { path: "case.exs", line: 2 },
      hint: expect.stringContaining("eject_with"),
    });
    expect(runElixir(`if false do\n${code}\nend`, EMPTY)).toBe("nil");
  });
});

describe("code that asks too much is stopped", () => {
  test.each([
    ["f = fn f -> f.(f) end; f.(f)", "more steps"],
    ["f = fn f -> 1 + f.(f) end; f.(f)", "goes deeper"],
    ["List.flatten(Enum.reduce(1..99, [], fn _, all -> [all, all] end))", "more steps"],
    ['Enum.reduce(1..99, "a", fn _, all -> all <> all end)', "a string is larger"],
    ['String.duplicate("a", 10 ** 12)', "a string is larger"],
    ["Enum.to_list(1..10 ** 12)", "a list has more items"],
    ["Enum.reduce(1..99, [1], fn _, all -> all ++ all end)", "a list has more items"],
    ["Enum.reduce(1..99, 3, fn _, n -> n * n end)", "an integer has more bits"],
    ["7 ** (10 ** 9)", "an integer has more bits"],
    ["inspect(Enum.reduce(1..100_000, {}, &{&1, &2}), limit: :infinity)", "too large"],
    [`${"[".repeat(5000)}${"]".repeat(5000)}`, "nested deeper"],
    // On a busy machine the limit on time can come before that on steps.
  ])("%#: at the limit that it meets", { retry: 3 }, (code, message) => {
    expect(problemWith(code)).toMatchObject({ message: expect.stringContaining(message), location: { line: 1 } });
  });
});

describe("any input gives a result or an error for the user", () => {
  const runs = (numRuns: number) => ({ seed: 3, numRuns });
  const fragment = fc.constantFrom(
    ..."do end fn -> ( ) [ ] { } % & &1 @ ^ . .. , | |> \" ' #{ \\ when in = :a a: nil <% %> <%= ~r/ A".split(" "),
    "\n",
    "",
  );
  const edits = fc.array(
    fc.record({ at: fc.nat(), cut: fc.nat(2), text: fc.oneof(fragment, fc.string({ unit: "binary", maxLength: 2 })) }),
    { minLength: 1, maxLength: 2 },
  );
  const edited = (text: string, changes: { at: number; cut: number; text: string }[]) =>
    changes.reduce((before, { at, cut, text: added }) => {
      const words = before.split(/\b/);
      return words.toSpliced(at % words.length, cut, added).join("");
    }, text);

  test("damaged expressions", () => {
    const codes = readRecordings().flatMap(({ cases }) => cases.map(({ code }) => code));
    const property = fc.property(
      fc.constantFrom(...codes),
      edits,
      (code, changes) => void problemWith(edited(code, changes)),
    );
    fc.assert(property, runs(500));
  });

  test("a jumble of Elixir's signs", () => {
    const jumble = fc
      .array(fragment, { maxLength: 12 })
      .chain((signs) => fc.constantFrom(signs.join(""), signs.join(" ")));
    fc.assert(
      fc.property(jumble, (code) => void problemWith(code)),
      runs(500),
    );
  });

  test("any function of the library with any arguments", () => {
    const runtime = new Runtime(EMPTY, parse);
    const signatures = Object.entries(standardLibrary(runtime, runtime.files, parse)).flatMap(([name, table]) =>
      [...moduleOf(name, table).functions.keys()].map((signature) => [name, ...signature.split(/\/(?=\d$)/)]),
    );
    const values = [
      "nil",
      ":a",
      "0",
      "-1",
      "2",
      "10 ** 30",
      "1.5",
      '""',
      '"é/a"',
      '"[{"',
      "[]",
      "[1, 2]",
      '["a"]',
      "[a: 1]",
      "{1, 2}",
      "%{a: 1}",
      "1..3",
      "~r/a/",
      "& &1",
      "&{&1, &2}",
      "%{__struct__: Range}",
    ];
    const args = fc.array(fc.constantFrom(...values), { minLength: 4, maxLength: 4 });
    const property = fc.property(fc.constantFrom(...signatures), args, ([module, name, arity], given) => {
      problemWith(
        `apply(${module}, :"${name}", [${given
          .slice(0, Number(arity))
          .map((value) => `(${value})`)
          .join(", ")}])`,
      );
    });
    fc.assert(property, runs(800));
  });

  test("damaged Blueprints, manifests, configurations and templates", () => {
    const files = harborFiles("elixir");
    const [manifest, template] = ["lib/dock_watch/uniform.exs", "uniform/templates/config/runtime.exs.eex"];
    const blueprintPath = "lib/harbor_base/uniform/blueprint.ex";
    const targets = fc.constantFrom(blueprintPath, blueprintPath, manifest, template, "config/config.exs");
    const use = (snapshot: Snapshot) => {
      const { blueprint, manifests } = readElixirProject(snapshot, parse, [manifest]);
      const app = { name: spell("dock_watch"), libDeps: ["ledger"], packageDeps: [], extra: manifests[0].extra };
      for (const rule of [blueprint.extra, blueprint.baseFiles, blueprint.appLibExcept]) rule?.(app);
      blueprint.targetPath?.(app)("lib/dock_watch/controllers/a.ex");
      blueprint.templateEngines?.[".eex"].render(template, snapshot.readText(template), app);
      const tools = { path: "a", applyFences: (text: string) => text };
      for (const modifier of blueprint.modifiers?.(app) ?? []) problemIn(() => modifier.apply("text", tools));
    };
    expect(problemIn(() => use(inMemory(files)))).toBeUndefined();
    const property = fc.property(targets, edits, (path, changes) => {
      problemIn(() => use(inMemory({ ...files, [path]: edited(String(files[path]), changes) })));
    });
    fc.assert(property, runs(200));
  });
});
