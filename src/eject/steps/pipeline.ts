/** Runs a list of steps on a file. It applies their edits, so it knows where each line came from. */
import { type Blob, type FileEntry, isRegularFile } from "../../git/blob.ts";
import type { Snapshot } from "../../git/snapshot.ts";
import { rootsAbove } from "../../project/globs.ts";
import { remember, unique } from "../../support/collections.ts";
import { ErrorCollector } from "../../support/problem.ts";
import { type Choice, type ChosenFile, isTemplate, isVerbatim, matchedPaths } from "../choose-files.ts";
import { Draft } from "../origins/draft.ts";
import { decodeSource, sourceEntry } from "../source-text.ts";
import type { Fingerprint, Step } from "./step.ts";

/** For each set of triggers: those that a blob's text sets off. All apps and snapshots share the answer. */
const triggered = new Map<string, WeakMap<Blob, readonly string[] | undefined>>();

export class Pipeline {
  private readonly triggers: readonly RegExp[];
  private readonly triggered: WeakMap<Blob, readonly string[] | undefined>;
  /** The positions of the steps, by their roots. */
  private readonly positions = new Map<string, number[]>();

  constructor(
    private readonly snapshot: Snapshot,
    private readonly steps: readonly Step[],
  ) {
    this.triggers = steps.flatMap(({ trigger }) => trigger ?? []);
    this.triggered = remember(triggered, this.triggers.join(" "), () => new WeakMap());
    for (const [position, { roots = [""] }] of steps.entries())
      for (const root of roots) remember(this.positions, root, () => []).push(position);
  }

  /** In order, and with all that may apply among them. Asking every step would cost rules times files. */
  private stepsNear(file: ChosenFile): readonly Step[] {
    if (this.positions.size === 1 && this.positions.has("")) return this.steps;
    const roots = matchedPaths(file).flatMap(rootsAbove);
    const positions = unique(roots.flatMap((root) => this.positions.get(root) ?? []));
    return positions.sort((a, b) => a - b).map((position) => this.steps[position] as Step);
  }

  private stepsFor(file: ChosenFile): readonly Step[] {
    return isVerbatim(file) ? [] : this.stepsNear(file).filter((step) => step.mayApply(file));
  }

  /** All that the result depends on besides the file's source. */
  recipe(file: ChosenFile): Fingerprint {
    if (isVerbatim(file)) return "copy";
    let recipe = "";
    for (const step of this.stepsNear(file)) {
      const inputs = step.mayApply(file) ? step.inputs(file) : "";
      if (inputs === undefined) return undefined;
      recipe += inputs;
    }
    return recipe;
  }

  /** Whether the file is a text that no step has a reason to look at. */
  passesOver(file: ChosenFile, entry: FileEntry): boolean {
    if (!isRegularFile(entry) || isVerbatim(file)) return false;
    return (
      !this.stepsNear(file).some((step) => !step.trigger && step.mayApply(file)) && this.triggersIn(file)?.length === 0
    );
  }

  /** False only if the text is known to hold no match of a step's trigger, with no need to search it again. */
  mayHold({ file, previous, history }: Draft, trigger: RegExp): boolean {
    const hasNewText = previous !== undefined && history.some(({ editor }) => editor && !(editor as Step).trigger);
    return hasNewText || (this.triggersIn(file)?.includes(trigger.source) ?? true);
  }

  /** Nothing for a file that is not text. */
  private triggersIn(file: ChosenFile): readonly string[] | undefined {
    const { blob } = sourceEntry(this.snapshot, file);
    return remember(this.triggered, blob, () => {
      const text = decodeSource(file, blob)?.text;
      return text === undefined ? text : this.triggers.flatMap((trigger) => (trigger.test(text) ? trigger.source : []));
    });
  }

  /** The file after all steps. Nothing for one that is copied unchanged, or that is not text. */
  draft(file: ChosenFile): Draft | undefined {
    if (isVerbatim(file)) return undefined;
    // A template must be Unicode, and reading it as one says what is wrong if it is not.
    if (isTemplate(file)) this.snapshot.readText(file.source);
    const entry = sourceEntry(this.snapshot, file);
    const decoded = isRegularFile(entry) ? decodeSource(file, entry.blob) : undefined;
    if (!decoded) return undefined;
    const source = Draft.of(file, decoded);
    const isIdle = (step: Step, current: Draft): boolean =>
      current === source && step.trigger !== undefined && !this.mayHold(source, step.trigger);
    return this.stepsFor(file).reduce(
      (current, step) => (isIdle(step, current) ? current : current.after(step, step.apply(file, current))),
      source,
    );
  }

  /** Runs the steps that come after the one that made `draft`. */
  continueFrom(file: ChosenFile, draft: Draft): Draft {
    const steps = this.stepsFor(file);
    return steps
      .slice(steps.indexOf(draft.editor as Step) + 1)
      .reduce((current, step) => current.after(step, step.apply(file, current)), draft);
  }

  /** Call after the files. A step that has missed one of its files cannot judge the whole. */
  finish(choice: Choice, done: ReadonlyMap<string, unknown>): void {
    const judges = this.steps.flatMap((step) => {
      const judge = step.unfinished?.();
      return judge ? { step, judge } : [];
    });
    if (judges.length === 0) return;
    const haveMissed = new Set([...choice].flatMap(([path, file]) => (done.has(path) ? [] : this.stepsFor(file))));
    const errors = new ErrorCollector();
    for (const { step, judge } of judges) if (!haveMissed.has(step)) errors.attempt(judge);
    errors.throwIfAny();
  }
}
