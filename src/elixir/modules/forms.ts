/** The forms of Elixir, and of its best-known libraries, that decide when a module is needed. */
import type { Node } from "web-tree-sitter";
import { atomOf, callOf, keywordValue, operandsOf, operatorOf, partsOf } from "../mix/nodes.ts";
import type { Mention } from "./outline.ts";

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

const MENTIONING_CALLS: ReadonlyMap<string, Mention["kind"]> = new Map([
  ["config", "configured"],
  ["Application.ensure_all_started", "loaded"],
  ["Application.ensure_started", "loaded"],
  ["Application.start", "loaded"],
  ["Application.load", "loaded"],
  ["Application.app_dir", "loaded"],
  [":code.priv_dir", "loaded"],
  ["Mix.Task.run", "task"],
  ["Mix.Task.rerun", "task"],
]);

/** The argument that may name an application or a task. */
export function mentionIn(
  callee: string,
  [first, options]: readonly Node[],
): { kind: Mention["kind"]; node: Node | undefined } | undefined {
  const kind = MENTIONING_CALLS.get(callee);
  if (kind) return { kind, node: first };
  if (callee !== "plug" || first?.text !== "Plug.Static") return undefined;
  const from = keywordValue(options, "from");
  return { kind: "loaded", node: from?.type === "tuple" ? partsOf(from)[0] : from };
}

/** Each `name/arity` that the head of a definition gives, through its defaults too. */
export function functionsDefinedBy(signature: Node): string[] {
  const head = operandsOf(signature, "when")?.[0] ?? signature;
  const { name, args } = callOf(head) ?? { name: head.text, args: [] };
  const defaults = args.filter((parameter) => operandsOf(parameter, "\\\\")).length;
  return Array.from({ length: defaults + 1 }, (_, spared) => `${name}/${args.length - spared}`);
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
