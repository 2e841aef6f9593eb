/** What it takes for an app to live in a folder of its target. */

import { MODE } from "../git/blob.ts";
import type { Entry, Listing } from "../git/listing.ts";
import { caseless, parentsOf } from "../support/paths.ts";
import { failure, type Problem } from "../support/problem.ts";
import type { Desired } from "./desired.ts";

const KINDS = {
  [MODE.file]: "a file",
  [MODE.executable]: "a file",
  [MODE.link]: "a link",
  [MODE.submodule]: "a submodule",
};

/** The folder must not take the place of anything on the base, or be the twin of something there. */
export function checkRoom({ folder }: Desired, base: Listing): void {
  if (folder === "") return;
  for (const step of [...parentsOf(folder), folder]) {
    const entry = base.get(step);
    if (entry) {
      throw failure(`"${step}" is ${KINDS[entry.mode]} in the target, where target.path needs a folder`, {
        hint: "move it away there, or change target.path.",
      });
    }
    const names = namesBeside(step, base);
    const twin = names.has(step) ? undefined : [...names].find((name) => caseless(name) === caseless(step));
    if (twin === undefined) continue;
    throw failure(`the target has "${twin}", which macOS and Windows take for the "${step}" of target.path`, {
      hint: "spell target.path as the target does, or choose another folder.",
    });
  }
}

/** For the app's files that have an effect only at the root of a repository. */
export function warningsAboutFolder({ folder, files }: Desired): Problem[] {
  if (folder === "") return [];
  const workflows = `${folder}/.github/workflows/`;
  if (![...files.keys()].some((path) => path.startsWith(workflows))) return [];
  return [
    {
      message: `the workflows in ${workflows} never run, since GitHub looks only at the root of a repository`,
      hint: "leave them out of the app, and keep the target's workflows in its own .github folder.",
    },
  ];
}

/** By the app's own paths. */
export function filesInFolder(desired: Desired, files: Listing): Listing {
  const inside = new Map<string, Entry>();
  for (const [path, entry] of files) {
    const own = desired.pathInApp(path);
    if (own !== undefined) inside.set(own, entry);
  }
  return inside;
}

/** The files and folders that have the same parent as `path`. */
function namesBeside(path: string, files: Listing): Set<string> {
  const parent = path.slice(0, path.lastIndexOf("/") + 1);
  const names = new Set<string>();
  for (const file of files.keys()) {
    if (file.startsWith(parent)) names.add(parent + file.slice(parent.length).split("/", 1).join(""));
  }
  return names;
}
