import { expect } from "vitest";
import { applyEdits } from "../../../src/support/edits.ts";
import { problemOf, summarize, UserError } from "../../../src/support/problem.ts";
import { readLock } from "../../../src/workspaces/locks/read-lock.ts";

export interface Workspace {
  /** Manifests by their folders. The root's may be left out. */
  kept: Record<string, object>;
  left?: Record<string, object>;
  settings?: object;
}

export function selectionOf({ kept, left = {}, settings }: Workspace) {
  const members = (manifests) => Object.keys(manifests).map((folder) => ({ folder, manifest: manifests[folder] }));
  return { kept: members({ "": {}, ...kept }), members: members(left), settings };
}

export function prune(path: string, text: string, workspace: Workspace) {
  const pruned = readLock(path, () => text).prune(selectionOf(workspace));
  const unused = pruned.unusedSettings.map(({ file, keys }) => [file, ...keys].join(" "));
  const versions = [...pruned.packages].flatMap(([name, all]) => [...all].map((version) => `${name}@${version}`));
  return { ...pruned, text: applyEdits(text, pruned.edits), unused: unused.sort(), versions: versions.sort() };
}

/** The two sides of a diff. Each line starts with `-`, `+` or a space, unless it is empty. */
export function sides(diff: string) {
  const lines = diff.slice(1).split("\n");
  const without = (mark: string) => lines.flatMap((line) => (line[0] === mark ? [] : line.slice(1))).join("\n");
  return { before: without("+"), after: without("-") };
}

/** Holds a pruning to the diff: with either line end, and once more on its own result, where nothing may change. */
export function expectDiff(path: string, diff: string, workspace: Workspace) {
  const { before, after } = sides(diff);
  const pruned = prune(path, before, workspace);
  expect(pruned.text).toBe(after);
  expect(prune(path, before.replaceAll("\n", "\r\n"), workspace).text).toBe(after.replaceAll("\n", "\r\n"));
  expect(prune(path, after, { ...workspace, left: {} }).text).toBe(after);
  return pruned;
}

export function refusal(work: () => unknown) {
  try {
    work();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return `${summarize(problemOf(error))}\n${problemOf(error).hint}`;
  }
  throw new Error("nothing was refused");
}
