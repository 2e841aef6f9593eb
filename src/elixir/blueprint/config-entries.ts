/** What one file in `config/` says about Uniform. No other line of it is evaluated, unless such a value needs it. */
import { posix } from "node:path";
import { applyDirective, asDirective } from "../eval/directives.ts";
import { unsupported } from "../eval/fault.ts";
import { Scope } from "../eval/scope.ts";
import { atom, isTruthy, type Term } from "../eval/term.ts";
import { type Ast, type AstOf, descendants, keywordsOf, localCall, operation, statementsOf } from "../syntax/ast.ts";
import type { Runtime } from "./runtime.ts";

/** Whether a line is run in the `dev` environment, which is that of `mix uniform.eject`. */
export type Reach = "always" | "perhaps" | "never";

export interface Assignment {
  readonly name: string;
  /** Its value, and the call of `config` that holds it. */
  readonly node: Ast;
  readonly line: Ast;
  readonly reach: Reach;
  evaluate(): Term;
}

export interface Import {
  readonly path: string;
  readonly reach: Reach;
}

/** In the order in which they are run. */
export function entriesIn(runtime: Runtime, path: string): (Assignment | Import)[] {
  const scope = new Scope(runtime);
  const matches: AstOf<"binary">[] = [];
  /** The statements so far on which a setting may depend. */
  const context: Ast[] = [];
  return statementsOf(runtime.syntaxOf(path)).flatMap((statement) => {
    const directive = asDirective(statement);
    if (directive?.name === "alias") scope.lexical = applyDirective(directive, scope);
    const match = operation(statement, "=");
    if (match) matches.push(match);
    if (match || directive) context.push(statement);
    const [own, earlier] = [scope.child(), [...matches]];
    return nodesIn(statement, "always", scope).flatMap(([node, reach]): (Assignment | Import)[] => {
      const imported = fileNameOf(localCall(node, "import_config")?.args[0]);
      if (imported !== undefined) return [{ path: posix.join(posix.dirname(path), imported), reach }];
      const pairs = pairsOf(node, earlier);
      if (pairs.size > 0) {
        context.push(statement);
        runtime.files.passages.set(path, wordsOf(context));
      }
      return [...pairs].map(([name, value]) => ({
        name,
        node: value,
        line: node,
        reach,
        evaluate: () => evaluateAfter(value, earlier, own.child()),
      }));
    });
  });
}

function wordsOf(statements: readonly Ast[]): string {
  return statements
    .flatMap(descendants)
    .map(({ span }) => span.file.text.slice(span.start, span.end))
    .join("\n");
}

function nodesIn(statement: Ast, reach: Reach, scope: Scope): [Ast, Reach][] {
  const call = localCall(statement, "if", "unless");
  const holds = call && holdsInDev(call.args[0], scope);
  if (!call || holds === undefined) {
    return descendants(statement).map((node) => [node, node === statement || reach === "never" ? reach : "perhaps"]);
  }
  const taken = holds === (call.name === "if") ? "do" : "else";
  return [...(keywordsOf(call.args[1]) ?? [])].flatMap(([section, body]) =>
    statementsOf(body).flatMap((inner) => nodesIn(inner, section === taken ? reach : "never", scope)),
  );
}

/** Nothing unless it compares the environment with atoms that are written out. */
function holdsInDev(condition: Ast | undefined, scope: Scope): boolean | undefined {
  if (condition?.kind !== "binary" || !isEnvironment(condition.left)) return undefined;
  const isWrittenOut = descendants(condition.right).every(({ kind }) => kind === "literal" || kind === "list");
  if (!isWrittenOut || !/^([=!]==?|(not )?in)$/.test(condition.operator)) return undefined;
  return isTruthy(
    scope.evaluate({ ...condition, left: { kind: "literal", value: atom("dev"), span: condition.span } }),
  );
}

function isEnvironment(node: Ast): boolean {
  if (node.kind !== "call" || node.args.length > 0) return false;
  const { receiver, name } = node;
  return receiver
    ? receiver.kind === "alias" && receiver.segments.join(".") === "Mix" && name === "env"
    : name === "config_env";
}

function fileNameOf(node: Ast | undefined): string | undefined {
  const parts = node?.kind === "interpolation" ? node.parts : [node];
  const texts = parts.map((part) => (part?.kind === "literal" ? part.value : part && isEnvironment(part) && "dev"));
  return texts.every((text) => typeof text === "string") ? texts.join("") : undefined;
}

/** The keywords of `config :base, Uniform, ...`. None for any other node. */
function pairsOf(node: Ast, matches: readonly AstOf<"binary">[]): ReadonlyMap<string, Ast> {
  const [, key, values] = localCall(node, "config")?.args ?? [];
  if (key?.kind !== "alias" || key.segments.join(".") !== "Uniform" || !values) return new Map();
  const [name] = values.kind === "variable" ? variablesIn(values) : [];
  const bound = matches.findLast(({ left }) => left.kind === "variable" && left.name === name);
  const pairs = keywordsOf(bound?.right ?? values);
  if (!pairs) throw unsupported("a configuration of Uniform that is not written out as keywords").at(values);
  return pairs;
}

/** Evaluates `node` after those of the `matches` that bind its variables. */
function evaluateAfter(node: Ast, matches: readonly AstOf<"binary">[], scope: Scope): Term {
  const wanted = new Set(variablesIn(node));
  const needed: Ast[] = [];
  for (const match of matches.toReversed()) {
    if (!variablesIn(match.left).some((name) => wanted.delete(name))) continue;
    needed.unshift(match);
    for (const name of variablesIn(match.right)) wanted.add(name);
  }
  for (const match of needed) scope.evaluate(match);
  return scope.evaluate(node);
}

function variablesIn(node: Ast): string[] {
  return descendants(node).flatMap((inner) => (inner.kind === "variable" ? inner.name : []));
}
