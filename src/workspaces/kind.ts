/** A JavaScript workspace of npm, pnpm, Yarn or Bun. An app is ejected as a smaller workspace with the same layout. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Snapshot } from "../git/snapshot.ts";
import type { Kind } from "../kind/kind.ts";
import { fileMatches } from "../kind/on-disk.ts";
import { YAML_NAMES } from "../project/layout.ts";
import { ErrorCollector } from "../support/problem.ts";

/** In block style or in flow style, and not in a comment. */
const KIND_KEY = /^(?:\{|[^#\n]*,)? *["']?kind["']?\s*:\s*["']?workspaces\b/m;

export const WORKSPACES_KIND: Kind = {
  fits: (snapshot) => snapshot.has("pnpm-workspace.yaml") || listsWorkspaces(snapshot),
  isRoot: namesThisKind,
  mayHaveAppIn: (root, folder) => existsSync(join(folder, "package.json")) && namesThisKind(root),
  read: async (snapshot, yaml) => (await import("./read-project.ts")).readWorkspaceProject(snapshot, yaml),
  checks: async () => (await import("./check/checks.ts")).WORKSPACE_CHECKS,
  scaffolding: async (snapshot) => (await import("./scaffold/scaffolding.ts")).workspaceScaffolding(snapshot),
};

function listsWorkspaces(snapshot: Snapshot): boolean {
  return /"workspaces"\s*:/.test(new ErrorCollector().attempt(() => snapshot.readText("package.json")) ?? "");
}

function namesThisKind(folder: string): boolean {
  return YAML_NAMES.some((name) => fileMatches(join(folder, name), KIND_KEY));
}
