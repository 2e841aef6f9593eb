/** Ejecting from a JavaScript workspace, beside `turbo prune` on the same project. */
import { join } from "node:path";
import { APPS, makeWorkspace } from "./make-workspace.ts";
import { run, shell, type Trial } from "./measure.ts";
import { OFFLINE } from "./turbo.ts";
import { ROOT, type Work } from "./works.ts";

export const WORKSPACE_WORKS = { one: "One app of a workspace", all: "20 apps of a workspace" } as const;

const PRUNE_EACH = 'turbo=$1; shift; for app; do "$turbo" prune "$app" --out-dir "../out/$app"; done; ls ../out/*';

export function prepareWorkspaceWorks(folder: string, turbo: string): Work[] {
  const base = join(folder, "base");
  makeWorkspace(base);
  run(shell(base, "git init --quiet; git add --all; git commit --quiet --message Start"));
  const prepare = (): void => void run(shell(folder, "rm -rf out; sync"));
  const eject = (which: string, last: string): Trial => ({
    command: process.execPath,
    args: [join(ROOT, "dist/cli.js"), "eject", which, "--destination", "../out"],
    folder: base,
    prepare,
    expects: new RegExp(`${last}: \\d+ files`),
  });
  const prune = (apps: readonly string[]): Trial => ({
    ...shell(base, PRUNE_EACH, turbo, ...apps),
    env: OFFLINE,
    prepare,
    expects: /pnpm-lock\.yaml/,
  });
  const [first = "", last = ""] = [APPS[0], APPS.at(-1)];
  return [
    {
      name: WORKSPACE_WORKS.one,
      ours: eject(first, first),
      baseline: { name: "`turbo prune`", trial: prune([first]), mostRatio: 3 },
    },
    {
      name: WORKSPACE_WORKS.all,
      ours: eject("--all", last),
      baseline: { name: "20 runs of `turbo prune`", trial: prune(APPS), mostRatio: 1 },
    },
  ];
}
