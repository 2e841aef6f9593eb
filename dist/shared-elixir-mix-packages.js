import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  MIX_EXS,
  MIX_LOCK,
  cutItems,
  hasWholeFences,
  orphanedBy,
  pruneLock,
  readLock,
  readProject
} from "./shared-elixir-mix-cut.js";
import {
  requireValidSyntax
} from "./shared-elixir-mix-follow.js";
import {
  withinTimeLimit
} from "./shared-support-limits.js";
import {
  remember,
  unique
} from "./shared-support-collections.js";
import {
  locate
} from "./shared-support-problem.js";

// src/elixir/mix/prune-project.ts
function pruneProject(text, project, isUnused) {
  if (project.obstacle) return { edits: [], warnings: [keptWhole(project.obstacle)] };
  const goes = ({ deps }) => deps.length > 0 && deps.every(isUnused);
  const removed = project.entries.filter(goes);
  const orphans = orphanedBy(removed, project.definitions);
  const cuts = [
    ...removed.map(({ start, end, list }) => ({ start, end, block: list })),
    ...orphans.flatMap((one) => one.statements)
  ];
  const stuck = cuts.find(({ start, end, block }) => !block || !hasWholeFences(text.slice(start, end)));
  if (stuck) {
    const location = locate(MIX_EXS, text, stuck.start);
    const obstacle = stuck.block ? {
      message: "a fence has only one of its ends in this unused code",
      hint: "put the fence around it or inside it."
    } : { message: "this definition would be left unused", hint: "put it on lines of its own in a do block." };
    return {
      edits: [],
      deps: project.entries.flatMap(({ deps }) => deps),
      warnings: [keptWhole({ ...obstacle, location })]
    };
  }
  const starts = new Set(cuts.map(({ start }) => start));
  const edits = [
    ...unique(cuts.flatMap(({ block }) => block ?? [])).flatMap((block) => cutItems(text, block, starts)),
    ...orphans.filter((one) => one.statements.length === 0).map(({ start }) => ({ start, end: start, text: "_" }))
  ];
  const left = project.entries.filter((entry) => !goes(entry));
  const warnings = left.flatMap(
    ({ start, deps }) => unique(deps.filter(isUnused).map(({ name }) => name)).map((name) => ({
      message: `the unused Mix dep "${name}" is kept, because this code may also give a dep that is needed`,
      location: locate(MIX_EXS, text, start),
      hint: "give each dep a list item of its own."
    }))
  );
  return { edits, deps: left.flatMap(({ deps }) => deps), warnings };
}
function keptWhole(obstacle) {
  return { ...obstacle, message: `${MIX_EXS} is kept whole, because ${obstacle.message}` };
}

// src/elixir/mix/packages.ts
var projects = /* @__PURE__ */ new Map();
var locks = /* @__PURE__ */ new Map();
function readMixPackages(snapshot, parse) {
  const read = (path, text, reader, hint) => parse(text, (root) => {
    requireValidSyntax(path, text, root, hint);
    return withinTimeLimit("reading the file", { path }, () => reader(root, text));
  });
  const projectIn = (text, hint = `a modify rule made it so: mend the rules for ${MIX_EXS}.`) => remember(projects, text, () => read(MIX_EXS, text, readProject, hint));
  const lockIn = (text) => remember(locks, text, () => read(MIX_LOCK, text, readLock, 'restore it, or delete it and run "mix deps.get".'));
  const original = snapshot.readText(MIX_EXS);
  const project = projectIn(original, 'run "mix compile" to see what Elixir makes of it.');
  const names = new Set(project.entries.flatMap(({ deps }) => deps.map(({ name }) => name)));
  const prunedFor = (kept, text) => pruneProject(text, projectIn(text), ({ name }) => names.has(name) && !kept.has(name));
  return {
    projectName: project.name,
    names,
    isComplete: !project.obstacle,
    files: [MIX_EXS, MIX_LOCK],
    pruner(kept, warn) {
      const results = /* @__PURE__ */ new Map();
      const pruned = (text) => remember(results, text, () => prunedFor(kept, text));
      return (path, text, textOf) => {
        if (path === MIX_EXS) {
          for (const warning of pruned(text).warnings) warn(warning);
          return pruned(text).edits;
        }
        const project2 = textOf(MIX_EXS);
        return project2 === void 0 ? [] : pruneLock(text, lockIn(text), pruned(project2).deps, warn);
      };
    }
  };
}

export {
  readMixPackages
};
