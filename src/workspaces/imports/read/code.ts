/** What JavaScript and TypeScript ask for. */
import { isRelative, type Request, type Strength, weakerOf } from "../request.ts";
import { BuiltPaths } from "./built-paths.ts";
import { requestsInShellFile } from "./commands.ts";
import { isSettingsFile, isUnread, settingRequests } from "./settings.ts";
import { childrenOf, type Node, nameOf, parseCode, stringOf } from "./syntax.ts";

const LOADS = /^(?:require|require\.resolve|import\.meta\.resolve|(?:jest|vi)\.(?:require|import)Actual)$/;
const MOCKS = /^(?:jest|vi)\.(?:mock|doMock|unmock)$/;
const GLOBS = /^(?:import\.meta\.glob\w*|require\.context)$/;
const READS = /(?:^|\.)read(?:File|Json|JSON)(?:Sync)?$/;
const RUNS = /(?:^|\.)(?:exec|spawn)(?:a|File)?(?:Sync)?$/;
const REFERENCE = /^\/\s*<reference\s+(path|types)\s*=\s*["']([^"']+)/;
const QUOTED_MODULE =
  /\b(?:from|import|require|resolve|\w+Actual|(?:do|un)?[mM]ock|module)(?:<[^\n]{0,200}?>)?(?:[\s(]|\/\*(?:[^*]|\*(?!\/)){0,500}\*\/|\/\/[^\n]{0,500}\n){0,400}(?=["'`]([^"'`\n]{1,500})["'`])/g;
const BEYOND_SKIMMING =
  /__dirname|__filename|import\.meta\.(?:url|dir|file|glob)|process\.cwd|require\.context|<reference|\b(?:exec|spawn)\w*\(\s*["'`]|read(?:File|Json|JSON)\w*\(\s*["'`]|(?:join|resolve)\(\s*["'`]\.|(?:import|require)\s*\((?!\s*["'])/;

/** With no parser: all modules that the code names, and any in its comments and strings. Nothing if it may ask for more. */
export function skimCode(path: string, text: string): Request[] | undefined {
  return isSettingsFile(path) || BEYOND_SKIMMING.test(text) ? undefined : quotedModules(text, "needed");
}

function quotedModules(text: string, strength: Strength): Request[] {
  return Array.from(text.matchAll(QUOTED_MODULE), (match) => {
    return { form: "module", text: match[1] as string, offset: match.index + match[0].length, strength };
  });
}

/** What surrounds a node. */
interface Context {
  /** Of the objects that it stands in. */
  readonly keys: readonly string[];
  readonly atMost: Strength;
  /** The constant that it is the value of. */
  readonly constant?: string;
  readonly isRead?: boolean;
}

export function requestsInCode(path: string, text: string): Request[] {
  const parsed = parseCode(path, text);
  if ("cause" in parsed) return quotedModules(text, "likely");
  const reader = new CodeReader(path, parsed.program.sourceType === "module");
  // A stack, since generated code can nest deeper than calls may.
  const waiting: [Node, Context][] = [[parsed.program, { keys: [], atMost: "needed" }]];
  for (let next = waiting.pop(); next; next = waiting.pop())
    for (const child of reader.visit(...next).reverse()) waiting.push(child);
  const references = (parsed.comments ?? []).flatMap(({ type, value, start }): Request[] => {
    const [, key, name] = (type === "CommentLine" && REFERENCE.exec(value)) || [];
    return name
      ? [{ form: key === "path" ? "path" : "types", text: name, offset: start ?? 0, strength: "needed" }]
      : [];
  });
  return [...references, ...reader.requests()];
}

class CodeReader {
  private readonly found: (readonly [Request, constant?: string])[] = [];
  private readonly paths = new BuiltPaths();
  private readonly isSettings: boolean;

  constructor(
    private readonly path: string,
    private readonly isModule: boolean,
  ) {
    this.isSettings = isSettingsFile(path);
  }

  requests(): Request[] {
    return this.found.flatMap(([request, constant]) => (constant && this.paths.bases.has(constant) ? [] : request));
  }

  /** Gives the nodes to go on with. */
  visit(node: Node, context: Context): [Node, Context][] {
    if (this.takeModule(node, context) || this.takePath(node, context)) return [];
    const plain = context.constant || context.isRead ? { keys: context.keys, atMost: context.atMost } : context;
    if (node.type === "ObjectProperty") {
      const key = stringOf(node.key) ?? nameOf(node.key);
      if (this.path.includes("postcss") && plain.keys.at(-1) === "plugins")
        this.found.push([{ form: "module", text: key, offset: node.start ?? 0, strength: "needed" }]);
      return [[node.value, this.isSettings ? { ...plain, keys: [...plain.keys, key] } : plain]];
    }
    if (node.type === "VariableDeclarator" && node.id.type === "Identifier" && node.init) {
      this.paths.define(node.id.name, this.paths.of(node.init));
      const type = node.id.typeAnnotation ? [[node.id.typeAnnotation, plain] as [Node, Context]] : [];
      return [...type, [node.init, { ...plain, constant: node.id.name }]];
    }
    const contextOf = (child: Node): Context => {
      if (node.type === "TryStatement" && node.handler && child === node.block) return { ...plain, atMost: "likely" };
      if (node.type !== "CallExpression") return plain;
      const name = nameOf(node.callee);
      if (this.isSettings && isUnread([name])) return { ...plain, keys: [...plain.keys, name] };
      return READS.test(name) && child === node.arguments[0] ? { ...plain, isRead: true } : plain;
    };
    return childrenOf(node).map((child) => [child, contextOf(child)]);
  }

  private takeModule(node: Node, { atMost }: Context): boolean {
    const take = (form: Request["form"], source: Node | null | undefined, strength: Strength = "needed"): boolean => {
      const [text, built] = [stringOf(source), this.paths.of(source)];
      const where = { offset: source?.start ?? 0, strength: weakerOf(strength, atMost) };
      if (text !== undefined) this.found.push([{ form, text, ...where }]);
      else if (built) this.found.push([{ form: "path", ...built, ...where }]);
      else if (source?.type === "TemplateLiteral" && isRelative(source.quasis[0]?.value.raw ?? "")) {
        const glob = source.quasis.map(({ value }) => value.raw).join("*");
        this.found.push([{ form: "path", text: glob, ...where, strength: "likely" }]);
      } else return false;
      return true;
    };
    switch (node.type) {
      case "ImportDeclaration":
        return take(node.importKind === "type" ? "types" : "module", node.source);
      case "ExportAllDeclaration":
      case "ExportNamedDeclaration":
        return take(node.exportKind === "type" ? "types" : "module", node.source);
      case "ImportExpression":
        return take("module", node.source);
      case "TSExternalModuleReference":
        return take("module", node.expression);
      case "TSModuleDeclaration":
        // In a module, this adds to another one. Elsewhere it stands in for one. Its body may import more.
        if (this.isModule && stringOf(node.id)) take("types", node.id, this.path.includes(".d.") ? "idle" : "needed");
        return false;
      case "TSImportType":
        // Its type arguments may import more.
        return take("types", node.argument) && !node.typeParameters;
      case "CallExpression": {
        const [name, [first]] = [nameOf(node.callee), node.arguments];
        if (LOADS.test(name)) return take("module", first);
        // A mock may stand for a module that does not exist, and its factory may import others.
        if (MOCKS.test(name)) take("module", first, "likely");
        const commands = RUNS.test(name) ? requestsInShellFile(stringOf(first) ?? "") : [];
        for (const request of commands) this.found.push([{ ...request, offset: first?.start ?? 0 }]);
        if (GLOBS.test(name))
          for (const glob of first?.type === "ArrayExpression" ? first.elements : [first]) take("path", glob, "likely");
        return false;
      }
      default:
        return false;
    }
  }

  private takePath(node: Node, { keys, atMost, constant, isRead }: Context): boolean {
    const [offset, text] = [node.start ?? 0, stringOf(node)];
    if (text !== undefined) {
      if (isRead) this.found.push([{ form: "path", text, start: "package", offset, strength: atMost }]);
      else if (this.isSettings)
        for (const request of settingRequests(this.path, keys, text, offset)) this.found.push([request, constant]);
      return true;
    }
    const built = node.type === "Identifier" && !isRead ? undefined : this.paths.of(node);
    if (!built) return false;
    const strength = isRead || node.type === "NewExpression" ? atMost : "likely";
    if (!isUnread(keys)) this.found.push([{ form: "path", ...built, offset, strength }, constant]);
    return true;
  }
}
