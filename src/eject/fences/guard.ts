/** The last look at a finished file: a fence that should have hidden lines from the app must not be left in it. */
import { type Blob, type FileEntry, isRegularFile } from "../../git/blob.ts";
import type { BaseProject, ResolvedApp } from "../../project/base-project.ts";
import type { PathFilter } from "../../project/model.ts";
import { ErrorCollector, failure, formatLocation, type Location, type Warn } from "../../support/problem.ts";
import { type ChosenFile, isVerbatim, matchedPaths } from "../choose-files.ts";
import type { Draft } from "../origins/draft.ts";
import { placeOfLine } from "../origins/line-origins.ts";
import type { Pipeline } from "../steps/pipeline.ts";
import { sameInputs } from "../steps/step.ts";
import { erasedFences } from "./erased-fences.ts";
import { knownNames } from "./known-names.ts";
import { type Leftover, leftoversIn, leftoversInBytes } from "./leftovers.ts";
import { hidesFrom, spellingHint, spellMarker } from "./markers.ts";
import { sightingsIn } from "./sightings.ts";

const WAY_OUT = "If it is only text, list the file under fence_guard_except.";

/** Why a fence in a file was not applied, and the cure. */
export interface Cause {
  readonly because: string;
  readonly hint: string;
  /** Uniform copies a `uniform:remove` with the file, and projects may count on that. */
  readonly isCopy?: boolean;
}

export class FenceGuard {
  private readonly exempt: readonly PathFilter[];

  constructor(
    private readonly project: BaseProject,
    private readonly app: ResolvedApp,
    private readonly warn: Warn,
  ) {
    this.exempt = project.blueprint.fenceGuardExcept(app);
  }

  private readonly sharedInputs = sameInputs(() => [
    this.app.libDeps,
    this.app.packageDeps,
    this.project.blueprint.strict,
    knownNames(this.project),
  ]);

  /** All that its verdict depends on besides the file's content. */
  inputs(file: ChosenFile): string {
    return this.exempt.length > 0 && this.isExempt(matchedPaths(file)) ? "exempt" : this.sharedInputs();
  }

  /** For a text that went through the steps. */
  checkDraft(draft: Draft, pipeline: Pipeline): void {
    const paths = matchedPaths(draft.file);
    if (this.isExempt(paths)) return;
    const errors = new ErrorCollector();
    for (const leftover of leftoversIn(paths, draft.text)) {
      const location = placeOfLine(draft, leftover.index);
      // Renaming may have changed the name in it.
      const [written = leftover] = location.path === draft.file.source ? sightingsIn([location.excerpt ?? ""]) : [];
      errors.attempt(() => this.judge(written, location, notAppliedCause(written)));
    }
    errors.throwIfAny();
    for (const problem of erasedFences(draft, pipeline, this.project, this.app))
      errors.add(failure(problem.message, { ...problem, hint: `${problem.hint} ${WAY_OUT}` }));
    errors.throwIfAny();
  }

  /** For a file that no step has seen. */
  checkUntouched(file: ChosenFile, entry: FileEntry): void {
    if (!isRegularFile(entry)) return;
    const { rule } = file.origin;
    const cause: Cause =
      rule && isVerbatim(file)
        ? {
            because: `${rule.kind} copies the file unchanged`,
            hint: `eject the file with \`file\` in place of the rule at ${formatLocation(rule.location)}.`,
            isCopy: true,
          }
        : {
            because: "the file holds a NUL, and so counts as binary",
            hint: "save it as UTF-8, and write any NUL in it as an escape such as \\0.",
          };
    this.checkBytes(matchedPaths(file), entry.blob, cause);
  }

  /** For content that did not come through the steps. The first of `paths` is the one to report. */
  checkBytes(paths: readonly string[], blob: Blob, cause: Cause): void {
    const path = paths[0] as string;
    const leftovers = leftoversInBytes(paths, blob);
    if (leftovers.length === 0 || this.isExempt(paths)) return;
    const errors = new ErrorCollector();
    for (const leftover of leftovers)
      errors.attempt(() => this.judge(leftover, { path, line: leftover.index + 1, excerpt: leftover.excerpt }, cause));
    errors.throwIfAny();
  }

  private judge({ marker }: Pick<Leftover, "marker">, location: Location, cause: Cause): void {
    if (marker?.kind === "deps") return;
    const what = !marker ? "this fence" : `the ${marker.kind === "slot" ? "slot" : "fence"} ${spellMarker(marker)}`;
    const message = `${what} is not applied, because ${cause.because}`;
    const hint = `${cause.hint} ${WAY_OUT}`;
    const isExcused = cause.isCopy && marker?.kind === "remove" && !this.project.blueprint.strict;
    const code = cause.isCopy ? "copied-fence" : undefined;
    if (marker && !hidesFrom(this.project, this.app, marker)) this.warn({ code, message, location, hint });
    else if (isExcused) this.warn({ code, message: `${message}, so its block reaches every app`, location, hint });
    else throw failure(`${message}, so its block would reach an app that must not get it`, { location, hint });
  }

  private isExempt(paths: readonly string[]): boolean {
    return paths.some((path) => this.exempt.some((filter) => filter.matches(path)));
  }
}

function notAppliedCause({ marker, isExact }: Pick<Leftover, "marker" | "isExact">): Cause {
  if (!isExact) return { because: "it is misspelt", hint: spellingHint(marker) };
  return {
    because: "it is not alone on its line in a comment that is known for this kind of file",
    hint: 'put it on a line of its own, or name the comment under fences in uniform.yml, as in { files: "**/*.conf", prefix: "#" }.',
  };
}
