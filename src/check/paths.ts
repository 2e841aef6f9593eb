/** Where an app's files land. */
import { placeOf } from "../eject/check-paths.ts";
import { type Choice, type ChosenFile, isVerbatim } from "../eject/choose-files.ts";
import { preservedBy } from "../project/preserve.ts";
import type { Warn } from "../support/problem.ts";
import type { EjectedApp } from "./ejected-app.ts";
import type { Report } from "./findings.ts";

export function checkCollisions(choice: Choice, report: Report): void {
  for (const [path, winner] of choice) {
    for (let file = winner; file.replaces; file = file.replaces) {
      const lost = file.replaces;
      if (isMeantToReplace(file, lost, path)) continue;
      report.add("error", {
        message: `${lost.source} and ${file.source} land on the same path, so the first is lost`,
        location: placeOf(lost.origin.rule && !file.origin.rule ? lost : file),
        hint: `both become ${path}. Move one or leave it out. To replace a file on purpose, give a \`files\` entry with \`to\`.`,
      });
    }
  }
}

function isMeantToReplace(file: ChosenFile, lost: ChosenFile, path: string): boolean {
  const { rule } = file.origin;
  if (file.source === lost.source) return true;
  if (rule && rule === lost.origin.rule) return false;
  if (rule?.to !== undefined) return true;
  const namesThePath = file.nominalPath === lost.nominalPath || file.nominalPath === path;
  if (rule?.kind === "template" || isVerbatim(file)) return namesThePath;
  // A template may be the default for apps that have no such file of their own.
  return file.nominalPath === lost.nominalPath && lost.origin.rule?.to === undefined;
}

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
