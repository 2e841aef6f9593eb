/** From a chosen file to its content in the app. */

import { type FileEntry, isRegularFile, modeOfPermissions } from "../git/blob.ts";
import type { BaseProject, ResolvedApp } from "../project/base-project.ts";
import type { Warn } from "../support/problem.ts";
import type { Choice, ChosenFile } from "./choose-files.ts";
import { FenceGuard } from "./fences/guard.ts";
import { MAY_HOLD_MARKER } from "./fences/markers.ts";
import { encodeDraft, sourceEntry } from "./source-text.ts";
import { pipelineFor } from "./steps/list.ts";
import type { Pipeline } from "./steps/pipeline.ts";
import type { Fingerprint } from "./steps/step.ts";

export interface EjectedFile extends FileEntry {
  /** From `chmod`. git keeps only the executable bit of it. */
  readonly permissions?: number;
  /** The names of the steps that changed it, in order. */
  readonly steps?: readonly string[];
}

/** The steps and the guard, for one app. */
export class Transformer {
  readonly pipeline: Pipeline;
  private readonly guard: FenceGuard;

  constructor(
    private readonly project: BaseProject,
    app: ResolvedApp,
    choice: Choice,
    warn: Warn,
  ) {
    this.pipeline = pipelineFor(project, app, choice, warn);
    this.guard = new FenceGuard(project, app, warn);
  }

  /** All that `transform` depends on besides the file's paths and its source. */
  recipe(file: ChosenFile): Fingerprint {
    const steps = this.pipeline.recipe(file);
    return steps === undefined ? undefined : `${steps}${this.guard.inputs(file)}${file.origin.rule?.chmod}`;
  }

  transform(file: ChosenFile): EjectedFile {
    const entry = sourceEntry(this.project.snapshot, file);
    const result = this.transformContent(file, entry);
    const permissions = isRegularFile(result) ? file.origin.rule?.chmod : undefined;
    return permissions === undefined ? result : { ...result, mode: modeOfPermissions(permissions), permissions };
  }

  private transformContent(file: ChosenFile, entry: FileEntry): EjectedFile {
    if (this.pipeline.passesOver(file, entry)) return entry;
    const draft = this.pipeline.draft(file);
    if (!draft) {
      this.guard.checkUntouched(file, entry);
      return entry;
    }
    if (this.pipeline.mayHold(draft, MAY_HOLD_MARKER)) this.guard.checkDraft(draft, this.pipeline);
    const steps = draft.history.flatMap(({ editor }) => editor?.name ?? []);
    return steps.length === 0 ? entry : { mode: entry.mode, blob: encodeDraft(draft), steps };
  }
}
