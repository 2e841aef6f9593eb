import { isDeepStrictEqual } from "node:util";
import { ejectApp } from "../eject/eject-app.ts";
import { sameFile } from "../git/blob.ts";
import type { DepChange } from "../github/description.ts";
import type { BaseProject } from "../project/base-project.ts";
import { unique } from "../support/collections.ts";
import { ErrorCollector } from "../support/problem.ts";

/** How an app's deps differ between two commits. `paths` are the files that change in its target. */
export function depChanges(
  before: BaseProject,
  after: BaseProject,
  app: string,
  paths: readonly string[],
): DepChange[] {
  const compare = (): DepChange[] => [...libChanges(before, after, app, paths), ...packageChanges(before, after, app)];
  return new ErrorCollector().attempt(compare) ?? [];
}

function libChanges(before: BaseProject, after: BaseProject, app: string, paths: readonly string[]): DepChange[] {
  const edited = paths.filter((path) => !sameFile(before.snapshot.files.get(path), after.snapshot.files.get(path)));
  const touched = new Set(edited.map(after.layout.ownerOf));
  const [old, current] = [before.app(app).libDeps, after.app(app).libDeps];
  return unique([...old, ...current])
    .sort()
    .flatMap((name) => {
      const isTouched = touched.has(name);
      const change = changeOf(old.includes(name), current.includes(name), isTouched);
      return change ? [{ kind: "lib", name, change }] : [];
    });
}

/** The app's own deps, and the packages that its lock pins for them. */
function packageChanges(before: BaseProject, after: BaseProject, app: string): DepChange[] {
  const [oldDeps, deps] = [before.app(app).packageDeps, after.app(app).packageDeps];
  const isSameLock = after.packages.files.every((path) =>
    sameFile(before.snapshot.files.get(path), after.snapshot.files.get(path)),
  );
  if (isSameLock && isDeepStrictEqual(before.packages.inputs(before.app(app)), after.packages.inputs(after.app(app))))
    return [];
  const [oldPins, pins] = [pinsOf(before, app), pinsOf(after, app)];
  return unique([...oldDeps, ...deps, ...oldPins.keys(), ...pins.keys()])
    .sort()
    .flatMap((name) => {
      const [from, to] = [oldPins.get(name), pins.get(name)];
      const change = changeOf(
        oldDeps.includes(name) || from !== undefined,
        deps.includes(name) || to !== undefined,
        from !== to,
      );
      return change ? [{ kind: after.layout.words.packageLabel, name, change, from, to }] : [];
    });
}

function pinsOf(project: BaseProject, name: string): ReadonlyMap<string, string> {
  const app = project.app(name);
  return project.packages.pins(app, (path) => ejectApp(project, app).files.get(path)?.blob.read().toString());
}

function changeOf(was: boolean, is: boolean, differs: boolean): DepChange["change"] | undefined {
  if (was !== is) return is ? "added" : "removed";
  return differs ? "changed" : undefined;
}
