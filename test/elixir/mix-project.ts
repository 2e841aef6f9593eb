import { readMixPackages } from "../../src/elixir/mix/packages.ts";
import { loadElixirParser } from "../../src/elixir/parser.ts";
import { MemoryBlob, MODE } from "../../src/git/blob.ts";
import { Snapshot } from "../../src/git/snapshot.ts";
import { applyEdits } from "../../src/support/edits.ts";
import { summarize } from "../../src/support/problem.ts";

export const parse = await loadElixirParser();

export function packagesOf(mixExs: string, parser = parse) {
  const entry = { mode: MODE.file, blob: new MemoryBlob(Buffer.from(mixExs)) };
  return readMixPackages(new Snapshot(new Map([["mix.exs", entry]])), parser);
}

export function textPruner(pruner, mixExs: string, lock?: string) {
  return (path: string, text: string) =>
    applyEdits(
      text,
      pruner(path, text, (other) => (other === "mix.exs" ? mixExs : lock)),
    );
}

/** Prunes as an ejection does: mix.exs after `modify`, then mix.lock. */
export function prune(mixExs: string, kept: string[], { lock = "", modified = mixExs } = {}) {
  const packages = packagesOf(mixExs);
  const warnings: string[] = [];
  const warn = (warning) => warnings.push(summarize(warning));
  const pruneFile = textPruner(packages.pruner({ packageDeps: kept }, warn), modified, lock);
  const text = pruneFile("mix.exs", modified);
  return { text, lock: pruneFile("mix.lock", lock), warnings };
}

/** A mix.exs around `definitions`, which start on line 6. */
export function mixExs(definitions: string, deps = "deps()") {
  const body = definitions.replace(/^\n|\s+$/g, "").replace(/^(?=.)/gm, "  ");
  return `defmodule Base.MixProject do\n  use Mix.Project\n\n  def project, do: [app: :base, deps: ${deps}]\n\n${body}\nend\n`;
}

/** A mix.exs with one list, whose `lines` start on line 8. */
export function withDeps(...lines: string[]) {
  return mixExs(`defp deps do\n  [\n${lines.map((line) => line && `    ${line}`).join("\n")}\n  ]\nend`);
}
