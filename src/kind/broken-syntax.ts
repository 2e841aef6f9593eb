/** Code that parses in the Base Project, and no longer does in the app. */
import { type ChosenFile, isTemplate } from "../eject/choose-files.ts";
import type { EjectedApp } from "../eject/eject-app.ts";
import type { Draft } from "../eject/origins/draft.ts";
import { placeOfEdit } from "../eject/origins/line-origins.ts";
import type { EjectedFile } from "../eject/transform.ts";
import type { Blob } from "../git/blob.ts";
import { applyEdits } from "../support/edits.ts";
import type { Problem } from "../support/problem.ts";
import { SourceMap, WRITERS } from "./source-map.ts";

export interface Grammar {
  /** The language, for messages. */
  readonly name: string;
  /** What closes an expression in it, in the plural. */
  readonly ends: string;
  faultIn(blob: Blob): { readonly line: number; readonly cause: string } | undefined;
  parses(text: string): boolean;
}

/** Each costs one more parse of the file. */
const MOST_EDITS_TRIED = 40;

export function brokenSyntax(ejected: EjectedApp, path: string, grammar: Grammar): Problem | undefined {
  const { blob, steps = [] } = ejected.files.get(path) as EjectedFile;
  const file = ejected.choice.get(path) as ChosenFile;
  if (steps.every((step) => step === "renaming")) return undefined;
  const fault = grammar.faultIn(blob);
  const original = ejected.project.snapshot.resolve(file.source);
  if (!fault || !original || (!isTemplate(file) && grammar.faultIn(original.blob))) return undefined;

  const code = "broken-syntax";
  const message = `${file.source} is not valid ${grammar.name} once ejected: ${fault.cause}`;
  const { location } = new SourceMap(ejected, path).trace(fault.line);
  const breaker = ejected.draftOf(path)?.history.findLast(({ previous }) => previous && grammar.parses(previous.text));
  if (!breaker || breaker.editor?.isAuthor)
    return { code, message, location, hint: "mend the template, so that it gives whole expressions." };
  const hint = `look at what changed the file: ${steps.join(", ")}.`;
  return { code, message, location, hint, ...blame(breaker, grammar) };
}

/** Looks for the one edit of a step without which the text would parse. */
function blame(draft: Draft, grammar: Grammar): Partial<Problem> {
  const before = draft.previous?.text ?? "";
  const rule = draft.editor?.writer;
  // A slot's lines stand or fall together.
  const suspects = [...new Set(draft.edits.flatMap((edit) => edit.writer ?? (edit.fence ? edit : [])))];
  const isWithout = (suspect: unknown): boolean =>
    grammar.parses(
      applyEdits(
        before,
        draft.edits.filter((edit) => edit !== suspect && edit.writer !== suspect),
      ),
    );
  const culprit = suspects.slice(0, MOST_EDITS_TRIED).find(isWithout) ?? rule;
  if (!culprit) return {};
  if ("kind" in culprit) {
    const hint = `${WRITERS[culprit.kind]} breaks it. Mind its commas and ${grammar.ends}.`;
    return { location: culprit.location, hint };
  }
  return {
    location: { ...placeOfEdit(draft, culprit), column: undefined },
    hint: `cutting the block of ${culprit.fence} breaks it. Put whole expressions inside the fence, with their commas and ${grammar.ends}.`,
  };
}
