import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);

// src/elixir/modules/scan.ts
var DECLARATION = /\bdef(?:module|protocol)[\s(]+(?:__MODULE__\.|(?::")?Elixir\.)?([A-Z]\w*(?:\.[A-Z]\w*)*)/g;
function isElixirPath(path) {
  return path.endsWith(".ex") || path.endsWith(".exs");
}
function scanElixir(text) {
  return {
    words: new Set(text.match(/\b[A-Z]\w*/g)),
    declared: Array.from(text.matchAll(DECLARATION), (match) => match[1]),
    hasQuote: text.includes("quote")
  };
}
function mayName(words, module) {
  return module.split(".").every((part) => words.has(part));
}
function declarationsOf(module) {
  const parts = module.split(".");
  return parts.map((_, index) => parts.slice(index).join("."));
}

export {
  isElixirPath,
  scanElixir,
  mayName,
  declarationsOf
};
