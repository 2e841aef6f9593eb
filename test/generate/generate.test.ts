import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { createFiles } from "../../src/generate/create-files.ts";
import { generate } from "../../src/generate/generate.ts";
import { cli } from "../support/cli.ts";
import { readFiles, tempFolder, writeFiles } from "../support/files.ts";
import { harborFiles } from "../support/harbor.ts";
import { eject, smallProject } from "../support/project.ts";

const MIX_EXS = harborFiles()["mix.exs"];

const folderOf = (files) => writeFiles(tempFolder(), files);

test.each([
  ["yaml", "uniform.yml", "lib_deps: [tax_2go]"],
  ["elixir", "uniform.exs", "lib_deps: [:tax_2go]"],
])("a new app and lib in the %s form eject together", async (form, manifest, entry) => {
  const folder = folderOf(harborFiles(form));
  const { created } = await generate(folder, "app", "pilot");
  expect(created).toEqual([`lib/pilot/${manifest}`, "lib/pilot/hello.ex", "test/pilot/hello_test.exs"]);
  expect((await generate(folder, "lib", "tax_2go")).nextSteps[0]).toContain(entry);

  const source = readFiles(folder);
  source[`lib/pilot/${manifest}`] = source[`lib/pilot/${manifest}`].replace("lib_deps: []", entry);
  expect((await eject(source, "pilot")).files).toMatchObject({
    "lib/pilot/hello.ex": expect.stringContaining("defmodule Pilot.Hello do"),
    "lib/tax_2go/tax_2go.ex": expect.stringContaining("defmodule Tax2go do"),
    "test/tax_2go/tax_2go_test.exs": expect.stringContaining("Tax2go.hello()"),
  });
});

test("the first app of an Elixir Blueprint gets an Elixir manifest, but later ones follow the others", async () => {
  const files = { "config/config.exs": "config :my_base, Uniform, blueprint: MyBase.Blueprint" };
  const first = await generate(folderOf(files), "app", "pilot");
  const later = await generate(folderOf({ ...files, "lib/crew/uniform.yml": "" }), "app", "pilot");
  expect([first.created, later.created]).toEqual([["lib/pilot/uniform.exs"], ["lib/pilot/uniform.yml"]]);
});

test("a project without Elixir gets none, and a lib can be made after a manifest names it", async () => {
  const folder = folderOf(smallProject("", { "lib/shop/uniform.yml": "lib_deps: task" }));
  expect((await generate(folder, "app", "pilot")).created).toEqual(["lib/pilot/uniform.yml"]);
  expect(await cli(folder, ["gen-lib", "task"])).toEqual({
    code: 0,
    stdout: "created lib/task/README.md\n",
    stderr: expect.stringContaining("lib_deps: [task]"),
  });
  expect((await eject(readFiles(folder))).paths).toEqual(["lib/task/README.md"]);
});

test.each([
  ["app", "../up", {}, "cannot be the name"],
  ["lib", "DockWatch", {}, "cannot be the name"],
  ["app", "crew", {}, "lib/crew exists already"],
  ["app", "money", {}, "lib/money exists already"],
  ["app", "my_base_web", { "uniform.yml": "name: my_base" }, "the Base Project's own"],
  ["lib", "task", {}, "Elixir or Erlang uses it"],
  ["app", "nil", {}, "Elixir or Erlang uses it"],
  ["app", "plug", {}, "a Mix dep has it"],
  ["app", "tide2go", {}, "lib/tide_2go has the module name Tide2go"],
  ["lib", "pilot", { "lib/pilot.ex": "" }, "has the module Pilot"],
  ["app", "pilot", { "test/pilot/hello_test.exs": "mine" }, "exists already"],
  ["app", "pilot", { "test/pilot/hello_test.exs": { link: "nowhere" } }, "exists already"],
  ["app", "pilot", { "test/pilot": { link: "ledger" } }, "test/pilot is a link"],
  ["lib", "pilot", { "test/pilot": "" }, "test/pilot is a file"],
])("gen-%s %s with %j writes nothing", async (kind, name, present, message) => {
  const files = {
    "uniform.yml": "",
    "lib/crew/uniform.yml": "",
    "lib/money/a": "",
    "lib/tide_2go/a": "",
    "mix.exs": MIX_EXS,
    ...present,
  };
  const folder = folderOf(files);
  await expect(generate(folder, kind, name)).rejects.toThrow(message);
  expect(readFiles(folder)).toEqual(files);
});

test("a folder that is no project is left alone", async () => {
  await expect(generate(tempFolder(), "app", "pilot")).rejects.toThrow("has no uniform.yml and no mix.exs");
});

test("a write that fails takes back the files and folders before it", () => {
  const folder = tempFolder();
  const files = new Map([
    ["lib/a/first", ""],
    [`test/${"x".repeat(300)}`, ""],
  ]);
  expect(() => createFiles(folder, files)).toThrow("cannot write");
  expect(readdirSync(folder)).toEqual([]);
});
