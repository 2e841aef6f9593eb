/** A pnpm workspace of 20 apps, 40 packages and about 900 files, whose lock has 2,000 outside packages. */
import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pick, random } from "./random.ts";

const names = (prefix: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => `${prefix}-${String(index).padStart(4, "0")}`);

export const APPS = names("app", 20);
const LIBS = names("lib", 40);
const OUTSIDE = names("outside-package", 2000);
const SOURCES_EACH = 14;
const LEAST_LOCK_BYTES = 500_000;

const versionOf = (name: string): string => `1.${Number(name.slice(-2))}.0`;
const isOutside = (name: string): boolean => name.startsWith("outside");
const rangeOf = (name: string): string => (isOutside(name) ? `^${versionOf(name)}` : "workspace:*");
const folderOf = (name: string): string => `${name.startsWith("app") ? "apps" : "packages"}/${name}`;

/** Each depends only on names after its own, so that there is no cycle. */
function makeGraph(): Map<string, string[]> {
  const direct = (): string[] => pick(OUTSIDE.slice(0, 600), 14);
  return new Map([
    ...APPS.map((name) => [name, [...pick(LIBS, 4), ...direct()].sort()] as const),
    ...LIBS.map((name, index) => [name, [...pick(LIBS.slice(index + 1), 1), ...direct()].sort()] as const),
    ...OUTSIDE.map((name, index) => [name, pick(OUTSIDE.slice(index + 1, index + 400), random(7)).sort()] as const),
  ] as [string, string[]][]);
}

function lockOf(graph: ReadonlyMap<string, string[]>): string {
  const block = (key: string, name: string, line: (dep: string) => string): string => {
    const deps = graph.get(name) ?? [];
    return deps.length === 0 ? `  ${key}: {}\n` : `  ${key}:\n    dependencies:\n${deps.map(line).join("")}`;
  };
  const importers = [...APPS, ...LIBS].map((name) =>
    block(folderOf(name), name, (dep) => {
      const version = isOutside(dep) ? versionOf(dep) : `link:../../${folderOf(dep)}`;
      return `      ${dep}:\n        specifier: ${rangeOf(dep)}\n        version: ${version}\n`;
    }),
  );
  const packages = OUTSIDE.map((name) => {
    const integrity = `sha512-${createHash("sha512").update(name).digest("base64")}`;
    return `  ${name}@${versionOf(name)}:\n    resolution: {integrity: ${integrity}}\n    engines: {node: '>=18'}\n`;
  });
  const snapshots = OUTSIDE.map((name) =>
    block(`${name}@${versionOf(name)}`, name, (dep) => `      ${dep}: ${versionOf(dep)}\n`),
  );
  return [
    "lockfileVersion: '9.0'\n",
    "settings:\n  autoInstallPeers: true\n  excludeLinksFromLockfile: false\n",
    ...["importers:\n", "  .: {}\n", ...importers],
    ...["packages:\n", ...packages],
    ...["snapshots:\n", ...snapshots],
  ].join("\n");
}

export function makeWorkspace(folder: string): void {
  const write = (path: string, content: string | object): void => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), typeof content === "string" ? content : `${JSON.stringify(content, null, 2)}\n`);
  };
  const graph = makeGraph();
  const lock = lockOf(graph);
  if (lock.length < LEAST_LOCK_BYTES) throw new Error(`the lock has only ${lock.length} bytes`);
  write("pnpm-lock.yaml", lock);
  write("pnpm-workspace.yaml", "packages:\n  - apps/*\n  - packages/*\n");
  write("package.json", { name: "mono", private: true, packageManager: "pnpm@10.0.0" });
  write("turbo.json", { tasks: { build: { dependsOn: ["^build"] } } });
  write("uniform.yml", "kind: workspaces\n");
  for (const name of APPS) write(`${folderOf(name)}/uniform.yml`, "");
  for (const name of [...APPS, ...LIBS]) {
    const dependencies = Object.fromEntries((graph.get(name) ?? []).map((dep) => [dep, rangeOf(dep)]));
    write(`${folderOf(name)}/package.json`, { name, version: "1.0.0", dependencies });
    for (let file = 0; file < SOURCES_EACH; file++) {
      const lines = Array.from(
        { length: 10 + random(60) },
        (_, line) => `export const step${line} = ${random(9999)};\n`,
      );
      write(`${folderOf(name)}/src/part-${file}.ts`, lines.join(""));
    }
  }
}
