import type { Node } from "web-tree-sitter";
import type { ElixirParser } from "../parser.ts";
import type { TemplateKind } from "../templates/template-code.ts";
import type { Outline } from "./outline.ts";
import { inDefinition, type Place } from "./place.ts";
import { fileScope } from "./scope.ts";
import { Walker } from "./walker.ts";

export function readOutline(root: Node, parse: ElixirParser): Outline | undefined {
  return outlineOf(parse, (walker, place) => walker.visit(root, place));
}

/** A template is the body of a function, in a module that it does not name. */
export function readTemplateOutline(text: string, kind: TemplateKind, parse: ElixirParser): Outline | undefined {
  return outlineOf(parse, (walker, place) => walker.visitTemplate(text, kind, 1, inDefinition(place, "function")));
}

/** Nothing for generated code that nests deeper than the stack allows, or passes one of our limits. */
function outlineOf(parse: ElixirParser, walk: (walker: Walker, place: Place) => void): Outline | undefined {
  const walker = new Walker(parse);
  try {
    walk(walker, { scope: fileScope(), within: "body", isExpanded: true, isReached: true });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
  return walker.notes.finish();
}
