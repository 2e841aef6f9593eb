import { isAbsolute, posix, relative, sep } from "node:path";
import type { BaseProject } from "../project/base-project.ts";
import { usageError } from "../support/problem.ts";

/** The path that a user asks about, from the root of the Base Project or of the app. */
export function askedPath({ snapshot, blueprint }: BaseProject, given: string): string {
  if (blueprint.ejectWith) {
    throw usageError("eject_with chooses the files, so no rule can explain a path", {
      location: blueprint.ejectWith.location,
      hint: "eject the app to see what it gets.",
    });
  }
  const local = isAbsolute(given) ? relative(snapshot.folder, given) : given;
  const path = posix.normalize(local.replaceAll(sep, "/")).replace(/\/$/, "");
  if (path !== ".." && !path.startsWith("../")) return path;
  throw usageError(`${given} is outside the Base Project`, {
    hint: "give a path from the root of the Base Project or of the app.",
  });
}
