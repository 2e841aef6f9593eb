/** A JavaScript workspace of npm, pnpm, Yarn or Bun. An app is ejected as a smaller workspace with the same layout. */
import type { Snapshot } from "../git/snapshot.ts";
import type { Kind } from "../kind/kind.ts";
import { ErrorCollector } from "../support/problem.ts";

export const WORKSPACES_KIND: Kind = {
  fits: (snapshot) => snapshot.has("pnpm-workspace.yaml") || listsWorkspaces(snapshot),
  read: async (snapshot, yaml) => (await import("./read-project.ts")).readWorkspaceProject(snapshot, yaml),
  checks: async () => (await import("./check/checks.ts")).WORKSPACE_CHECKS,
  scaffolding: async (snapshot) => (await import("./scaffold/scaffolding.ts")).workspaceScaffolding(snapshot),
};

function listsWorkspaces(snapshot: Snapshot): boolean {
  return /"workspaces"\s*:/.test(new ErrorCollector().attempt(() => snapshot.readText("package.json")) ?? "");
}
