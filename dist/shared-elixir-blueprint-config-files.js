import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  decodeText
} from "./shared-support-suggest.js";
import {
  LIMITS
} from "./shared-support-limits.js";

// src/elixir/blueprint/config-files.ts
function configFiles(snapshot) {
  return snapshot.under("config").filter((path) => path.endsWith(".exs"));
}
function uniformConfigFiles(snapshot) {
  const paths = configFiles(snapshot);
  snapshot.preload(paths);
  return paths.filter((path) => mentions(snapshot, path, /\bUniform\s*,/));
}
function mentions(snapshot, path, pattern) {
  const blob = snapshot.resolve(path)?.blob;
  return blob !== void 0 && blob.size <= LIMITS.configBytes && pattern.test(decodeText(blob.read())?.text ?? blob.read().toString("latin1"));
}

export {
  configFiles,
  uniformConfigFiles,
  mentions
};
