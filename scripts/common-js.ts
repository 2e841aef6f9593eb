/** esbuild splits only ES modules into chunks, but Node starts much sooner with CommonJS. */
import { transform } from "esbuild";

/** esbuild's own way to rewrite these calls `require`, which one bundled package has a variable for. */
const LAZY_IMPORT = /(?<=await )import(?=\("[\w:/]+"\))|\bimport(?=\("\.\/[\w-]+\.js"\))/g;
const LOADER = "const __load = async (name) => module.require(name);";
const OWN_URL = 'const __module_url = require("node:url").pathToFileURL(__filename).href;';
/** Exports are getters at first, which are slow to call. */
const PLAIN_EXPORTS = "module.exports = { ...module.exports };";

export async function asCommonJs(chunk: string): Promise<string> {
  const source = chunk.replace(LAZY_IMPORT, "__load");
  // Such variables get their values only after the chunk has run.
  const hasLateExports = /\b__esm\(|^export let /m.test(chunk);
  const { code } = await transform(source, {
    format: "cjs",
    target: "node20",
    define: { "import.meta.url": "__module_url" },
    banner: [
      '"use strict";',
      ...(source === chunk ? [] : [LOADER]),
      ...(chunk.includes("import.meta") ? [OWN_URL] : []),
    ].join("\n"),
    footer: hasLateExports ? "" : PLAIN_EXPORTS,
  });
  return code;
}
