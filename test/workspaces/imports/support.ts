import { parse } from "yaml";
import { checkProject } from "../../../src/check/check-project.ts";
import { loadProject } from "../../../src/load/load-project.ts";
import { workspaceScaffolding } from "../../../src/workspaces/scaffold/scaffolding.ts";
import type { Files } from "../../support/files.ts";
import { snapshotOf } from "../../support/snapshot.ts";

/** The findings for one app, less the warning that these small projects have no lock. */
export async function findings(files: Files, app = "web") {
  const all = await checkProject(await loadProject(snapshotOf(files)), [app]);
  return all
    .filter(({ problem }) => !problem.message.includes("has no lock"))
    .map(({ severity, problem: { location, message, hint } }) => ({
      at: `${severity} ${location?.path}:${location?.line}`,
      message,
      hint,
    }));
}

export async function places(files: Files, app = "web") {
  return (await findings(files, app)).map(({ at }) => at);
}

/** The project with the uniform.yml that `init` would write. */
export function initialized({ "uniform.yml": _old, ...files }: Files) {
  const scaffolding = workspaceScaffolding(snapshotOf(files));
  const { sections, doubts } = scaffolding.firstRules();
  const text = sections.join("\n");
  const { nextSteps } = scaffolding;
  return { files: { ...files, "uniform.yml": text }, rules: parse(text), doubts: doubts.join("\n"), nextSteps };
}

/** An npm lock for `workspace()`. `packages` adds entries or replaces them. */
export function npmLock(packages: object) {
  const folders = ["apps/web", "apps/admin-ui", "packages/ui", "packages/billing"];
  const nameOf = (folder: string) => `@acme/${folder.split("/")[1]}`;
  return JSON.stringify(
    {
      name: "acme",
      lockfileVersion: 3,
      packages: {
        "": { name: "acme", workspaces: ["apps/*", "packages/*"] },
        ...Object.fromEntries(
          folders.flatMap((folder) => [
            [folder, { name: nameOf(folder), version: "1.0.0" }],
            [`node_modules/${nameOf(folder)}`, { resolved: folder, link: true }],
          ]),
        ),
        ...packages,
      },
    },
    null,
    2,
  );
}
