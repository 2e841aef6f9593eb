/** `alias`, `import` and `require`: statements that change what names mean from there on. */
import { type Ast, type AstOf, type Call, keywordsOf, localCall } from "../syntax/ast.ts";
import { anAtom, index, keywords, nameOf, options } from "./expect.ts";
import { raised, unsupported } from "./fault.ts";
import { type Import, type Lexical, Scope } from "./scope.ts";
import { atom, moduleName, type Term } from "./term.ts";

export function resolveAlias(node: AstOf<"alias">, { module, aliases }: Lexical): string {
  const [first = "", ...rest] = node.segments;
  if (first === "Elixir" && rest.length > 0) return rest.join(".");
  if (first !== "__MODULE__") return [aliases.get(first) ?? first, ...rest].join(".");
  if (!module) throw unsupported("__MODULE__ outside a module").at(node);
  return [module.name, ...rest].join(".");
}

export function withAlias(lexical: Lexical, short: string, full: string): Lexical {
  return { ...lexical, aliases: new Map(lexical.aliases).set(short, full) };
}

export function withImport(lexical: Lexical, module: string, admits: Import["admits"] = () => true): Lexical {
  return { ...lexical, imports: [...lexical.imports.filter((other) => other.module !== module), { module, admits }] };
}

export function asDirective(node: Ast): Call | undefined {
  return localCall(node, "alias", "import", "require");
}

export function applyDirective(call: Call, scope: Scope): Lexical {
  const [target, settings] = call.args;
  if (!target) throw raised(`${call.name} needs a module`).at(call);
  const as = keywordsOf(settings)?.get("as");
  let { lexical } = scope;
  for (const module of modulesOf(target, scope)) {
    if (call.name === "import") lexical = withImport(lexical, module, filterOf(settings, scope));
    else if (as?.kind === "alias") lexical = withAlias(lexical, as.segments.join("."), module);
    else if (call.name === "alias") lexical = withAlias(lexical, module.slice(module.lastIndexOf(".") + 1), module);
  }
  return lexical;
}

function modulesOf(target: Ast, scope: Scope): string[] {
  if (target.kind !== "aliases") return [moduleName(anAtom(scope.evaluate(target)))];
  const [base] = modulesOf(target.base, scope);
  return target.items.map((item) => {
    if (item.kind !== "alias") throw raised("expected a module's name").at(item);
    return [base, ...item.segments].join(".");
  });
}

function filterOf(settings: Ast | undefined, { machine, lexical }: Scope): Import["admits"] {
  const lists = (signatures: Term, signature: string): boolean =>
    keywords(signatures).some(([name, arity]) => `${nameOf(name)}/${index(arity)}` === signature);
  return (signature) => {
    const given = settings ? new Scope(machine, lexical).evaluate(settings) : [];
    const { only, except = [] } = options(given, "only", "except", "warn");
    if (only === atom("macros") || lists(except, signature)) return false;
    return only === undefined || only === atom("functions") || lists(only, signature);
  };
}
