/** JavaScript and TypeScript as a tree. */
import { type ParserPlugin, parse } from "@babel/parser";
import { LIMITS, matchBeyond, WORD_OR_SIGN, withinTimeLimit } from "../../../support/limits.ts";
import { ErrorCollector } from "../../../support/problem.ts";

export type Program = ReturnType<typeof parse>;
export type Statement = Program["program"]["body"][number];
export type Node = import("@babel/types").Node;

export interface Fault {
  readonly offset: number;
  readonly cause: string;
}

/** For code that may well be right, but that is beyond our limits. */
const UNREAD: Fault = { offset: 0, cause: "it is too large or nests too deep" };

const ALWAYS: ParserPlugin[] = ["decoratorAutoAccessors", "exportDefaultFrom", "deferredImportEvaluation"];

/** The dialects that a file may be in, by the ending of its name, with the likeliest first. */
function dialectsOf(name: string): ParserPlugin[][] {
  const typescript: ParserPlugin = ["typescript", { dts: /\.d\.(?:\w+\.)?[cm]?ts$/.test(name) }];
  const languages: ParserPlugin[][] = /\.[cm]?ts$/.test(name)
    ? [[typescript]]
    : name.endsWith(".tsx")
      ? [[typescript, "jsx"]]
      : [["jsx"], ["jsx", "flow"]];
  return languages.flatMap((plugins): ParserPlugin[][] => [
    [...plugins, "decorators-legacy"],
    [...plugins, "decorators"],
  ]);
}

/** A fault is one that leaves no tree. What a compiler would only object to, such as a name declared twice, is none. */
export function parseCode(name: string, text: string): Program | Fault {
  if (matchBeyond(LIMITS.tokens, WORD_OR_SIGN, text) !== undefined) return UNREAD;
  // The parser tries both readings of some brackets, so its time can double with each level of them.
  const parseInTime = (): Program | Fault => withinTimeLimit("parsing", undefined, () => parseInAnyDialect(name, text));
  return new ErrorCollector().attempt(parseInTime) ?? UNREAD;
}

function parseInAnyDialect(name: string, text: string): Program | Fault {
  let fault: Fault | undefined;
  for (const plugins of dialectsOf(name)) {
    try {
      return parse(text, {
        plugins: [...plugins, ...ALWAYS],
        sourceType: "unambiguous",
        errorRecovery: true,
        attachComment: false,
        allowAwaitOutsideFunction: true,
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
        createImportExpressions: true,
      });
    } catch (error) {
      if (error instanceof RangeError) return UNREAD;
      fault ??= faultOf(error);
    }
  }
  return fault as Fault;
}

/** The errors that the parser recovers from, and that mean that a piece of the text is missing. */
const CUT_SHORT = /^(?:Missing|Unterminated|Unexpected(?:Token|TrailingComma)|DeclarationMissing|NoCatchOrFinally)/;

export function faultInCode(name: string, text: string): Fault | undefined {
  const parsed = parseCode(name, text);
  if ("cause" in parsed) return parsed === UNREAD ? undefined : parsed;
  const error = parsed.errors?.find(({ reasonCode }) => CUT_SHORT.test(reasonCode));
  return error && faultOf(error);
}

function faultOf(error: unknown): Fault {
  const { pos = 0, message } = error as Error & { pos?: number };
  return {
    offset: pos,
    cause: message.replace(/\.? \(\d+:\d+\)$/, "").replace(/^[A-Z](?=[a-z])/, (c) => c.toLowerCase()),
  };
}

export function childrenOf(node: Node): Node[] {
  return Object.values(node)
    .flat()
    .filter((value): value is Node => typeof value?.type === "string");
}

/** The text of a string with no expression in it. */
export function stringOf(node: Node | null | undefined): string | undefined {
  if (node?.type === "StringLiteral") return node.value;
  return node?.type === "TemplateLiteral" && node.expressions.length === 0
    ? (node.quasis[0]?.value.cooked ?? undefined)
    : undefined;
}

/** Such as `path.join` or `import.meta.url`. What is no name, or lies too far up a long chain, is left empty. */
export function nameOf(node: Node, most = 4): string {
  if (node.type === "Identifier") return node.name;
  if (node.type === "MetaProperty") return `${node.meta.name}.${node.property.name}`;
  if (node.type !== "MemberExpression" || node.computed || most === 0) return "";
  return `${nameOf(node.object, most - 1)}.${nameOf(node.property)}`;
}
