import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Runtime } from "../../src/elixir/blueprint/runtime.ts";
import { UNIFORM_LIBRARY } from "../../src/elixir/blueprint/uniform-library.ts";
import { standardLibrary } from "../../src/elixir/stdlib/library.ts";
import { ROOT } from "../support/cli.ts";
import { snapshotOf } from "../support/snapshot.ts";
import { parse } from "./run-elixir.ts";

test("the manual lists exactly the functions that the tables have", async () => {
  const runtime = new Runtime(await snapshotOf({}), parse);
  const tables = { ...standardLibrary(runtime, runtime.files, parse), ...UNIFORM_LIBRARY };
  const supported = Object.entries(tables).map(([module, table]) => [
    module,
    Object.keys(table)
      .filter((key) => /^[a-z]/.test(key))
      .sort(),
  ]);
  const items = readFileSync(`${ROOT}docs/reference/elixir-subset.md`, "utf8").matchAll(
    /^- \*\*([\w.:]+)\*\*:((?:\s+`\S+`)+)/gm,
  );
  const listed = Array.from(items, ([, module, names]) => [module, names.match(/[^\s`]+/g)?.sort()]);
  expect(listed).toEqual(supported);
});
