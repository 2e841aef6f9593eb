/** The paths that code builds from its own place, as in `join(__dirname, "..", "data.json")`. */
import { posix } from "node:path";
import type { Request } from "../request.ts";
import { type Node, nameOf, stringOf } from "./syntax.ts";

export type BuiltPath = Pick<Request, "text" | "start">;

/** Any name will do for the file itself, since only its folder is asked for. */
const THIS_FILE: BuiltPath = { text: "./_" };
const ANCHORS = new Map<string, BuiltPath>([
  ...["__dirname", "import.meta.dirname", "import.meta.dir"].map((name) => [name, { text: "." }] as const),
  ...["__filename", "import.meta.filename", "import.meta.url"].map((name) => [name, THIS_FILE] as const),
]);
const WORKING_FOLDER: BuiltPath = { text: ".", start: "package" };
const JOINS = /^(?:(?:path|posix|nodePath)\.)*(?:join|resolve)$/;
const DEEPEST = 50;

/** It must be shown a file's nodes in their order, so that a constant is known before its use. */
export class BuiltPaths {
  private readonly constants = new Map<string, BuiltPath>();
  /** The constants that other paths start from. Such a folder is not wanted whole. */
  readonly bases = new Set<string>();

  define(name: string, path: BuiltPath | undefined): void {
    if (path) this.constants.set(name, path);
    else this.constants.delete(name);
  }

  of(node: Node | null | undefined, depth = 0): BuiltPath | undefined {
    if (!node || depth > DEEPEST) return undefined;
    const inner = (part: Node | undefined): BuiltPath | undefined => this.of(part, depth + 1);
    const extended = (first: Node | undefined, rest: readonly (string | undefined)[]): BuiltPath | undefined => {
      if (first?.type === "Identifier") this.bases.add(first.name);
      return below(inner(first), rest);
    };
    switch (node.type) {
      case "Identifier":
        return ANCHORS.get(node.name) ?? this.constants.get(node.name);
      case "MemberExpression":
        return /^(?:pathname|href)$/.test(nameOf(node.property)) ? inner(node.object) : ANCHORS.get(nameOf(node));
      case "BinaryExpression":
        return node.operator === "+" ? extended(node.left, [stringOf(node.right)]) : undefined;
      case "TemplateLiteral": {
        const [before, after, more] = node.quasis.map(({ value }) => value.raw);
        return before === "" ? extended(node.expressions[0], [more === undefined ? after : undefined]) : undefined;
      }
      case "NewExpression": {
        const [text, base] = [stringOf(node.arguments[0]), inner(node.arguments[1])];
        if (nameOf(node.callee) !== "URL" || /^(?:\/|\w+:)/.test(text ?? "")) return undefined;
        return below(base, [base === THIS_FILE ? ".." : ".", text?.replace(/[?#].*/s, "")]);
      }
      case "CallExpression": {
        const [name, [first, ...rest]] = [nameOf(node.callee), node.arguments];
        if (name === "process.cwd") return WORKING_FOLDER;
        if (/(?:^|\.)fileURLToPath$/.test(name)) return inner(first);
        if (/(?:^|\.)dirname$/.test(name)) return below(inner(first), [".."]);
        if (!JOINS.test(name)) return undefined;
        const isFromWorkingFolder = stringOf(first)?.startsWith("../");
        return isFromWorkingFolder
          ? below(WORKING_FOLDER, node.arguments.map(stringOf))
          : extended(first, rest.map(stringOf));
      }
      default:
        return undefined;
    }
  }
}

function below(base: BuiltPath | undefined, parts: readonly (string | undefined)[]): BuiltPath | undefined {
  if (!base || parts.includes(undefined)) return undefined;
  return { ...base, text: posix.join(base.text, ...(parts as string[])) };
}
