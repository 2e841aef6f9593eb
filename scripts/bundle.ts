/** Bundles the CLI and the action into `dist/`, or into the folder given as the first argument. */
import { chmodSync, copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { WASM_PACKAGES, wasmPath } from "../src/elixir/wasm.ts";
import { stableNames, withStableImports } from "./chunk-names.ts";
import { asCommonJs } from "./common-js.ts";
import { collectLicenses } from "./licenses.ts";

const outdir = process.argv[2] ?? "dist";
const entryPoints = { cli: "src/cli/main.ts", action: "src/action/main.ts" };

const { metafile, outputFiles } = await build({
  entryPoints,
  outdir,
  write: false,
  bundle: true,
  // What only some commands need is imported lazily, and so lands in a chunk of its own.
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  // The same code in a form that loads sooner: yaml's as modules that can be shaken, and entities' without its encoder.
  alias: { yaml: "./node_modules/yaml/browser/index.js", entities: "./node_modules/entities/lib/decode.js" },
  // Keeps the paths in the bundle's comments the same wherever node_modules really lies.
  preserveSymlinks: true,
  legalComments: "none",
  metafile: true,
});

rmSync(outdir, { recursive: true, force: true });
mkdirSync(outdir, { recursive: true });
const names = stableNames(metafile, Object.values(entryPoints));
for (const { path, text } of outputFiles) {
  const file = join(outdir, names.get(basename(path)) ?? basename(path));
  writeFileSync(file, await asCommonJs(withStableImports(text, names)), {
    mode: text.startsWith("#!") ? 0o755 : 0o644,
  });
}
writeFileSync(join(outdir, "package.json"), `${JSON.stringify({ type: "commonjs" })}\n`);
for (const name of WASM_PACKAGES) {
  copyFileSync(wasmPath(name), join(outdir, `${name}.wasm`));
  chmodSync(join(outdir, `${name}.wasm`), 0o644);
}
const bundled = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
writeFileSync(
  join(outdir, "LICENSES.txt"),
  collectLicenses([...bundled, ...[...WASM_PACKAGES, "linguist-languages"].map((name) => `node_modules/${name}/`)]),
);
