import { ejectApp } from "../../src/eject/eject-app.ts";
import { loadProject } from "../../src/load/load-project.ts";
import { UserError } from "../../src/support/problem.ts";
import type { Files } from "../support/files.ts";
import { snapshotOf } from "../support/snapshot.ts";

export const BLUEPRINT = "lib/yard/blueprint.ex";

const MIX = `defmodule Yard.MixProject do
  def project, do: [app: :yard, deps: [{:plug, "~> 1.0"}, {:oban, "~> 2.0"}, {:ecto, "~> 3.0"}]]
end
`;

/** A Base Project with the app `tug_boat`. `body` starts on line 3 of the Blueprint. */
export function yard(body: string, files: Files = {}): Files {
  return {
    "mix.exs": MIX,
    "config/config.exs": "import Config\nconfig :yard, Uniform, blueprint: Yard.Blueprint\n",
    [BLUEPRINT]: `defmodule Yard.Blueprint do\n  use Uniform.Blueprint, templates: "templates"\n${body}\nend\n`,
    "lib/tug_boat/uniform.exs": "[]",
    ...files,
  };
}

export async function load(files: Files) {
  return loadProject(await snapshotOf(files));
}

export async function ejectTree(files: Files, app = "tug_boat") {
  const project = await load(files);
  return ejectApp(project, project.app(app)).files;
}

/** The text of each ejected file but mix.exs. */
export async function eject(files: Files, app?: string) {
  const entries = [...(await ejectTree(files, app))].filter(([path]) => path !== "mix.exs");
  return Object.fromEntries(entries.map(([path, { blob }]) => [path, blob.read().toString()]));
}

export async function ejectedPaths(files: Files, app?: string) {
  return Object.keys(await eject(files, app)).sort();
}

export async function problemOfEjecting(files: Files) {
  const error = await eject(files).then(
    () => new Error("the ejection succeeded"),
    (thrown) => thrown,
  );
  if (!(error instanceof UserError)) throw error;
  const { message, location, hint } = error.problem;
  return { message, hint, at: `${location?.path}:${location?.line}` };
}

export function emptyFiles(...paths: string[]): Files {
  return Object.fromEntries(paths.map((path) => [path, ""]));
}
