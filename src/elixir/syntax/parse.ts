import { configError } from "../../support/problem.ts";
import { loneReturnHint } from "../../support/text.ts";
import type { ElixirParser } from "../parser.ts";
import { type Ast, locationOf, type SourceFile, type Span } from "./ast.ts";
import { Converter } from "./convert.ts";
import { Draft } from "./draft.ts";
import { findRepairs, hideFinalBackslashes } from "./misparses.ts";
import { BadSyntax, type Branch, copyTree } from "./tree.ts";

/** One misparse can hide the next. */
const MOST_REPAIRS = 8;

/** Throws a `UserError` for a syntax error. A `draft` is parsed in place of the file's own text. */
export function parseElixir(parse: ElixirParser, file: SourceFile, draft?: Draft): Ast {
  const drafts = draft ? [draft] : [];
  const originOf = (offset: number): number => drafts.reduceRight((at, step) => step.originOf(at), offset);
  const spanOf = ({ start, end }: Pick<Branch, "start" | "end">): Span => ({
    file,
    start: originOf(start),
    end: originOf(end),
  });
  try {
    for (let round = 0; ; round++) {
      const code = drafts.at(-1)?.code ?? file.text;
      const tree = parse(hideFinalBackslashes(code), copyTree, file.path);
      const repairs = findRepairs(tree, code);
      if (!repairs[0]) return new Converter(code, spanOf).convert(tree);
      if (round === MOST_REPAIRS) throw new BadSyntax("syntax error", { start: repairs[0].at, end: repairs[0].at });
      const repaired = new Draft();
      let from = 0;
      for (const { at, text } of [...repairs, { at: code.length, text: "" }]) {
        repaired.copy(code.slice(from, at), from);
        repaired.add(text);
        from = at;
      }
      drafts.push(repaired);
    }
  } catch (error) {
    if (!(error instanceof BadSyntax)) throw error;
    throw configError(error.message, {
      location: locationOf({ span: spanOf(error.at) }),
      hint:
        error.hint ??
        loneReturnHint(file.text) ??
        "look here and just before for a missing comma, bracket, quote or `end`.",
    });
  }
}
