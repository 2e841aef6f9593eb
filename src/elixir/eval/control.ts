/** The forms that decide what is evaluated. */
import { type Ast, type Call, type Clause, keywordsOf, operation } from "../syntax/ast.ts";
import { checkListSize } from "./budget.ts";
import { callLocal } from "./calls.ts";
import { resolveAlias } from "./directives.ts";
import { raised, unsupported } from "./fault.ts";
import { describe } from "./inspect.ts";
import { match } from "./match.ts";
import { access, collect, enumerate } from "./protocols.ts";
import { type Form, Next, type Scope } from "./scope.ts";
import { atom, identityOf, isList, isTruthy, type Outcome, type Term } from "./term.ts";

interface BlockCall {
  /** The arguments before the options and the blocks. */
  readonly head: readonly Ast[];
  readonly body: Ast;
  readonly options: ReadonlyMap<string, Ast>;
}

/** Reads a call that ends in `do`, in either of its spellings. `known` are the other keys that it may have. */
export function blockCall(call: Call, ...known: string[]): BlockCall {
  const head = [...call.args];
  const options = keywordsOf(head.pop()) ?? new Map<string, Ast>();
  const before = call.name === "for" || call.name === "with" ? keywordsOf(head.at(-1)) : undefined;
  if (before?.size) head.pop();
  for (const [key, value] of before ?? []) options.set(key, value);
  const body = options.get("do");
  if (!body) throw raised(`${call.name} needs a do block`).at(call);
  const unknown = [...options.keys()].find((key) => key !== "do" && !known.includes(key));
  if (unknown) throw unsupported(`${unknown} in ${call.name}`).at(call);
  return { head, body, options };
}

export function soleArgument(call: Call, args: readonly Ast[] = call.args): Ast {
  if (args.length !== 1) throw raised(`${call.name} takes one argument`).at(call);
  return args[0] as Ast;
}

function clausesOf(body: Ast): readonly Clause[] {
  if (body.kind !== "clauses") throw raised("expected clauses with ->").at(body);
  return body.clauses;
}

function branch(name: string, body: Ast, value: Term, scope: Scope): Next {
  const next = scope.machine.select(clausesOf(body), [value], scope);
  if (!next) throw raised(`no ${name} clause matches ${describe(value)}`);
  return next;
}

function conditional(wanted: boolean): Form {
  return (call, scope) => {
    const { head, body, options } = blockCall(call, "else");
    const chosen = isTruthy(scope.evaluate(soleArgument(call, head))) === wanted ? body : options.get("else");
    return chosen ? new Next(chosen, scope.child()) : null;
  };
}

function caseForm(call: Call, scope: Scope): Outcome {
  const { head, body } = blockCall(call);
  return branch("case", body, scope.evaluate(soleArgument(call, head)), scope);
}

function cond(call: Call, outer: Scope): Outcome {
  for (const { patterns, body } of clausesOf(blockCall(call).body)) {
    const scope = outer.child();
    if (isTruthy(scope.evaluate(soleArgument(call, patterns)))) return new Next(body, scope);
  }
  throw raised("no cond clause is true");
}

function withForm(call: Call, outer: Scope): Outcome {
  const { head, body, options } = blockCall(call, "else");
  const scope = outer.child();
  for (const step of head) {
    const arrow = operation(step, "<-");
    const value = scope.evaluate(arrow?.right ?? step);
    if (!arrow || match(arrow.left, value, scope)) continue;
    const otherwise = options.get("else");
    return otherwise ? branch("else", otherwise, value, outer) : value;
  }
  return new Next(body, scope);
}

function comprehension(call: Call, outer: Scope): Outcome {
  const { head, body, options } = blockCall(call, "into", "uniq", "reduce");
  const option = (name: string): Term | undefined => {
    const node = options.get(name);
    return node && outer.child().evaluate(node);
  };
  let total = option("reduce");
  const items: Term[] = [];
  const visit = (position: number, scope: Scope): void => {
    const step = head[position];
    const generator = operation(step, "<-");
    if (generator) {
      for (const item of enumerate(scope.evaluate(generator.right))) {
        const inner = scope.child();
        if (match(generator.left, item, inner)) visit(position + 1, inner);
      }
    } else if (step) {
      if (step.kind === "bitstring") throw unsupported("a bitstring generator").at(step);
      if (isTruthy(scope.evaluate(step))) visit(position + 1, scope);
    } else if (total === undefined) checkListSize(items.push(scope.evaluate(body)));
    else total = branch("reduce", body, total, scope).force();
  };
  visit(0, outer.child());
  if (total !== undefined) return total;
  const kept = isTruthy(option("uniq")) ? [...new Map(items.map((item) => [identityOf(item), item])).values()] : items;
  return collect(kept, option("into") ?? []);
}

function raise({ args: [first, second] }: Call, scope: Scope): never {
  const exception = first?.kind === "alias" ? resolveAlias(first, scope.lexical) : undefined;
  const detail = exception ? second : first;
  const value = detail ? scope.evaluate(detail) : null;
  const message = isList(value) ? (access(value, atom("message")) ?? value) : value;
  const said = typeof message === "string" ? message.trimEnd() : describe(message);
  throw raised(`raised${exception ? ` ${exception}` : ""}${detail ? `: ${said}` : ""}`);
}

function matches(call: Call, scope: Scope): boolean {
  const [pattern, subject, more] = call.args;
  if (!pattern || !subject || more) throw raised("match? takes a pattern and a value");
  return match(pattern, scope.evaluate(subject), scope.child());
}

/** `put_in(map.key[:other], value)` means `put_in(map, [:key, :other], value)`. */
function withPath({ name, args }: Call, scope: Scope): Outcome {
  const [path, change, more] = args;
  if (!path || !change || more) return callLocal(name, scope.evaluateAll(args), scope);
  const keys: Term[] = [];
  const rootOf = (node: Ast): Ast => {
    if (node.kind === "access") {
      keys.unshift(scope.evaluate(node.key));
      return rootOf(node.target);
    }
    if (node.kind !== "call" || !node.receiver || node.hasParentheses) return node;
    // Unlike a key in brackets, a field must be there.
    scope.evaluate(node);
    keys.unshift(atom(node.name));
    return rootOf(node.receiver);
  };
  return callLocal(name, [scope.evaluate(rootOf(path)), keys, scope.evaluate(change)], scope);
}

export const CONTROL: Readonly<Record<string, Form>> = {
  if: conditional(true),
  unless: conditional(false),
  case: caseForm,
  cond,
  with: withForm,
  for: comprehension,
  raise,
  put_in: withPath,
  update_in: withPath,
  "match?": matches,
};
