import { isSafePath, parentsOf } from "../support/paths.ts";
import { configError, ErrorCollector, failure, type Location, type Warn } from "../support/problem.ts";
import type { Choice, ChosenFile } from "./choose-files.ts";

/** The paths must form a tree that stays inside its destination. */
export function checkPaths(choice: Choice, warn: Warn): void {
  const errors = new ErrorCollector();
  const folders = new Set<string>();
  const byLowerCase = new Map<string, string>();
  const noteCase = (path: string, file: ChosenFile): void => {
    const key = path.toLowerCase();
    const twin = byLowerCase.get(key);
    byLowerCase.set(key, path);
    if (twin === undefined || twin === path) return;
    const hint = "rename one of them: macOS and Windows keep only one.";
    warn({ message: `"${path}" and "${twin}" differ only in letter case`, location: placeOf(file), hint });
  };
  for (const [path, file] of choice) {
    if (!isSafePath(path)) {
      const hint = "an ejected path stays inside the app and outside .git. Check `to` and `target_path`.";
      errors.add(configError(`${file.source} cannot be ejected to "${path}"`, { location: placeOf(file), hint }));
    } else if (path.includes("\uFFFD")) {
      errors.add(
        failure("the file's name is not UTF-8", { location: { path: file.source }, hint: "rename the file." }),
      );
    }
    noteCase(path, file);
    if (folders.has(path.slice(0, path.lastIndexOf("/") + 1))) continue;
    for (const folder of parentsOf(path).filter((parent) => !folders.has(`${parent}/`))) {
      folders.add(`${folder}/`);
      noteCase(folder, file);
      const obstacle = choice.get(folder);
      if (!obstacle) continue;
      const message = `"${folder}" would be both a file, from ${obstacle.source}, and a folder, for ${file.source}`;
      errors.add(
        configError(message, { location: placeOf(file), hint: "move one of them with `to` or `target_path`." }),
      );
    }
  }
  errors.throwIfAny();
}

export function placeOf({ origin, source }: ChosenFile): Location {
  return origin.rule?.location ?? { path: source };
}
