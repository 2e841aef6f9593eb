import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

/** Each of these packages ships a WebAssembly file of its own name. */
export const WASM_PACKAGES = ["web-tree-sitter", "tree-sitter-elixir"] as const;

/** The file lies beside the bundle in `dist/`, and in its package when the source is run. */
export function wasmPath(name: (typeof WASM_PACKAGES)[number]): string {
  const bundled = fileURLToPath(new URL(`${name}.wasm`, import.meta.url));
  return existsSync(bundled) ? bundled : createRequire(import.meta.url).resolve(`${name}/${name}.wasm`);
}
