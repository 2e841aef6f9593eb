import { Repository } from "../git/repository.ts";
import { snapshotWorkingTree } from "../git/working-tree.ts";
import { createFiles, type Scaffold } from "./create-files.ts";
import { scaffoldingOf } from "./scaffolding.ts";

/** Starts an app or a lib, in the form that the project uses. */
export async function generate(folder: string, what: "app" | "lib", name: string): Promise<Scaffold> {
  const scaffolding = await scaffoldingOf(snapshotWorkingTree(folder, Repository.find(folder)));
  const { files, nextSteps } = scaffolding.plan(what, name);
  createFiles(folder, new Map(files));
  return { created: files.map(([path]) => path), warnings: [], nextSteps };
}
