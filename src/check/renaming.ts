/** What renaming and moving break without a word. */
import { posix } from "node:path";
import type { EjectedApp } from "../eject/eject-app.ts";
import { textRenamer } from "../eject/rename.ts";
import { MODE } from "../git/blob.ts";
import type { Warn } from "../support/problem.ts";

export function warnOfRenamedPackages({ project, app }: EjectedApp, warn: Warn): void {
  const rename = textRenamer(project.name, app.name);
  for (const { name, reference } of app.deps.mix.values()) {
    if (rename(name) === name) continue;
    const hint =
      "renaming changes every text that holds the base name. Give the Base Project a name that no package contains.";
    warn({ message: `the Mix dep "${name}" is renamed along with the project`, location: reference.location, hint });
  }
}

export function warnOfBrokenLinks({ project: { snapshot }, files, choice }: EjectedApp, warn: Warn): void {
  for (const [path, { mode, blob }] of files) {
    const source = mode === MODE.link ? choice.get(path)?.source : undefined;
    if (source === undefined) continue;
    const [inBase = "", inApp = ""] = [source, path].map((link) =>
      posix.join(posix.dirname(link), blob.read().toString(), "."),
    );
    const worksInBase = snapshot.has(inBase) || snapshot.under(inBase).length > 0;
    if (!worksInBase || files.has(inApp) || [...files.keys()].some((other) => other.startsWith(`${inApp}/`))) continue;
    const hint = "a link keeps its text. Eject what it leads to at that path, or replace the link with a file.";
    warn({
      message: `this link leads to ${inBase}, which the app does not have at that path`,
      location: { path: source },
      hint,
    });
  }
}
