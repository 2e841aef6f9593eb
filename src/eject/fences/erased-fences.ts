/** A rule or a template can take a fence's own lines out before they are read, and leave its block. */

import type { BaseProject, ResolvedApp } from "../../project/base-project.ts";
import type { Blueprint } from "../../project/model.ts";
import { splitLines } from "../../support/lines.ts";
import { ErrorCollector, type Problem } from "../../support/problem.ts";
import { firstIndex } from "../../support/search.ts";
import { matchedPaths } from "../choose-files.ts";
import type { Draft } from "../origins/draft.ts";
import { placeOfLine } from "../origins/line-origins.ts";
import type { Pipeline } from "../steps/pipeline.ts";
import { engineOf } from "../steps/template.ts";
import { type Leftover, leftoversIn } from "./leftovers.ts";
import { hidesFrom, spellMarker } from "./markers.ts";

export function erasedFences(draft: Draft, pipeline: Pipeline, project: BaseProject, app: ResolvedApp): Problem[] {
  const hidingIn = ({ text }: Draft): Leftover[] =>
    leftoversIn(matchedPaths(draft.file), text).filter(({ marker }) => !marker || hidesFrom(project, app, marker));
  return [...erasedByTemplate(draft, project.blueprint, hidingIn), ...erasedByRules(draft, pipeline, hidingIn)];
}

function erasedByTemplate(draft: Draft, blueprint: Blueprint, hidingIn: (draft: Draft) => Leftover[]): Problem[] {
  const template = draft.authored.previous;
  if (!template) return [];
  const inComment = new RegExp(`(?:${engineOf(blueprint, draft.file.source).comment.source})\\s*/?uniform`, "i");
  return hidingIn(template)
    .filter(({ excerpt }) => inComment.test(excerpt))
    .map((fence) => ({
      message: `${nameOf(fence)} is in a comment of the template, which goes before fences are read`,
      location: placeOfLine(template, fence.index),
      hint: "write it as a comment of the file that the template gives, or use a condition of the template.",
    }));
}

/** The proof is a second run with the hidden lines emptied: if the result then shrinks, they were in it. */
function erasedByRules(draft: Draft, pipeline: Pipeline, hidingIn: (draft: Draft) => Leftover[]): Problem[] {
  const { authored } = draft;
  const byRules = draft.history.filter(({ editor }) => editor?.writer);
  const fences = byRules.length > 0 ? hidingIn(authored) : [];
  const changer = fences.length > 0 ? byRules.find((later) => shapeOf(hidingIn(later)) !== shapeOf(fences)) : undefined;
  if (!changer) return [];
  const leaks = (emptied: readonly Leftover[]): boolean => {
    const control = new ErrorCollector().attempt(() =>
      pipeline.continueFrom(draft.file, authored.withText(withEmptied(authored.text, emptied))),
    );
    return !control || weightOf(control.text) < weightOf(draft.text);
  };
  if (!leaks(fences)) return [];
  const first = firstIndex([...fences.keys()], (index) => leaks(fences.slice(0, index + 1)));
  const fence = fences[first] as Leftover;
  return [
    {
      message: `${changer.editor?.name} erases ${nameOf(fence)} and leaves its block, which would reach an app that must not get it`,
      location: placeOfLine(authored, fence.index),
      hint: "narrow that rule, so that it leaves the fence's two lines alone.",
    },
  ];
}

function shapeOf(fences: readonly Leftover[]): string {
  return fences.map((fence) => `${nameOf(fence)} ${fence.closedAt !== undefined}`).join();
}

function withEmptied(text: string, fences: readonly Leftover[]): string {
  const lines = splitLines(text);
  let at = 0;
  for (const { index, closedAt = lines.length } of fences) {
    for (at = Math.max(at, index + 1); at < closedAt; at++) lines[at] = (lines[at] as string).replace(/[^\r\n]+/, "");
  }
  return lines.join("");
}

function weightOf(text: string): number {
  return text.replace(/\s+/g, "").length;
}

function nameOf({ marker }: Leftover): string {
  return marker ? `the fence ${spellMarker(marker)}` : "this fence";
}
