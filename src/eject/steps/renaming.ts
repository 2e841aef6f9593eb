import type { BaseProject, ResolvedApp } from "../../project/base-project.ts";
import { escapeRegExp } from "../../support/text.ts";
import { renamedSpellings, renamerOf } from "../rename.ts";
import { type Step, sameInputs } from "./step.ts";

export const RENAMING = "renaming";

export function renamingStep(project: BaseProject, app: ResolvedApp): Step {
  const renamer = renamerOf(project, app);
  const spellings = renamedSpellings(project);
  const inputs = sameInputs(() => renamer.inputs);
  return {
    name: RENAMING,
    trigger: spellings.length > 0 ? new RegExp(spellings.map(escapeRegExp).join("|")) : undefined,
    mayApply: () => spellings.length > 0,
    // A file's name tells what kind of text it is, such as a lock.
    inputs: ({ source, nominalPath }) => (source === nominalPath ? inputs() : inputs() + nominalPath),
    apply: ({ nominalPath }, { text }) => renamer.edits(text, nominalPath),
  };
}
