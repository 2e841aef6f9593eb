/** What is measured, and what it is measured against. */
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { run, shell, type Trial } from "./measure.ts";
import { turboTrial } from "./turbo.ts";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export interface Work {
  readonly name: string;
  readonly ours: Trial;
  readonly baseline?: { readonly name: string; readonly trial: Trial; readonly mostRatio: number };
  /** How many times longer it may take at scale 10. A work without it has only one scale. */
  readonly mostGrowth?: number;
}

export const MONOLITH_WORKS = {
  all: "`eject --all`",
  one: "`eject` of one app",
  affected: "`affected`, one file changed",
  firstSync: "First `sync --all`",
  idleSync: "`sync --all`, nothing to do",
  backport: "`backport` of one file",
} as const;

const CLONE_COPY_PUSH = `
for tree in ready/*; do
  app=\${tree#ready/}
  git clone --quiet "file://$PWD/targets/$app.git" "clones/$app"
  (
    cd "clones/$app"
    find . -mindepth 1 -maxdepth 1 ! -name .git -exec rm -rf {} +
    cp -r "../../$tree/." .
    git add --all
    git diff --cached --quiet || { git commit --quiet --message Sync; git push --quiet origin HEAD:refs/heads/sync; }
  )
done`;

const MAKE_TARGETS = `
git init --quiet --bare --template= --initial-branch=main seed.git
git -C seed.git update-ref refs/heads/main "$(git -C seed.git commit-tree -m Start "$(git -C seed.git mktree </dev/null)")"
mkdir empty
for tree in ready/*; do cp -r seed.git "empty/\${tree#ready/}.git"; done`;

const MERGE_BRANCHES = `
for target in targets/*; do
  branch=$(git -C "$target" for-each-ref --format='%(refname)' 'refs/heads/uniform-eject-*')
  git -C "$target" update-ref refs/heads/main "$branch"
  git -C "$target" update-ref -d "$branch"
done
mv targets merged`;

/** In a lib, so that other apps have to be compared too. */
const HOTFIX = `
git clone --quiet merged/app_n0.git hotfixed
echo '# mended' >>"hotfixed/$(git -C base diff --name-only HEAD~1)"
git -C hotfixed commit --quiet --all --message Mend`;

export function makeMonolith(folder: string, scale: number, form: string): void {
  run(shell(ROOT, 'npx tsx scripts/bench/make-monolith.ts "$@"', folder, String(scale), form));
}

/** Builds a Base Project, ready-made trees and targets in `folder`. Without `turbo` there are no baselines. */
export async function prepareWorks(folder: string, scale: number, form: string, turbo?: string): Promise<Work[]> {
  const base = join(folder, "base");
  const cli = (...args: string[]): Trial => ({
    command: process.execPath,
    args: [join(ROOT, "dist/cli.js"), "-C", base, ...args],
    folder,
  });
  // Writing back one trial's files must not slow the next.
  const reset = (script: string) => (): void => void run(shell(folder, `${script}; sync`));
  const sync = cli("sync", "--all", "--json", "--repository", join(folder, "targets/{{ app.name.underscore }}.git"));

  makeMonolith(base, scale, form);
  run(
    shell(
      base,
      "echo '# changed' >>\"lib/$(sed -n 's/.*lib_deps: \\[:\\{0,1\\}\\([a-z_0-9]*\\).*/\\1/p' lib/app_n0/uniform.*)/part_1.ex\"; git commit --quiet --all --message Change",
    ),
  );
  run(cli("eject", "--all", "--destination", "ready"));
  run(shell(folder, MAKE_TARGETS));
  const [clearOutput, emptyTargets, mergedTargets] = [
    "rm -rf out",
    ...["empty", "merged"].map((state) => `rm -rf targets clones; cp -r ${state} targets`),
  ].map(reset);
  emptyTargets?.();
  run(sync);
  run(shell(folder, MERGE_BRANCHES));
  run(shell(folder, HOTFIX));

  const against = (name: string, trial: Trial, mostRatio: number): Work["baseline"] =>
    turbo ? { name, trial, mostRatio } : undefined;
  const copy = shell(folder, '"$1" -e 0; cp -r ready out', process.execPath);
  const loop = shell(folder, CLONE_COPY_PUSH);
  const ejectOne = {
    ...cli("eject", "app_n0", "--destination", "out"),
    prepare: clearOutput,
    expects: /app_n0: \d+ files/,
  };
  return [
    {
      name: MONOLITH_WORKS.all,
      ours: { ...cli("eject", "--all", "--destination", "out"), prepare: clearOutput, expects: /app_n19: \d+ files/ },
      baseline: against("Node's start-up and `cp -r`", { ...copy, prepare: clearOutput }, 2),
      mostGrowth: 12,
    },
    {
      name: MONOLITH_WORKS.one,
      ours: ejectOne,
      mostGrowth: 4,
    },
    {
      name: MONOLITH_WORKS.affected,
      ours: { ...cli("affected", "--since", "HEAD~1"), expects: /^app_n0$/m },
      baseline: turbo
        ? against("`turbo ls --affected`", await turboTrial(turbo, base, join(folder, "workspace")), 2)
        : undefined,
      mostGrowth: 4,
    },
    {
      name: MONOLITH_WORKS.firstSync,
      ours: { ...sync, prepare: emptyTargets, expects: /^(?![\s\S]*"status": "(?!opened))/ },
      baseline: against("Shell loop", { ...loop, prepare: emptyTargets }, 0.3),
      mostGrowth: 12,
    },
    {
      name: MONOLITH_WORKS.idleSync,
      ours: { ...sync, prepare: mergedTargets, expects: /^(?![\s\S]*"status": "(?!in-sync))/ },
      baseline: against("Shell loop", { ...loop, prepare: mergedTargets }, 0.3),
      mostGrowth: 12,
    },
    {
      name: MONOLITH_WORKS.backport,
      ours: { ...cli("backport", "app_n0", "--repository", join(folder, "hotfixed")), expects: /^\+# mended$/m },
      baseline: against(MONOLITH_WORKS.one, ejectOne, 3),
      mostGrowth: 12,
    },
  ];
}
