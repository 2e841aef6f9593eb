/** Plays random histories on harbor, and holds `affected` to ejecting every app in full at both commits. */

import fc from "fast-check";
import { expect, test } from "vitest";
import { findAffected } from "../../src/affected/find-affected.ts";
import { ejectApp } from "../../src/eject/eject-app.ts";
import { Repository } from "../../src/git/repository.ts";
import { loadProject } from "../../src/load/load-project.ts";
import type { BaseProject } from "../../src/project/base-project.ts";
import { ErrorCollector } from "../../src/support/problem.ts";
import type { Files } from "../support/files.ts";
import { commit, createRepository } from "../support/git.ts";
import { type Change, changesFor, startingFiles } from "./changes.ts";

const HISTORIES = Number(process.env.AFFECTED_HISTORIES ?? 3);
const COMMITS = 12;

function everythingDelivered(project: BaseProject) {
  return new Map<string, unknown>(
    project.appNames.map((name) => {
      const app = project.app(name);
      const ejected = new ErrorCollector().attempt(() => ejectApp(project, app));
      // An app that is refused at either commit counts as affected, so no two refusals are alike.
      if (!ejected) return [name, Symbol("refused")];
      const files = [...ejected.files].map(([path, { mode, blob }]) => `${path} ${mode} ${blob.id}`).sort();
      const { afterEject, preserve } = project.blueprint;
      return [
        name,
        JSON.stringify([files, afterEject.map(({ script }) => script), project.target(app), preserve(app).toSorted()]),
      ];
    }),
  );
}

function play(files: Files, changes: Change[]) {
  const edits: Files = {};
  for (const change of changes) Object.assign(edits, change({ ...files, ...edits }));
  Object.assign(files, edits);
  return edits;
}

test.each(["yaml", "elixir"] as const)(
  "no app is missed and none is spurious, in the %s form",
  { timeout: 100_000 * HISTORIES },
  async (form) => {
    const changes = changesFor(form);
    const history = fc.array(fc.array(fc.nat(changes.length - 1), { minLength: 1, maxLength: 2 }), {
      minLength: COMMITS,
      maxLength: COMMITS,
    });
    const counts = new Set<number>();
    const property = fc.asyncProperty(fc.noBias(history), async (steps) => {
      const files = startingFiles(form);
      const repository = Repository.open(createRepository(files));
      let before = repository.snapshot("HEAD");
      let deliveredBefore = everythingDelivered(await loadProject(before));
      for (const step of steps) {
        const edits = play(
          files,
          step.map((index) => changes[index]),
        );
        const after = repository.snapshot(commit(repository.folder, edits));
        const { apps } = await findAffected(await loadProject(after), before);
        const delivered = everythingDelivered(await loadProject(after));
        // One that is refused at both may be named or not: there is nothing to compare.
        const isRefused = (name: string) =>
          [delivered, deliveredBefore].every((side) => typeof side.get(name) === "symbol");
        const expected = [...delivered.keys()].filter(
          (name) => !isRefused(name) && delivered.get(name) !== deliveredBefore.get(name),
        );
        expect(
          apps.map(({ name }) => name).filter((name) => !isRefused(name)),
          Object.keys(edits).join(", "),
        ).toEqual(expected);
        counts.add(expected.length);
        [before, deliveredBefore] = [after, delivered];
      }
    });
    await fc.assert(property, { seed: 5, numRuns: HISTORIES, endOnFailure: true });
    // Or the histories would prove little.
    expect([...counts]).toEqual(expect.arrayContaining([0, 1, 2, 3]));
  },
);
