import type { BaseProject, ResolvedApp } from "../../project/base-project.ts";
import { escapeRegExp } from "../../support/text.ts";
import { renamingEdits } from "../rename.ts";
import { type Step, sameInputs } from "./step.ts";

export function renamingStep(project: BaseProject, app: ResolvedApp): Step {
  const editsIn = renamingEdits(project.name, app.name);
  return {
    name: "renaming",
    trigger: new RegExp(Object.values(project.name).map(escapeRegExp).join("|")),
    mayApply: () => true,
    inputs: sameInputs(() => [project.name, app.name]),
    apply: (_file, { text }) => editsIn(text),
  };
}
