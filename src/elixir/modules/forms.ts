/** The forms of Elixir, and of its best-known libraries, that decide when a module is needed. */
import type { Node } from "web-tree-sitter";
import { remember } from "../../support/collections.ts";
import { atomOf, callOf, childOfType, codeIn, operandsOf, operatorOf, partsOf, sectionOf } from "../mix/nodes.ts";
import type { FunctionName } from "./excuses.ts";
import type { Using } from "./outline.ts";

function words(text: string): ReadonlySet<string> {
  return new Set(text.split(" "));
}

export const FUNCTION_DEFINERS = words("def defp defmacro defmacrop defguard defguardp");
export const TYPE_ATTRIBUTES = words("type typep opaque spec callback macrocallback");
/** Attributes whose module the compiler loads. */
export const LOADING_ATTRIBUTES = words("behaviour derive before_compile after_compile after_verify on_definition");
export const SHORT_CIRCUITS = words("&& || and or");
/** They compile all of their code, but may not run it. */
export const CONTROL_FLOW = words("if unless case cond with for try receive");
/** Phoenix puts the alias of the `scope` around them in front of their module. */
export const ROUTES = words("get post put patch delete options head match forward live resources");
/** Macros of libraries that are known to keep the code in their block. */
export const KEEPING_MACROS = words("schema embedded_schema pipeline scope live_session");
/** Code that asks these about a module is written to work without it. */
export const PROBES = words("Code.ensure_loaded? Code.ensure_loaded Code.ensure_compiled function_exported?");
/** Where a module's name serves as a label or a namespace. */
export const LABEL_CALLS = words("Module.concat Module.safe_concat scope");
export const LABEL_KEYS = words("name namespace xref no_warn_undefined groups_for_modules ignore_modules");

/** The function that a remote call or a capture names. */
export function functionOf(call: Node, name: string | undefined): FunctionName {
  const args = childOfType(call, "arguments");
  const parent = call.parent;
  const [, captured] = operandsOf(parent, "/") ?? [];
  if (!args && captured && operatorOf(parent?.parent) === "&") return { name, arity: Number(captured.text) };
  const isPipedInto = operandsOf(parent, "|>")?.[1].id === call.id;
  return { name, arity: codeIn(args).length + Number(isPipedInto) };
}

/** The part of an `if` or `unless` on `Mix.env()` that a plain `mix compile` takes. */
export function sectionTakenInDev(keyword: string, condition: Node | undefined): "do" | "else" | undefined {
  if (keyword !== "if" && keyword !== "unless") return undefined;
  const operator = operatorOf(condition) ?? "";
  const [left, right] = operandsOf(condition, operator) ?? [];
  if (!right || callOf(left)?.name !== "Mix.env" || !/^(?:[=!]==?|(?:not\s+)?in)$/.test(operator)) return undefined;
  const names = (right.type === "list" ? partsOf(right) : [right]).map(atomOf);
  if (names.includes(undefined)) return undefined;
  const holds = names.includes("dev") !== /^(?:!|not)/.test(operator);
  return holds === (keyword === "if") ? "do" : "else";
}

/** The `quote` blocks in a module's body that a `use` of it is sure to put in, by the ids of their nodes. */
export function quotesForUse(module: string, body: Node): Map<number, Using[]> {
  const results = new Map<string, Node>();
  const entries: [Node, Using][] = [];
  // The form of Phoenix's web module: `use Web, :html` puts in what `html/0` gives.
  const dispatches = /\bapply\(__MODULE__, \w+, \[\]\)/.test(body.text);
  let isFirstClause = true;
  for (const definition of codeIn(body)) {
    const { name: keyword, args: [signature] = [] } = callOf(definition) ?? {};
    if (!signature || !/^def(p|macro)?$/.test(keyword ?? "")) continue;
    const {
      name,
      args: [parameter],
    } = callOf(signature) ?? { name: signature.text, args: [] };
    const section = sectionOf(definition, "do");
    const result = section?.type === "do_block" ? codeIn(section).at(-1) : section;
    const option =
      name === "__using__" ? atomOf(parameter) : dispatches && !parameter && keyword !== "defp" ? name : undefined;
    const takesAll = name === "__using__" && isFirstClause && parameter?.type === "identifier";
    if (result && (option !== undefined || takesAll)) entries.push([result, { module, option }]);
    if (result && !parameter) results.set(name, result);
    if (signature.text.startsWith("__using__")) isFirstClause = false;
  }
  const quotes = new Map<number, Using[]>();
  for (const [entry, using] of entries) {
    const reached = new Set([entry]);
    for (const quote of reached) {
      remember(quotes, quote.id, () => []).push(using);
      for (const helper of helpersOf(quote).flatMap((name) => results.get(name) ?? [])) reached.add(helper);
    }
  }
  return quotes;
}

/** The functions whose code a `quote` is sure to take in, as with `unquote(html_helpers())`. */
function helpersOf(quote: Node): string[] {
  const body = callOf(quote)?.name === "quote" ? sectionOf(quote, "do") : undefined;
  const statements = body?.type === "do_block" ? codeIn(body) : [body];
  return statements.flatMap((statement) => /^unquote\((\w+)\(\)\)$/.exec(statement?.text ?? "")?.[1] ?? []);
}

/** The modules of the components in a HEEx sigil, such as `<Ui.Card.header>`, each with its line. */
export function componentsIn(sigil: Node): { written: string; line: number }[] {
  if (!/^~H\W/.test(sigil.text)) return [];
  return sigil.text.split("\n").flatMap((text, index) =>
    Array.from(text.matchAll(/<([A-Z]\w*(?:\.[A-Z]\w*)*)\.[a-z_]/g), (match) => ({
      written: match[1] as string,
      line: sigil.startPosition.row + index + 1,
    })),
  );
}
