import { expand } from "../stdlib/made-up-root.ts";
import { type Ast, type AstOf, type Call, operation } from "../syntax/ast.ts";
import { buildBitstring } from "./bitstring.ts";
import { asFault, checkTextSize, currentDepth, descend, returnTo, spend } from "./budget.ts";
import { callLocal, capture, findLocal, requireLocal, requireRemote, signatureOf, slotOf } from "./calls.ts";
import { CONTROL } from "./control.ts";
import { defineModule } from "./define.ts";
import { applyDirective, resolveAlias } from "./directives.ts";
import { boolean, found, fun, text } from "./expect.ts";
import { Fault, raised, unsupported } from "./fault.ts";
import { describe } from "./inspect.ts";
import { buildList, buildMap, buildSigil, buildText } from "./literals.ts";
import { match, select } from "./match.ts";
import { access, isMember, makeRange } from "./protocols.ts";
import { type Form, type Lexical, Next, type Scope } from "./scope.ts";
import { atom, Fun, isTruthy, moduleAtom, type Outcome, type Term, TermMap, Tuple } from "./term.ts";

function declaration(apply: (call: Call, scope: Scope) => Lexical): Form {
  return (call, scope) => {
    scope.lexical = apply(call, scope);
    return null;
  };
}

function refused(call: Call): never {
  throw unsupported(call.name);
}

const FORMS: ReadonlyMap<string, Form> = new Map([
  ...Object.entries(CONTROL),
  ["defmodule", declaration(defineModule)],
  ...["alias", "import", "require"].map((name) => [name, declaration(applyDirective)] as const),
  ...["try", "receive", "quote", "unquote", "use"].map((name) => [name, refused] as const),
]);

export function evaluate(start: Ast, startScope: Scope): Term {
  const depth = currentDepth();
  let node = start;
  let scope = startScope;
  try {
    descend();
    for (;;) {
      spend(1);
      const outcome = step(node, scope);
      if (!(outcome instanceof Next)) return outcome as Term;
      ({ node, scope } = outcome);
    }
  } catch (error) {
    throw asFault(error)?.at(node) ?? error;
  } finally {
    returnTo(depth);
  }
}

function step(node: Ast, scope: Scope): Outcome {
  switch (node.kind) {
    case "literal":
      return node.value;
    case "variable":
      return node.name === "__DIR__" ? expand("..", `./${node.span.file.path}`) : variable(node.name, scope);
    case "alias": {
      const name = resolveAlias(node, scope.lexical);
      if (name === "Elixir") return atom(name);
      return name.startsWith(":") ? atom(name.slice(1)) : moduleAtom(name);
    }
    case "interpolation":
      return buildText(node, scope);
    case "sigil":
      return buildSigil(node, scope);
    case "list":
      return buildList(node.items, scope);
    case "tuple":
      return new Tuple(scope.evaluateAll(node.items));
    case "map":
      return buildMap(node, scope);
    case "bitstring":
      return buildBitstring(node.items, scope);
    case "block":
      return block(node.items, scope);
    case "unary":
      return unary(node, scope);
    case "binary":
      return binary(node, scope);
    case "call":
      return call(node, scope);
    case "apply":
      return fun(scope.evaluate(node.callee)).enter(scope.evaluateAll(node.args));
    case "access":
      return access(scope.evaluate(node.target), scope.evaluate(node.key)) ?? null;
    case "fn":
      return closure(node, scope.child());
    case "unsupported":
      throw unsupported(node.construct);
    default:
      throw raised("this cannot stand where a value is expected");
  }
}

function block(statements: readonly Ast[], scope: Scope): Outcome {
  for (const statement of statements.slice(0, -1)) scope.evaluate(statement);
  const last = statements.at(-1);
  return last ? new Next(last, scope) : null;
}

function variable(name: string, scope: Scope): Outcome {
  const value = scope.lookUp(name);
  if (value !== undefined) return value;
  if (name === "..") return makeRange(0n, -1n, 1n);
  if (/^__[A-Z]+__$/.test(name)) throw unsupported(name);
  const callable = findLocal(signatureOf(name, 0), scope);
  if (!callable)
    throw new Fault("invalid", `undefined variable ${name}`, "a variable must be bound before it is used.");
  return callable([]);
}

function closure({ clauses }: AstOf<"fn" | "clauses">, scope: Scope): Fun {
  return new Fun(clauses[0]?.patterns.length ?? 0, (args) => {
    const next = select(clauses, args, scope);
    if (!next) throw raised(`no clause of the function matches ${args.map(describe).join(", ")}`);
    return next;
  });
}

function unary(node: AstOf<"unary">, scope: Scope): Outcome {
  const { operator, operand } = node;
  if (operator === "&") return slotOf(node) ? variable(`&${slotOf(node)}`, scope) : capture(node, scope);
  if (operator !== "@") return callLocal(operator, [scope.evaluate(operand)], scope);
  if (operand.kind !== "variable") throw unsupported("an attribute that is set by code");
  if (scope.lexical.module) return scope.lexical.attributes.get(operand.name)?.value() ?? null;
  return found(access(variable("assigns", scope) as Term, atom(operand.name)), atom(operand.name), []);
}

function binary({ operator, left, right }: AstOf<"binary">, scope: Scope): Outcome {
  switch (operator) {
    case "=": {
      const value = scope.evaluate(right);
      if (!match(left, value, scope)) throw raised(`the pattern does not match ${describe(value)}`);
      return value;
    }
    case "&&":
    case "||":
    case "and":
    case "or": {
      const value = scope.evaluate(left);
      const isTrue = operator === "and" || operator === "or" ? boolean(value) : isTruthy(value);
      return isTrue === (operator === "&&" || operator === "and") ? new Next(right, scope.child()) : value;
    }
    case "<>": {
      // Joining costs nothing in V8 until the result is read, so it is not counted as steps.
      const joined = scope
        .evaluateAll([left, right])
        .map(text)
        .reduce((a, b) => a + b);
      checkTextSize(joined.length);
      return joined;
    }
    case "not in": {
      const [item, collection] = scope.evaluateAll([left, right]) as [Term, Term];
      return !isMember(collection, item);
    }
    case "//": {
      const ends = operation(left, "..");
      if (!ends) throw raised("// must follow a range");
      return makeRange(...(scope.evaluateAll([ends.left, ends.right, right]) as [Term, Term, Term]));
    }
    default:
      return callLocal(operator, scope.evaluateAll([left, right]), scope);
  }
}

function call(node: Call, scope: Scope): Outcome {
  const { receiver, name, args } = node;
  const signature = signatureOf(name, args.length);
  if (!receiver) {
    const { module, forms } = scope.lexical;
    const form = module?.functions.has(signature) ? undefined : (forms?.get(name) ?? FORMS.get(name));
    return form ? form(node, scope) : requireLocal(signature, scope)(scope.evaluateAll(args));
  }
  const target = scope.evaluate(receiver);
  if (args.length === 0 && typeof target !== "symbol") {
    return found(target instanceof TermMap ? target.get(atom(name)) : undefined, atom(name), target);
  }
  const form = target === moduleAtom("Kernel") ? FORMS.get(name) : undefined;
  return form ? form(node, scope) : requireRemote(scope.machine, target, signature)(scope.evaluateAll(args));
}
