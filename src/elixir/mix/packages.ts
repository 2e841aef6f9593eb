import type { Node } from "web-tree-sitter";
import type { Snapshot } from "../../git/snapshot.ts";
import type { Packages, Pruner } from "../../project/packages.ts";
import { remember } from "../../support/collections.ts";
import { withinTimeLimit } from "../../support/limits.ts";
import { ErrorCollector } from "../../support/problem.ts";
import type { ElixirParser } from "../parser.ts";
import { mixClaims } from "./claims.ts";
import { type Lock, MIX_LOCK, pruneLock, readLock } from "./lock.ts";
import { neededOverrides } from "./needs.ts";
import { requireValidSyntax } from "./nodes.ts";
import { pinnedVersions } from "./pins.ts";
import { type PrunedProject, pruneProject } from "./prune-project.ts";
import { type Dep, MIX_EXS, type MixProject, readProject } from "./read-project.ts";

// By text, since all apps and most snapshots share the same two files.
const projects = new Map<string, MixProject>();
const locks = new Map<string, Lock>();

/** Uniform drops the comments among the deps, so its projects lose those directly below a pruned dep too. */
export function readMixPackages(snapshot: Snapshot, parse: ElixirParser, isUniformProject = false): Packages {
  const read = <T>(path: string, text: string, reader: (root: Node, text: string) => T, hint: string): T =>
    parse(
      text,
      (root) => {
        requireValidSyntax(path, text, root, hint);
        return withinTimeLimit("reading the file", { path }, () => reader(root, text));
      },
      path,
    );
  const projectIn = (text: string, hint = `a modify rule made it so: mend the rules for ${MIX_EXS}.`): MixProject =>
    remember(projects, text, () => read(MIX_EXS, text, readProject, hint));
  const lockIn = (text: string): Lock =>
    remember(locks, text, () => read(MIX_LOCK, text, readLock, 'restore it, or delete it and run "mix deps.get".'));

  const original = snapshot.readText(MIX_EXS);
  const project = projectIn(original, 'run "mix compile" to see what Elixir makes of it.');
  const names = new Set(depsOf(project).map(({ name }) => name));
  const prunedFor = (kept: ReadonlySet<string>, text: string, lock: () => string | undefined): PrunedProject => {
    const isUnused = ({ name }: Dep): boolean => names.has(name) && !kept.has(name);
    const overrides = neededOverrides(depsOf(projectIn(text)), isUnused, () => lockIn(lock() ?? ""));
    return pruneProject(text, projectIn(text), (dep) => isUnused(dep) && !overrides.has(dep.name), isUniformProject);
  };
  const outsideDeps = (): string[] => {
    const lock = new ErrorCollector().attempt(() => snapshot.readText(MIX_LOCK)) ?? "";
    const listed = depsOf(project).flatMap(({ name, isInProject }) => (isInProject ? [] : name));
    return [...listed, ...pinnedVersions(lock).keys()];
  };

  return {
    projectName: project.name,
    names,
    isComplete: !project.obstacle,
    files: [MIX_EXS, MIX_LOCK],
    claims: (base) => mixClaims(snapshot, base, outsideDeps(), parse),
    ownSpellings: ({ camel }) => {
      const module = /defmodule\s+(\w+)\.Mix/.exec(original)?.[1];
      return module?.toLowerCase() === camel.toLowerCase() ? [module] : [];
    },
    inputs: ({ packageDeps }) => [[...names], packageDeps, isUniformProject],
    pins: (_app, ejected) => pinnedVersions(ejected(MIX_LOCK) ?? ""),
    pruner({ packageDeps }, warn): Pruner {
      const kept = new Set(packageDeps);
      const results = new Map<string, PrunedProject>();
      return (path, text, textOf) => {
        const pruned = (project: string): PrunedProject =>
          remember(results, project, () => prunedFor(kept, project, () => textOf(MIX_LOCK)));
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

function depsOf({ entries }: MixProject): Dep[] {
  return entries.flatMap(({ deps }) => deps);
}
