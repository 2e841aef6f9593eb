/** Random edits of random ejections, held to ejecting every app in full before and after. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { carryBack } from "../../src/backport/carry-back.ts";
import { ejectApp } from "../../src/eject/eject-app.ts";
import type { FileTree } from "../../src/git/blob.ts";
import type { BaseProject } from "../../src/project/base-project.ts";
import { changesBetween, differences, edited, ejectionOf } from "./carry.ts";
import { APPS, anEdit, aProject, play } from "./random-projects.ts";

const RUNS = Number(process.env.BACKPORT_RUNS ?? 100);
const SEED = Number(process.env.BACKPORT_SEED ?? 13);

const treeOf = (project: BaseProject, app: string) => ejectApp(project, project.app(app)).files;
const linesWith = (files: FileTree, pattern: RegExp) =>
  [...files.values()]
    .flatMap(({ blob }) =>
      blob
        .read()
        .toString()
        .split("\n")
        .filter((line) => pattern.test(line)),
    )
    .sort();

test("an edit is carried exactly or left, and no other app changes unless it is named", {
  timeout: 2000 * RUNS,
}, async () => {
  const seen = { whole: 0, partly: 0, shared: 0 };
  const edits = fc.array(anEdit, { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(aProject, fc.constantFrom(...APPS), edits, async (source, app, steps) => {
    const ejected = await ejectionOf(edited(new Map(), source), app);
    const target = play(ejected.files, steps);
    const changes = changesBetween(ejected.files, target);
    const { patched, left, carried, alsoAffects } = await carryBack(ejected, changes);

    const missed = Object.keys(differences(treeOf(patched, app), target));
    // A move is named by its new path.
    const isNamed = (path: string) => left.some((one) => one.path === path) || (!target.has(path) && left.length > 0);
    expect(missed.filter((path) => !isNamed(path))).toEqual([]);
    expect(left.length > 0).toBe(missed.length > 0);

    const isChanged = (other: string) =>
      Object.keys(differences(treeOf(ejected.project, other), treeOf(patched, other))).length > 0;
    expect(alsoAffects).toEqual(APPS.filter((other) => other !== app && isChanged(other)));

    const [before, after] = [ejected.project.snapshot.files, patched.snapshot.files];
    const hidden = new RegExp(`uniform:|only for (?!${app})`);
    expect(linesWith(after, hidden)).toEqual(linesWith(before, hidden));
    const others = APPS.filter((other) => other !== app).join("|");
    const guarded = new RegExp(`uniform\\.yml$|^templates/|^lib/(${others}|unused)/`);
    expect(Object.keys(differences(before, after)).filter((path) => guarded.test(path))).toEqual([]);

    if (left.length === 0) {
      const again = await carryBack(ejectApp(patched, patched.app(app)), changes);
      expect([again.carried, again.left]).toEqual([[], []]);
    }
    if (carried.length > 0) seen[left.length > 0 ? "partly" : "whole"]++;
    if (alsoAffects.length > 0) seen.shared++;
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS });
  // Leaving everything would satisfy all of the above.
  expect(seen.whole).toBeGreaterThan(RUNS / 5);
  expect(Math.min(seen.partly, seen.shared)).toBeGreaterThan(RUNS / 10);
});
