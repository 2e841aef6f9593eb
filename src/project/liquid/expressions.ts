/** Refuses the expressions that liquidjs would read only in part. */
import { ParseError, type Template, type Token, TypeGuards, toValueSync, Value } from "liquidjs";

/** What may follow an expression: the end of its tag, or of its line in a `liquid` tag. */
const END = /^[ \t]*(-?[%}]\}|[\r\n]|$)/;

export function checkExpressions(templates: readonly Template[]): void {
  for (const template of templates) {
    for (const value of template.arguments?.() ?? []) if (value instanceof Value) checkValue(value);
    if (template.children) checkExpressions(toValueSync(template.children(false, true)));
  }
}

function checkValue({ initial, filters }: Value): void {
  const tokens = initial.postfix.toSorted((a, b) => a.begin - b.begin);
  const last = tokens.at(-1);
  if (!last) return;
  let wantsOperand = true;
  for (const token of tokens) {
    const text = token.getText();
    const isOperator = TypeGuards.isOperatorToken(token);
    if (/^["']/.test(text) && TypeGuards.isQuotedToken(token) && !/^(.).*\1$/s.test(text))
      fail("this quote is never closed", token);
    if ((!isOperator || text === "not") !== wantsOperand) {
      fail(`expected ${wantsOperand ? "a value" : "an operator, such as == or contains,"} but found ${text}`, token);
    }
    wantsOperand = isOperator;
  }
  if (wantsOperand) fail(`expected a value after ${last.getText()}`, last);
  if (filters.length === 0 && !END.test(last.input.slice(last.end)))
    fail(`expected nothing more after ${last.getText()}`, last);
  if (filters.length > 0 && tokens.length > 1)
    fail("a filter here would apply to the result of the whole comparison", last);
}

function fail(message: string, token: Token): never {
  throw new ParseError(new Error(message), token);
}
