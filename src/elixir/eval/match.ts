import { type Ast, type AstOf, type Clause, operation } from "../syntax/ast.ts";
import { matchBitstring } from "./bitstring.ts";
import { spend } from "./budget.ts";
import { same } from "./compare.ts";
import { text } from "./expect.ts";
import { Fault } from "./fault.ts";
import { asRange } from "./protocols.ts";
import { type Binding, Next, type Scope } from "./scope.ts";
import { atom, isList, type List, type Term, TermMap, Tuple } from "./term.ts";

export function select(clauses: readonly Clause[], args: List, outer: Scope): Next | undefined {
  for (const { patterns, guard, body } of clauses) {
    const scope = outer.child();
    if (matchAll(patterns, args, scope) && (!guard || holds(guard, scope))) return new Next(body, scope);
  }
  return undefined;
}

/** Binds the variables of `pattern`, which may have a guard, in `scope`. After a miss, some may be bound. */
export function match(pattern: Ast, value: Term, scope: Scope): boolean {
  const guarded = operation(pattern, "when");
  return matchAll([guarded?.left ?? pattern], [value], scope) && (!guarded || holds(guarded.right, scope));
}

function matchAll(patterns: readonly Ast[], values: List, scope: Scope): boolean {
  return new Matcher(scope).all(patterns, values);
}

/** A guard that raises is false. */
function holds(guard: Ast, scope: Scope): boolean {
  const either = operation(guard, "when");
  if (either) return holds(either.left, scope) || holds(either.right, scope);
  try {
    return scope.evaluate(guard) === true;
  } catch (error) {
    if (error instanceof Fault && error.kind === "raised") return false;
    throw error;
  }
}

class Matcher {
  /** What a pin sees. */
  private readonly before: Scope;
  private readonly boundary: Binding | undefined;

  constructor(private readonly scope: Scope) {
    this.before = scope.child();
    this.boundary = scope.bindings;
  }

  all(patterns: readonly Ast[], values: List): boolean {
    return patterns.length === values.length && patterns.every((pattern, at) => this.one(pattern, values[at] as Term));
  }

  private one(pattern: Ast, value: Term): boolean {
    spend(1);
    switch (pattern.kind) {
      case "variable":
        return this.variable(pattern.name, value);
      case "tuple":
        return value instanceof Tuple && this.all(pattern.items, value.items);
      case "list":
        return isList(value) && this.list(pattern.items, value);
      case "map":
        return value instanceof TermMap && this.map(pattern, value);
      case "bitstring":
        return typeof value === "string" && matchBitstring(pattern.items, value, this.scope, this.one.bind(this));
      case "binary":
        return this.operation(pattern, value);
      default:
        return same(this.constant(pattern), value);
    }
  }

  private constant(pattern: Ast): Term {
    if (pattern.kind === "unary" && pattern.operator === "^") return this.before.evaluate(pattern.operand);
    if (["variable", "call", "apply", "access", "fn"].includes(pattern.kind)) throw notAPattern(pattern);
    return this.before.evaluate(pattern);
  }

  private variable(name: string, value: Term): boolean {
    if (name === "_") return true;
    const earlier = this.scope.lookUp(name, this.boundary);
    if (earlier !== undefined) return same(earlier, value);
    this.scope.bind(name, value);
    return true;
  }

  private list(items: readonly Ast[], values: List): boolean {
    const cons = operation(items.at(-1), "|");
    if (!cons) return this.all(items, values);
    spend(values.length >> 7);
    const heads = items.with(-1, cons.left);
    return this.all(heads, values.slice(0, heads.length)) && this.one(cons.right, values.slice(heads.length));
  }

  private map({ struct, pairs }: AstOf<"map">, value: TermMap): boolean {
    const has = (key: Term, pattern: Ast): boolean => {
      const found = value.get(key);
      return found !== undefined && this.one(pattern, found);
    };
    if (struct && !has(atom("__struct__"), struct)) return false;
    return pairs.every(([key, pattern]) => has(this.constant(key), pattern));
  }

  private operation(pattern: AstOf<"binary">, value: Term): boolean {
    const { operator, left, right } = pattern;
    if (operator === "=") return this.one(left, value) && this.one(right, value);
    if (operator === "<>") {
      const prefix = text(this.constant(left));
      return typeof value === "string" && value.startsWith(prefix) && this.one(right, value.slice(prefix.length));
    }
    if (operator === "++" && left.kind === "list") {
      const { length } = left.items;
      return isList(value) && this.all(left.items, value.slice(0, length)) && this.one(right, value.slice(length));
    }
    const ends = operator === "//" ? operation(left, "..") : operation(pattern, "..");
    if (!ends) throw notAPattern(pattern);
    const range = asRange(value);
    if (!range || !this.all([ends.left, ends.right], [range.first, range.last])) return false;
    return operator === ".." || this.one(right, range.step);
  }
}

function notAPattern(node: Ast): Fault {
  return new Fault("unsupported", "this cannot stand here in a pattern").at(node);
}
