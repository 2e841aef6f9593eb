import type { BaseProject, ResolvedApp } from "../../project/base-project.ts";
import type { CommentSyntax, FenceRule, PathFilter } from "../../project/model.ts";
import { unknownDep } from "../../project/references.ts";
import { applyEdits } from "../../support/edits.ts";
import { LIMITS, matchBeyond, tooMany } from "../../support/limits.ts";
import { configError, ErrorCollector, failure, type Location, type Warn } from "../../support/problem.ts";
import { didYouMean } from "../../support/suggest.ts";
import { type ChosenFile, matchedPaths, matchesFile } from "../choose-files.ts";
import { readAppended } from "../fences/appended-text.ts";
import { type FenceOptions, fenceEdits } from "../fences/apply-fences.ts";
import { looseCommas, mendedJson } from "../fences/commas.ts";
import { commentsIn } from "../fences/comments.ts";
import { declaredSlots } from "../fences/declared-slots.ts";
import { knownNames } from "../fences/known-names.ts";
import { shownLines } from "../fences/markdown.ts";
import { hidesFrom, MAY_HOLD_MARKER, type Marker, type Reading, readMarker } from "../fences/markers.ts";
import { type Fill, slotsOf } from "../fences/slots.ts";
import type { Draft, StepEdit } from "../origins/draft.ts";
import { placeOfLine } from "../origins/line-origins.ts";
import { type Step, sameInputs } from "./step.ts";

/** Fences and slots as they come out for one app. */
export class FenceStep implements Step {
  readonly name = "fences and slots";
  readonly trigger = MAY_HOLD_MARKER;
  private readonly rules: readonly FenceRule[];
  private readonly slots: ReadonlyMap<string, readonly Fill[]>;
  private readonly slotsMet = new Set<string>();
  private readonly exempt: readonly PathFilter[];

  constructor(
    private readonly project: BaseProject,
    private readonly app: ResolvedApp,
    private readonly warn: Warn,
  ) {
    this.rules = project.blueprint.fences(app);
    this.slots = slotsOf(app);
    this.exempt = project.blueprint.fenceGuardExcept(app);
  }

  private readonly sharedInputs = sameInputs(() => [
    [knownNames(this.project), this.app.libDeps, this.app.packageDeps],
    this.rules.map(({ files, syntax }) => [files.label, syntax]),
    [...this.slots].map(([slot, fills]) => [slot, fills.map(({ text }) => text)]),
  ]);

  inputs(file: ChosenFile): string {
    return `${this.sharedInputs()}${this.isExempt(file)}`;
  }

  mayApply(): boolean {
    return true;
  }

  apply(file: ChosenFile, draft: Draft): StepEdit[] {
    if (!MAY_HOLD_MARKER.test(draft.text)) return [];
    if (matchBeyond(LIMITS.lines, /\r\n?|\n/g, draft.text) !== undefined)
      throw tooMany(
        "lines",
        LIMITS.lines,
        { path: file.source },
        "it seems to have fences. Split it, or copy it with cp.",
      );
    const paths = matchedPaths(file);
    const configured = this.rules.filter(({ files }) => matchesFile(files, file)).map(({ syntax }) => syntax);
    const all = [...paths.flatMap((path) => commentsIn(path, draft.text)), ...configured];
    // A comment that the user has set up counts in code blocks too, since that may be just what it is for.
    const shown = shownLines(paths, draft.text);
    const read: FenceOptions["read"] = (line, index) =>
      readAppended(draft, line, all) ?? readMarker(line, shown.has(index) ? configured : all);
    return this.edits(draft, all, read);
  }

  /** For a modifier that names the comment itself. As in Uniform, any text may follow a closing fence. */
  editsIn(draft: Draft, syntax: CommentSyntax): StepEdit[] {
    return this.edits(draft, [syntax], (line) => {
      const reading = readAppended(draft, line, [syntax]) ?? readMarker(line, [syntax]);
      const isTail = reading?.fault === "not-alone" && reading.marker?.closes && reading.rest !== "";
      return isTail ? { ...reading, fault: undefined } : reading;
    });
  }

  unfinished(): (() => void) | undefined {
    return [...this.slots.keys()].every((name) => this.slotsMet.has(name)) ? undefined : () => this.checkSlotsExist();
  }

  private checkSlotsExist(): void {
    const errors = new ErrorCollector();
    for (const [name, fills] of this.slots) {
      if (this.slotsMet.has(name) || declaredSlots(this.project).has(name)) continue;
      const advice = `A file declares it with a comment line uniform:slot:${name}.`;
      const hint = didYouMean(name, declaredSlots(this.project), advice);
      for (const { slot } of fills)
        errors.add(configError(`no file declares the slot "${name}"`, { location: slot.location, hint }));
    }
    errors.throwIfAny();
  }

  private edits(draft: Draft, syntaxes: readonly CommentSyntax[], read: FenceOptions["read"]): StepEdit[] {
    const isExempt = this.isExempt(draft.file);
    const unlessText = (reading: Reading | undefined): Reading | undefined =>
      isExempt && reading?.fault ? undefined : reading;
    const shared = {
      keepsBlock: this.keepsBlock,
      allowsBlank: matchedPaths(draft.file).flatMap((path) => this.project.layout.blankLineRule?.(path) ?? [])[0],
    };
    // A slot's text may hold fences, and a slot in it stays empty.
    const cutFill = ({ slot, text }: Fill): string => {
      const edits = fenceEdits(`${text}\n`, {
        ...shared,
        read: (line) => unlessText(readMarker(line, syntaxes)),
        slotTexts: (name) => {
          this.slotsMet.add(name);
          return [];
        },
        locate: () => slot.location,
      });
      return applyEdits(`${text}\n`, edits).replace(/\n$/, "");
    };
    const edits = fenceEdits(draft.text, {
      ...shared,
      read: (line, index) => unlessText(read(line, index)),
      slotTexts: (name) =>
        this.fillsOf(name).map((fill) => ({
          text: cutFill(fill),
          writer: { kind: "slot", location: fill.slot.location },
        })),
      locate: (index) => placeOfLine(draft, index),
    });
    return this.mindCommas(draft, edits);
  }

  /** JSON is mended. Elsewhere only a parser can tell whether the comma does harm, so it is remarked on. */
  private mindCommas({ text, file }: Draft, edits: StepEdit[]): StepEdit[] {
    const commas = looseCommas(text, edits);
    if (commas.length === 0) return edits;
    const isJson = file.nominalPath.endsWith(".json");
    const mended = isJson && mendedJson(text, edits, commas);
    if (mended) return mended;
    if (isJson || commas.some(({ next }) => next !== "]" && next !== "}"))
      this.warn({ code: "loose-comma", message: "a cut leaves a comma behind", location: { path: file.source } });
    return edits;
  }

  private isExempt(file: ChosenFile): boolean {
    return this.exempt.some((filter) => matchesFile(filter, file));
  }

  private fillsOf(slot: string): readonly Fill[] {
    this.slotsMet.add(slot);
    return this.slots.get(slot) ?? [];
  }

  private readonly keepsBlock = (marker: Marker, location: () => Location): boolean => {
    const { project, app } = this;
    const { kind } = marker;
    const name = (kind !== "mix" && project.layout.aliases.get(marker.name)) || marker.name;
    const unknown = kind === "lib" || kind === "mix" ? unknownDep(project, kind, name) : undefined;
    if (unknown) throw failure(unknown.message, { hint: unknown.hint, location: location() });
    if (kind === "app" && !project.manifests.has(name)) {
      const hint = didYouMean(name, project.appNames, "No app gets this block.");
      this.warn({
        code: "unknown-app",
        message: `the fence names an unknown app, "${name}"`,
        location: location(),
        hint,
      });
    }
    return !hidesFrom(project, app, marker);
  };
}
