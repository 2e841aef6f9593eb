import type { Node } from "web-tree-sitter";
import { atomOf, attributeOf, codeIn } from "../mix/nodes.ts";
import type { Excuse } from "./excuses.ts";

/** What holds throughout one module's body. */
interface ModuleState {
  /** Set for the code outside any module. */
  readonly isFile?: boolean;
  /** Absent where the name is computed. */
  readonly name?: string;
  /** The attributes that hold a module's name. */
  readonly attributes: Map<string, string | undefined>;
  readonly excuses: Excuse[];
}

export function newModule(name?: string): ModuleState {
  return { name, attributes: new Map(), excuses: [] };
}

export function fileScope(): Scope {
  return new Scope({ ...newModule(), isFile: true });
}

/** The aliases at one place in a file. They last to the end of the block that sets them. */
export class Scope {
  private readonly aliases = new Map<string, string | undefined>();
  private hasUse = false;

  constructor(
    readonly module: ModuleState,
    private readonly outer?: Scope,
  ) {}

  inner(module: ModuleState = this.module): Scope {
    return new Scope(module, this);
  }

  /** Without `module`, the alias stands for something that we cannot know. */
  setAlias(alias: string, module: string | undefined): void {
    this.aliases.set(alias, module);
  }

  noteUse(): void {
    this.hasUse = true;
  }

  /** Whether a `use` may have brought in aliases and attributes that the file does not show. */
  get followsUse(): boolean {
    return this.hasUse || (this.outer?.followsUse ?? false);
  }

  /** The full name of the module that an expression stands for, if that is plain to see. */
  resolve(node: Node | null | undefined): string | undefined {
    if (node?.type === "alias") return this.expand(nameOf(node));
    if (node?.type === "identifier") return node.text === "__MODULE__" ? this.module.name : undefined;
    if (node?.type === "quoted_atom") return /^Elixir\.(.+)/.exec(atomOf(node) ?? "")?.[1];
    if (node?.type === "block") return node.namedChildCount === 1 ? this.resolve(node.firstNamedChild) : undefined;
    if (node?.type !== "dot") return this.module.attributes.get(attributeOf(node)?.text ?? "");
    const [left, right] = codeIn(node);
    return right?.type === "alias" ? join(this.resolve(left), nameOf(right)) : undefined;
  }

  /** Like `resolve`, and also for `A.{B, C}`. Each module comes with the node that names it. */
  resolveEach(node: Node): [Node, string | undefined][] {
    const [left, right] = node.type === "dot" ? codeIn(node) : [];
    if (right?.type !== "tuple") return [[node, this.resolve(node)]];
    return codeIn(right).map((part) => [part, join(this.resolve(left), nameOf(part))]);
  }

  expand(written: string): string | undefined {
    const [head = "", ...rest] = written.split(".");
    if (head === "Elixir") return rest.join(".") || undefined;
    for (let scope: Scope | undefined = this; scope; scope = scope.outer) {
      if (scope.aliases.has(head)) return join(scope.aliases.get(head), ...rest);
    }
    return written;
  }
}

export function nameOf(alias: Node): string {
  return alias.text.replace(/\s/g, "");
}

export function join(...parts: readonly (string | undefined)[]): string | undefined {
  return parts.includes(undefined) ? undefined : parts.join(".");
}
