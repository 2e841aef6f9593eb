import type { BaseProject } from "../../project/base-project.ts";
import { remember } from "../../support/collections.ts";
import { sameInputs } from "../steps/step.ts";

const fingerprints = new WeakMap<BaseProject, () => string>();

/** A fingerprint of the names that fences may use. All apps share it, since it is as long to make as the project is large. */
export function knownNames(project: BaseProject): string {
  const { libNames, layout, packages } = project;
  return remember(fingerprints, project, () =>
    sameInputs(() => [[...libNames], [...layout.aliases], [...packages.names]]),
  )();
}
