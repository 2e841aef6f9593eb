import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ROOT } from "./support/cli.ts";

const KNOWLEDGE = {
  elixir: /\bMix\b(?!\|)|\bmix\.(exs|lock)|(?<![\w/])lib\/|\b_build\b/,
  workspaces: /package\.json|node_modules|pnpm-workspace|tsconfig/,
};

const sources = readdirSync(`${ROOT}src`, { recursive: true, encoding: "utf8" })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".ts") && !path.startsWith("load/"));

function linesMatching(pattern: RegExp, paths: readonly string[]) {
  return paths.flatMap((path) =>
    readFileSync(`${ROOT}src/${path}`, "utf8")
      .split("\n")
      // The CLI takes its version from our own package file.
      .filter((line) => pattern.test(line) && !line.startsWith("import packageFile"))
      .map((line) => `${path}: ${line.trim()}`),
  );
}

const core = sources.filter((path) => !Object.keys(KNOWLEDGE).some((kind) => path.startsWith(`${kind}/`)));

test.each(Object.entries(KNOWLEDGE))("the core knows nothing of the files of %s/", (kind, pattern) => {
  expect(
    linesMatching(
      pattern,
      sources.filter((path) => path.startsWith(`${kind}/`)),
    ),
  ).not.toEqual([]);
  expect(linesMatching(pattern, core)).toEqual([]);
});

test.each(Object.keys(KNOWLEDGE))("only load/ imports from %s/", (kind) => {
  const others = sources.filter((path) => !path.startsWith(`${kind}/`));
  expect(linesMatching(new RegExp(`"(\\.\\./)+${kind}/`), others)).toEqual([]);
});
