import { expect, test } from "vitest";
import { readMixPackages } from "../../src/elixir/mix/packages.ts";
import { loadElixirParser } from "../../src/elixir/parser.ts";
import { expectedFiles, harborFiles } from "../support/harbor.ts";
import { snapshotOf } from "../support/snapshot.ts";
import { textPruner } from "./mix-project.ts";

const parse = await loadElixirParser();

test.each([
  ["crew", "Crew"],
  ["dock_watch", "DockWatch"],
  ["tide_2go", "Tide2go"],
])("harbor's %s gets the mix.exs and mix.lock that Uniform gave it", (app, module) => {
  const snapshot = snapshotOf({ "mix.exs": harborFiles()["mix.exs"], "mix.lock": harborFiles()["mix.lock"] });
  const packages = readMixPackages(snapshot, parse);
  const expected = snapshotOf(expectedFiles(app));
  const kept = new Set([...expected.readText("mix.exs").matchAll(/\{:(\w+),/g)].map((match) => match[1]));

  expect(packages.projectName).toBe("harbor_base");
  const prune = textPruner(
    packages.pruner({ packageDeps: [...kept] }, (warning) => expect.fail(warning.message)),
    snapshot.readText("mix.exs"),
  );
  for (const path of packages.files) {
    const text = prune(path, snapshot.readText(path));
    expect(text.replaceAll("harbor_base", app).replaceAll("HarborBase", module)).toBe(expected.readText(path));
  }
});
