/** One graph as a lock of each kind. `deps` gives the deps of the apps web and admin, and of each outside package. */
export type Graph = Record<string, string[]>;

const APPS = ["admin", "web"];
const ranges = (names: string[]) => Object.fromEntries(names.map((name) => [name, "1"]));
const lines = (header: string, names: string[], line: (name: string) => string) =>
  names.length === 0 ? "" : `${header}\n${names.map((name) => `${line(name)}\n`).join("")}`;

export function workspaceOf(deps: Graph, app = "web") {
  const manifests = (names: string[]) =>
    Object.fromEntries(names.map((name) => [`apps/${name}`, { name, dependencies: ranges(deps[name]) }]));
  return { kept: manifests([app]), left: manifests(APPS.filter((name) => name !== app)) };
}

type Writer = (deps: Graph, outside: string[], versionOf: (name: string) => string) => string;

const WRITERS: [title: string, path: string, Writer][] = [
  [
    "npm",
    "package-lock.json",
    (deps, outside, versionOf) => {
      const packages = Object.fromEntries([
        ["", {}],
        ...APPS.map((app) => [`apps/${app}`, { dependencies: ranges(deps[app]) }]),
        ...APPS.map((app) => [`node_modules/${app}`, { resolved: `apps/${app}`, link: true }]),
        ...outside.map((name) => [
          `node_modules/${name}`,
          { version: versionOf(name), dependencies: ranges(deps[name] ?? []) },
        ]),
      ]);
      return JSON.stringify({ lockfileVersion: 3, packages }, null, 2);
    },
  ],
  [
    "pnpm",
    "pnpm-lock.yaml",
    (deps, outside, versionOf) => {
      const pinned = (name: string) => `      ${name}:\n        specifier: '1'\n        version: ${versionOf(name)}`;
      const importer = (app: string) => `  apps/${app}:\n${lines("    dependencies:", deps[app], pinned)}`;
      const snapshot = (name: string) =>
        `  ${name}@${versionOf(name)}:\n${lines("    dependencies:", deps[name], (dep) => `      ${dep}: ${versionOf(dep)}`)}`;
      return [
        `lockfileVersion: '9.0'\nimporters:\n  .: {}\n${APPS.map(importer).join("")}`,
        lines("packages:", outside, (name) => `  ${name}@${versionOf(name)}: {}`),
        `snapshots:\n${outside.map(snapshot).join("")}`,
      ].join("");
    },
  ],
  [
    "Yarn 1",
    "yarn.lock",
    (deps, outside, versionOf) =>
      outside
        .map(
          (name) =>
            `${name}@1:\n  version "${versionOf(name)}"\n${lines("  dependencies:", deps[name], (dep) => `    ${dep} "1"`)}`,
        )
        .join("\n"),
  ],
  [
    "Yarn 4",
    "yarn.lock",
    (deps, outside, versionOf) => {
      const entry = (name: string, range: string, reference = range) =>
        `"${name}@${range}":\n  version: ${versionOf(name)}\n  resolution: "${name}@${reference}"\n${lines("  dependencies:", deps[name] ?? [], (dep) => `    ${dep}: "npm:1"`)}`;
      return [
        "__metadata:\n  version: 8\n",
        entry("base", "workspace:."),
        ...APPS.map((app) => entry(app, `workspace:apps/${app}`)),
        ...outside.map((name) => entry(name, "npm:1", `npm:${versionOf(name)}`)),
      ].join("\n");
    },
  ],
  [
    "Bun",
    "bun.lock",
    (deps, outside, versionOf) => {
      const workspaces = Object.fromEntries([
        ["", {}],
        ...APPS.map((app) => [`apps/${app}`, { dependencies: ranges(deps[app]) }]),
      ]);
      const packages = Object.fromEntries([
        ...APPS.map((app) => [app, [`${app}@workspace:apps/${app}`]]),
        ...outside.map((name) => [name, [`${name}@${versionOf(name)}`, "", { dependencies: ranges(deps[name]) }]]),
      ]);
      return JSON.stringify({ lockfileVersion: 1, workspaces, packages }, null, 2);
    },
  ],
];

export const FORMATS = WRITERS.map(([title, path, write]) => ({
  title,
  path,
  /** Every package is at 1.0.0 but `bumped`. */
  lockOf(deps: Graph, bumped = "") {
    const outside = Object.keys(deps).filter((name) => !APPS.includes(name));
    return write(deps, outside, (name) => (name === bumped ? "1.0.1" : "1.0.0"));
  },
}));
