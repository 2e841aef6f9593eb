/** A workspace and a registry with peers, optional deps, aliases and several versions of each package. */
import fc from "fast-check";
import type { Case } from "./judge.ts";
import type { Manager } from "./managers.ts";
import type { Published } from "./registry.ts";
import { workspaceFiles } from "./workspace.ts";

const NAMES = ["ant", "@zoo/bee", "cat", "@zoo/dog", "eel", "fox", "gnu", "hen", "ibis", "jay"];
const VERSIONS = ["1.0.0", "1.1.0", "2.0.0"];
const RANGES = ["1.0.0", "^1.0.0", "~1.1.0", "^2.0.0", "2.0.0", "*"];
const FOLDERS = ["apps/web", "apps/admin", "apps/api", "packages/ui", "packages/billing", "packages/core"];

export function randomWorkspace(seed: number, manager: Manager): Case {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 3000 });
  const below = (limit: number) => (numbers.pop() as number) % limit;
  const pick = <T>(items: T[]) => items[below(items.length)];

  function deps(names: string[], amount: number, fields: string[]) {
    const manifest: Record<string, Record<string, unknown>> = {};
    const add = (field: string, name: string, value: unknown) => {
      manifest[field] = { ...manifest[field], [name]: value };
    };
    for (const name of new Set(names.length > 0 ? Array.from({ length: amount }, () => pick(names)) : [])) {
      const field = pick(fields);
      if (field === "alias") add("dependencies", `other-${name.split("/").at(-1)}`, `npm:${name}@${pick(RANGES)}`);
      else if (field.endsWith("ependencies")) add(field, name, pick(RANGES));
      // npm refuses to install peers that conflict, so these accept every version.
      else add("peerDependencies", name, ">=1");
      if (field === "optional peer") add("peerDependenciesMeta", name, { optional: true });
    }
    return manifest;
  }

  const fields = [
    "dependencies",
    "dependencies",
    "dependencies",
    "optionalDependencies",
    "peer",
    "optional peer",
    "alias",
  ];
  const packages = NAMES.flatMap((name, index) =>
    VERSIONS.map((version): Published => ({ name, version, ...deps(NAMES.slice(index + 1), below(4), fields) })),
  );
  const nameOf = (folder: string) => `@acme/${folder.split("/")[1]}`;
  const link = ["npm", "yarn"].includes(manager.family) ? "^1.0.0" : "workspace:*";
  const members = Object.fromEntries(
    FOLDERS.map((folder, index) => {
      const manifest = deps(NAMES, 1 + below(4), [...fields, "devDependencies", "devDependencies"]);
      // Nothing depends on billing but the other apps, so that it always stays behind.
      const others = FOLDERS.slice(Math.max(3, index + 1)).filter((other) => other !== "packages/billing" || index % 3);
      for (const other of others.filter(() => below(2))) {
        const field = pick(["dependencies", "devDependencies"]);
        manifest[field] = { ...manifest[field], [nameOf(other)]: link };
      }
      return [folder, { name: nameOf(folder), version: "1.0.0", ...manifest }];
    }),
  );
  const root = deps(NAMES, below(2), ["devDependencies"]);
  return { packages, files: workspaceFiles(manager, root, members), app: "apps/web" };
}
