/** A template becomes one Elixir expression, in which three forms of our own do the printing. */

import { withinTimeLimit } from "../../support/limits.ts";
import { blockCall, soleArgument } from "../eval/control.ts";
import { index, text } from "../eval/expect.ts";
import { joinTexts, toText } from "../eval/protocols.ts";
import type { Form, Scope } from "../eval/scope.ts";
import type { ElixirParser } from "../parser.ts";
import { type Ast, localCall, type SourceFile, statementsOf } from "../syntax/ast.ts";
import { Draft } from "../syntax/draft.ts";
import { parseElixir } from "../syntax/parse.ts";
import { type Tag, templateError, tokenize, wordsOf } from "./tokens.ts";

export interface Template {
  readonly code: Ast;
  readonly texts: readonly string[];
}

const [BODY, TEXT, PRINT] = ["__eex_body__", "__eex_text__", "__eex_print__"];
const OPEN_BODY = `\n${BODY}() do\n`;

export function parseTemplate(parse: ElixirParser, file: SourceFile): Template {
  const draft = new Draft();
  const texts: string[] = [];
  const open: Tag[] = [];
  const tokens = withinTimeLimit(
    "reading the template",
    { path: file.path },
    () => tokenize(file),
    "look for a quote that is never closed.",
  );
  let isInBody = true;
  draft.add(OPEN_BODY);
  for (const [position, token] of tokens.entries()) {
    if (typeof token === "string") {
      if (isInBody && token !== "") draft.add(`${TEXT}(${texts.push(token) - 1})\n`);
      continue;
    }
    const { role, prints, code, offset } = token;
    if (role === "start" || role === "whole") draft.add(prints ? `${PRINT}((` : "(");
    else if (open.length === 0)
      throw templateError(
        file,
        offset,
        "this tag belongs to no block",
        "a block starts with a tag that ends in do or ->.",
      );
    else if (isInBody) draft.add("end\n");
    draft.copy(code, offset);
    if (role === "start") open.push(token);
    isInBody = !awaitsClause(token, tokens, position);
    if (role === "start" || role === "middle") draft.add(isInBody ? OPEN_BODY : "\n");
    else draft.add((role === "end" ? open.pop() : token)?.prints ? "\n))\n" : "\n)\n");
  }
  const unclosed = open.pop();
  if (unclosed) throw templateError(file, unclosed.offset, "this block is never closed", "close it with <% end %>.");
  draft.add("end\n");
  return { code: parseElixir(parse, file, draft), texts };
}

/** The text between `case x do`, or the `else` of a `with`, and the first clause is dropped. */
function awaitsClause({ role, code }: Tag, tokens: readonly (string | Tag)[], position: number): boolean {
  if (role === "whole" || role === "end" || wordsOf(code).at(-1) === "->") return false;
  let at = position + 1;
  while (typeof tokens[at] === "string") at++;
  const next = tokens[at] as Tag | undefined;
  return next?.role === "middle" && wordsOf(next.code).at(-1) === "->";
}

export function renderTemplate({ code, texts }: Template, outer: Scope): string {
  const forms: Record<string, Form> = {
    [TEXT]: (call, scope) => texts[index(scope.evaluate(soleArgument(call)))] ?? "",
    [PRINT]: (call, scope) => toText(scope.evaluate(soleArgument(call))),
    [BODY]: (call, scope) =>
      joinTexts(
        statementsOf(blockCall(call).body).map((statement) => {
          const value = scope.evaluate(statement);
          return localCall(statement, TEXT, PRINT) ? text(value) : "";
        }),
      ),
  };
  return text(outer.withForms(new Map(Object.entries(forms))).evaluate(code));
}
