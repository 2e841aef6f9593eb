import type { BaseProject, ResolvedApp } from "../../project/base-project.ts";
import type { Modifier, ModifierTools } from "../../project/model.ts";
import { LIMITS, MEGABYTE } from "../../support/limits.ts";
import { failure, forApp, formatLocation, UserError } from "../../support/problem.ts";
import { count } from "../../support/text.ts";
import { type ChosenFile, matchesFile } from "../choose-files.ts";
import { type Change, type Draft, lengthAfter, type Writer } from "../origins/draft.ts";
import type { FenceStep } from "./fences.ts";
import type { Fingerprint, Step } from "./step.ts";

/** One step for each `modify` rule. */
export function modifySteps({ blueprint }: BaseProject, app: ResolvedApp, fences: FenceStep): Step[] {
  return [blueprint, ...app.libRules, ...app.layers]
    .flatMap((rules) => rules.modifiers?.(app) ?? [])
    .map((modifier) => new ModifyStep(modifier, app, fences));
}

class ModifyStep implements Step {
  readonly name: string;
  readonly writer: Writer;
  readonly roots: Step["roots"];
  /** The files that lack what the rule looks for. */
  private readonly searched = new Set<string>();
  private hasFound = false;
  private fault: UserError | undefined;

  constructor(
    private readonly modifier: Modifier,
    private readonly app: ResolvedApp,
    private readonly fences: FenceStep,
  ) {
    this.name = `modify (${formatLocation(modifier.location)})`;
    this.writer = { kind: "rule", location: modifier.location };
    this.roots = modifier.files.roots;
  }

  mayApply(file: ChosenFile): boolean {
    return matchesFile(this.modifier.files, file);
  }

  inputs(): Fingerprint {
    return undefined;
  }

  apply(file: ChosenFile, draft: Draft): Change {
    const change = this.run(file, draft);
    if (change === undefined) {
      this.searched.add(file.source);
      return [];
    }
    this.hasFound = true;
    if (lengthAfter(draft.text, change) <= Math.max(LIMITS.textBytes, draft.text.length)) return change;
    throw failure(`this rule makes ${file.source} larger than the limit of ${LIMITS.textBytes / MEGABYTE} MB`, {
      location: this.modifier.location,
    });
  }

  /** A rule that finds nothing has usually lost its anchor. */
  unfinished(): (() => void) | undefined {
    return this.hasFound || this.modifier.requires === undefined || this.searched.size === 0
      ? undefined
      : () => this.fail();
  }

  private fail(): never {
    const { requires, files, location } = this.modifier;
    const [first, second] = this.searched;
    const where =
      second === undefined
        ? `${first} does not hold`
        : `none of the ${count(this.searched.size, "file")} in ${files.label} holds`;
    throw new UserError("failure", {
      ...forApp(`${where} ${requires}`, this.app.id, ","),
      location,
      hint: "update the rule to the text as the Base Project has it, or mark the rule `optional: true`.",
    });
  }

  private run(file: ChosenFile, draft: Draft): Change | undefined {
    // A rule that is at fault is not tried on more files, since each try may take all of its time limit.
    if (this.fault) throw this.fault;
    let cut: Draft | undefined;
    const applyFences: ModifierTools["applyFences"] = (text, syntax) => {
      const given = draft.after(this, { text });
      cut = given.after(this, this.fences.editsIn(given, syntax));
      return cut.text;
    };
    try {
      const change = this.modifier.apply(draft.text, { path: file.source, applyFences });
      if (typeof change !== "string") return change;
      // A rule that only applies fences has exact edits, where a diff could take a line for its twin in a cut block.
      return cut?.previous === draft && cut.text === change ? cut.edits : { text: change };
    } catch (error) {
      if (error instanceof UserError && error.kind === "config") this.fault = error;
      throw error;
    }
  }
}
