/** Finds the template line behind each line of its output, by rendering it once more with its lines numbered. */
import { Lines, splitLines } from "../../support/lines.ts";
import { ErrorCollector } from "../../support/problem.ts";
import type { StepEdit } from "./draft.ts";
import { editsBetween } from "./edits-between.ts";

/** Between two characters that Unicode leaves for a program's inner use. */
const NUMBER = /\uFDD0(\d+)\uFDD1/g;
/** The tags that print, less Liquid's that trim the space before them. */
const PRINTS = /^(?:\{\{(?!-)|<%=)/;

export function templateEdits(
  template: string,
  output: string,
  tag: RegExp,
  render: (text: string) => string,
): StepEdit[] {
  const lines = new Lines(template);
  const numbered = new ErrorCollector().attempt(() => render(withNumbers(template, lines, tag)));
  // The numbers can change the result, where a template captures its own text and works on it.
  if (numbered?.replace(NUMBER, "") !== output) return editsBetween(template, output);
  let index = -1;
  const written = splitLines(numbered).map((line): StepEdit => {
    const number = [...line.matchAll(NUMBER)].at(-1)?.[1];
    const isNextBlank = line.trim() === "" && lines.all[index + 1]?.trim() === "";
    index = number === undefined ? Math.max(0, index + Number(isNextBlank)) : Number(number);
    return { start: 0, end: 0, text: line.replace(NUMBER, ""), from: lines.startOf(index) };
  });
  return [...written, { start: 0, end: template.length, text: "" }];
}

/** A number goes before a line's first word, so that the trimming of white space works as it did. */
function withNumbers(template: string, lines: Lines, tag: RegExp): string {
  const parts = new RegExp(`(${tag.source})|\\S(?:(?!${tag.source}).)*`, "g");
  return template.replace(parts, (part: string, isTag: string | undefined, offset: number) =>
    isTag && !PRINTS.test(part) ? part : `\uFDD0${lines.indexAt(offset)}\uFDD1${part}`,
  );
}
