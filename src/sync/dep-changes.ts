import { ejectApp } from "../eject/eject-app.ts";
import { MIX_LOCK } from "../elixir/mix/lock.ts";
import { pinnedVersions } from "../elixir/mix/pins.ts";
import { sameFile } from "../git/blob.ts";
import type { DepChange } from "../github/description.ts";
import type { BaseProject } from "../project/base-project.ts";
import { foldersOf } from "../project/layout.ts";
import { unique } from "../support/collections.ts";
import { ErrorCollector } from "../support/problem.ts";

/** How an app's deps differ between two commits. `paths` are the files that change in its target. */
export function depChanges(
  before: BaseProject,
  after: BaseProject,
  app: string,
  paths: readonly string[],
): DepChange[] {
  const compare = (): DepChange[] => [...libChanges(before, after, app, paths), ...mixChanges(before, after, app)];
  return new ErrorCollector().attempt(compare) ?? [];
}

function libChanges(before: BaseProject, after: BaseProject, app: string, paths: readonly string[]): DepChange[] {
  const edited = paths.filter((path) => !sameFile(before.snapshot.files.get(path), after.snapshot.files.get(path)));
  const [old, current] = [before.app(app).libDeps, after.app(app).libDeps];
  return unique([...old, ...current])
    .sort()
    .flatMap((name) => {
      const isTouched = foldersOf(name).some((folder) => edited.some((path) => path.startsWith(`${folder}/`)));
      const change = changeOf(old.includes(name), current.includes(name), isTouched);
      return change ? [{ kind: "lib", name, change }] : [];
    });
}

/** The app's own deps, and the packages that its lock pins for them. */
function mixChanges(before: BaseProject, after: BaseProject, app: string): DepChange[] {
  const [oldDeps, deps] = [before.app(app).mixDeps, after.app(app).mixDeps];
  const isSameLock = sameFile(before.snapshot.files.get(MIX_LOCK), after.snapshot.files.get(MIX_LOCK));
  if (isSameLock && oldDeps.join() === deps.join()) return [];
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
      return change ? [{ kind: "Mix", name, change, from, to }] : [];
    });
}

function pinsOf(project: BaseProject, app: string): Map<string, string> {
  return pinnedVersions(ejectApp(project, project.app(app)).files.get(MIX_LOCK)?.blob.read().toString() ?? "");
}

function changeOf(was: boolean, is: boolean, differs: boolean): DepChange["change"] | undefined {
  if (was !== is) return is ? "added" : "removed";
  return differs ? "changed" : undefined;
}
