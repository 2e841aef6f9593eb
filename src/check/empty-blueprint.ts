import type { BaseProject } from "../project/base-project.ts";
import { findYaml } from "../project/layout.ts";
import { splitLines } from "../support/lines.ts";
import type { Warn } from "../support/problem.ts";

const SAYS_NOTHING = /^(?:#.*|---|\.\.\.|\{\}|)$/;

/** Beside a Blueprint in the project's own language, an empty `uniform.yml` does no harm. */
export function warnOfEmptyBlueprint({ snapshot, blueprint, layout }: BaseProject, warn: Warn): void {
  const path = findYaml(snapshot, "");
  if (path === undefined || !splitLines(snapshot.readText(path)).every((line) => SAYS_NOTHING.test(line.trim())))
    return;
  if (!blueprint.sources().every((source) => layout.isConfiguration(source))) return;
  warn({
    message: "the Blueprint is empty, so an app gets only the standard files, its own folders and those of its libs",
    location: { path },
    hint: "list the shared files under `base_files`. Or delete this file and run `uniform-eject init`, which writes a start.",
  });
}
