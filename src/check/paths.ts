/** Where an app's files land. */
import { placeOf } from "../eject/check-paths.ts";
import type { EjectedApp } from "../eject/eject-app.ts";
import { preservedBy } from "../project/preserve.ts";
import type { Warn } from "../support/problem.ts";

export function warnOfPreservedPaths({ project, app, choice }: EjectedApp, warn: Warn): void {
  const isPreserved = preservedBy(project.blueprint.preserve(app));
  for (const [path, file] of choice) {
    if (!isPreserved(path)) continue;
    warn({
      message: `${file.source} is ejected to a preserved path`,
      location: placeOf(file),
      hint: "it overwrites the target's own file, and is never removed again. Leave it out, or narrow `preserve`.",
    });
  }
}
