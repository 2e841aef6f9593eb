/** esbuild names a chunk after a hash of its content, so one edit would rename many files in git's history. */
import { basename } from "node:path";
import type { Metafile } from "esbuild";

/** For each chunk's hashed file name, one that is made from the path of a module in it. */
export function stableNames({ outputs }: Metafile, entryPoints: readonly string[]): Map<string, string> {
  const names = new Map<string, string>();
  for (const [path, { entryPoint, inputs }] of Object.entries(outputs)) {
    if (entryPoint && entryPoints.includes(entryPoint)) continue;
    const modules = Object.keys(inputs).sort();
    const namesake = entryPoint ?? modules.find((module) => module.startsWith("src/")) ?? modules[0] ?? "runtime";
    const words = namesake.replace(/^(src|node_modules)\/|\.\w+$/g, "").match(/[a-z\d]+/gi) ?? [];
    const name = `${[entryPoint ? "lazy" : "shared", ...words].join("-").toLowerCase()}.js`;
    if ([...names.values()].includes(name)) throw new Error(`two chunks would both be named ${name}`);
    names.set(basename(path), name);
  }
  return names;
}

export function withStableImports(code: string, names: ReadonlyMap<string, string>): string {
  return code.replace(/(?<="\.\/)[\w.-]+-[A-Z\d]{8}\.js(?=")/g, (name) => names.get(name) ?? name);
}
