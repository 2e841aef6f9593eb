import type { Node } from "web-tree-sitter";
import type { Snapshot } from "../../git/snapshot.ts";
import type { Packages, Pruner } from "../../project/packages.ts";
import { remember } from "../../support/collections.ts";
import { withinTimeLimit } from "../../support/limits.ts";
import type { ElixirParser } from "../parser.ts";
import { type Lock, MIX_LOCK, pruneLock, readLock } from "./lock.ts";
import { requireValidSyntax } from "./nodes.ts";
import { type PrunedProject, pruneProject } from "./prune-project.ts";
import { MIX_EXS, type MixProject, readProject } from "./read-project.ts";

// By text, since all apps and most snapshots share the same two files.
const projects = new Map<string, MixProject>();
const locks = new Map<string, Lock>();

export function readMixPackages(snapshot: Snapshot, parse: ElixirParser): Packages {
  const read = <T>(path: string, text: string, reader: (root: Node, text: string) => T, hint: string): T =>
    parse(text, (root) => {
      requireValidSyntax(path, text, root, hint);
      return withinTimeLimit("reading the file", { path }, () => reader(root, text));
    });
  const projectIn = (text: string, hint = `a modify rule made it so: mend the rules for ${MIX_EXS}.`): MixProject =>
    remember(projects, text, () => read(MIX_EXS, text, readProject, hint));
  const lockIn = (text: string): Lock =>
    remember(locks, text, () => read(MIX_LOCK, text, readLock, 'restore it, or delete it and run "mix deps.get".'));

  const original = snapshot.readText(MIX_EXS);
  const project = projectIn(original, 'run "mix compile" to see what Elixir makes of it.');
  const names = new Set(project.entries.flatMap(({ deps }) => deps.map(({ name }) => name)));
  const prunedFor = (kept: ReadonlySet<string>, text: string): PrunedProject =>
    pruneProject(text, projectIn(text), ({ name }) => names.has(name) && !kept.has(name));

  return {
    projectName: project.name,
    names,
    isComplete: !project.obstacle,
    files: [MIX_EXS, MIX_LOCK],
    pruner(kept, warn): Pruner {
      const results = new Map<string, PrunedProject>();
      const pruned = (text: string): PrunedProject => remember(results, text, () => prunedFor(kept, text));
      return (path, text, textOf) => {
        if (path === MIX_EXS) {
          for (const warning of pruned(text).warnings) warn(warning);
          return pruned(text).edits;
        }
        // The lock follows the app's mix.exs, with whatever `modify` did to it. One that `cp` brings needs all of it.
        const project = textOf(MIX_EXS);
        return project === undefined ? [] : pruneLock(text, lockIn(text), pruned(project).deps, warn);
      };
    },
  };
}
