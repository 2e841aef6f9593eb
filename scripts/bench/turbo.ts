/** The same Base Project as an npm workspace, for Turborepo. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Repository } from "../../src/git/repository.ts";
import { loadProject } from "../../src/load/load-project.ts";
import { run, shell, type Trial } from "./measure.ts";

const TURBO = "turbo@2.11.14";
export const OFFLINE = { TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1", DO_NOT_TRACK: "1" };

export function installTurbo(folder: string): string {
  mkdirSync(folder);
  run(shell(folder, 'npm install --prefix . --no-audit --no-fund --ignore-scripts "$1"', TURBO));
  return join(folder, "node_modules/.bin/turbo");
}

/** `base` has the one-file change as its last commit. The copy gets it again, on top of the package files. */
export async function turboTrial(turbo: string, base: string, folder: string): Promise<Trial> {
  run(shell(base, 'git clone --quiet . "$1"; git -C "$1" reset --quiet --hard HEAD~1', folder));
  const project = await loadProject(Repository.open(base).snapshot("HEAD"));
  const write = (path: string, value: object): void => writeFileSync(join(folder, path), JSON.stringify(value));
  const locked: Record<string, object> = { "": { name: "mono", workspaces: ["lib/*"] } };
  for (const name of project.libNames) {
    const manifests = project.manifests.get(name);
    const needs = manifests ? [...manifests, project.blueprint.always] : project.graph.rulesOf(name);
    const dependencies = Object.fromEntries(needs.flatMap(({ libDeps }) => libDeps.map((dep) => [dep.name, "*"])));
    write(`lib/${name}/package.json`, { name, version: "1.0.0", dependencies });
    locked[`lib/${name}`] = { version: "1.0.0", dependencies };
    locked[`node_modules/${name}`] = { resolved: `lib/${name}`, link: true };
  }
  write("package.json", { name: "mono", private: true, packageManager: "npm@10.0.0", workspaces: ["lib/*"] });
  write("package-lock.json", { name: "mono", lockfileVersion: 3, packages: locked });
  write("turbo.json", { tasks: {} });
  run(shell(folder, "git add --all; git commit --quiet --message Workspace; git cherry-pick origin/main"));
  const env = { ...OFFLINE, TURBO_SCM_BASE: "HEAD~1" };
  return { command: turbo, args: ["ls", "--affected"], folder, env, expects: /app_n\d/ };
}
