/** Finds the function that a name stands for. */
import { nearest } from "../../support/suggest.ts";
import { type Ast, type AstOf, descendants, operation } from "../syntax/ast.ts";
import { anAtom } from "./expect.ts";
import { Fault, raised, unsupported } from "./fault.ts";
import { describe } from "./inspect.ts";
import { type Callable, type Machine, Next, type Scope } from "./scope.ts";
import { Fun, type List, moduleName, type Outcome, type Term } from "./term.ts";

export function signatureOf(name: string, arity: number): string {
  return `${name}/${arity}`;
}

/** A function of the module itself, of a module that it imports, or of `Kernel`. */
export function findLocal(signature: string, { machine, lexical }: Scope): Callable | undefined {
  const own = lexical.module?.functions.get(signature);
  if (own) return own;
  const kernel = lexical.imports.find(({ module }) => module === "Kernel");
  const builtIn = machine.findModule("Kernel")?.functions.get(signature);
  // Elixir refuses a name that two imports give, so no other import needs to be loaded.
  if (builtIn && (!kernel || kernel.admits(signature))) return builtIn;
  for (const { module: name, admits } of lexical.imports) {
    const module = admits(signature) ? machine.findModule(name) : undefined;
    const imported = module?.functions.get(signature);
    if (imported && !module?.definition?.privates.has(signature)) return imported;
  }
  return undefined;
}

export function callLocal(name: string, args: List, scope: Scope): Outcome {
  return requireLocal(signatureOf(name, args.length), scope)(args);
}

export function requireLocal(signature: string, scope: Scope): Callable {
  const callable = findLocal(signature, scope);
  if (callable) return callable;
  const { module, forms } = scope.lexical;
  const name = signature.slice(0, signature.lastIndexOf("/"));
  const choice = nearest(signature, module?.functions.keys() ?? []) ?? nearest(name, forms?.keys() ?? []);
  const message = `${signature} is not defined, or is outside the supported subset of Elixir`;
  throw new Fault("unsupported", message, choice && `did you mean "${choice}"? If not,`);
}

export function requireRemote(machine: Machine, target: Term, signature: string): Callable {
  const name = moduleName(anAtom(target));
  const module = machine.findModule(name);
  const callable = module?.functions.get(signature);
  if (callable && !module?.definition?.privates.has(signature)) return callable;
  if (typeof target !== "symbol") throw raised(`cannot call ${signature} on ${describe(target)}`);
  if (callable) throw raised(`${name}.${signature} is private`);
  if (!module?.definition) throw unsupported(`${name}.${signature}`);
  throw new Fault("unsupported", `${name}.${signature} is not defined by a plain def in its module`);
}

/** `&name/1`, `&Module.name/1` or `&(&1 + 1)`. A named function is looked for only when it is called. */
export function capture({ operand }: AstOf<"unary">, outer: Scope): Fun {
  const scope = outer.child();
  const { left: target, right: count } = operation(operand, "/") ?? {};
  if (count?.kind === "literal" && typeof count.value === "bigint" && target && slotsOf(target) === 0) {
    const arity = Number(count.value);
    if (target.kind === "variable" || (target.kind === "call" && target.args.length === 0)) {
      const receiver = target.kind === "call" ? target.receiver : undefined;
      return new Fun(arity, (args) => {
        const inner = withSlots(scope, args);
        const { span } = target;
        const slots = args.map((_, at): Ast => ({ kind: "variable", name: `&${at + 1}`, span }));
        return new Next({ kind: "call", receiver, name: target.name, args: slots, hasParentheses: true, span }, inner);
      });
    }
  }
  const arity = slotsOf(operand);
  if (arity === 0) throw raised("a capture needs &1, or a name and an arity");
  return new Fun(arity, (args) => new Next(operand, withSlots(scope, args)));
}

/** The number in `&1`. */
export function slotOf(node: Ast): number | undefined {
  if (node.kind !== "unary" || node.operator !== "&" || node.operand.kind !== "literal") return undefined;
  return typeof node.operand.value === "bigint" ? Number(node.operand.value) : undefined;
}

function slotsOf(node: Ast): number {
  return descendants(node).reduce((most, inner) => Math.max(most, slotOf(inner) ?? 0), 0);
}

function withSlots(outer: Scope, args: List): Scope {
  return args.reduce((scope: Scope, value, at) => scope.bind(`&${at + 1}`, value), outer.child());
}
