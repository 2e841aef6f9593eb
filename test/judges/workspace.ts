import { stringify } from "yaml";
import type { Files } from "../support/files.ts";
import type { Manager } from "./managers.ts";

/** The app's test. It loads each package that the app needs, and prints which version each one finds of its deps. */
const TEST = `
const { existsSync, readFileSync, realpathSync } = require("node:fs");
const { createRequire } = require("node:module");
const { dirname, join } = require("node:path");
const read = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const [folders, lines] = [new Set([__dirname]), new Set()];
for (const folder of folders) {
  const manifest = read(folder);
  const load = createRequire(join(folder, "index.js"));
  const dev = folder.includes("node_modules") || folder.includes("vendor") ? {} : manifest.devDependencies;
  for (const name of Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies, ...dev })) {
    if (manifest.optionalDependencies?.[name] && name.endsWith("-elsewhere")) continue;
    const found = dirname(realpathSync(load.resolve(name + "/package.json")));
    lines.add(manifest.name + "@" + manifest.version + " > " + name + "@" + read(found).version + " = " + load(name));
    folders.add(found);
  }
}
console.log([...lines].sort().join("\\n"));
`;

const json = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`;

export function workspaceFiles(manager: Manager, root: object, members: Record<string, object>, settings = {}): Files {
  const workspaces = Object.keys(members);
  const isPnpm = manager.family === "pnpm";
  const apps = workspaces.filter((folder) => folder.startsWith("apps/"));
  return {
    "uniform.yml": "kind: workspaces\nroot_dev_packages: []\n",
    ...Object.fromEntries(apps.map((folder) => [`${folder}/uniform.yml`, ""])),
    "package.json": json({ name: "base", private: true, ...(isPnpm ? {} : { workspaces }), ...root }),
    ...(isPnpm && { "pnpm-workspace.yaml": stringify({ packages: workspaces, ...settings }) }),
    ...(manager.family === "berry" && { ".yarnrc.yml": stringify({ enableScripts: false, ...settings }) }),
    ...Object.fromEntries(
      Object.entries(members).flatMap(([folder, manifest]) => [
        [`${folder}/package.json`, json(manifest)],
        [`${folder}/index.js`, "module.exports = 1;\n"],
        [`${folder}/test.js`, TEST],
      ]),
    ),
  };
}
