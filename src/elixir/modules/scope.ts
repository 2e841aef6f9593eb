import type { Node } from "web-tree-sitter";
import { atomOf, attributeOf, callOf, codeIn } from "../mix/nodes.ts";
import type { Excuse } from "./excuses.ts";
import { below, type Directive, fullName, type Reference, resolve } from "./names.ts";

/** Each name is looked up in all of them. */
const MOST_DIRECTIVES = 1000;
/** Elixir itself allows no more. */
const LONGEST_ATOM = 255;

/** What holds throughout the body of one module, or of one `quote`. */
export interface ModuleState {
  /** Set for the code outside any module. */
  readonly isFile?: boolean;
  /** Absent where the name is computed. */
  readonly name?: string;
  /** For a `quote`, the scope that `unquote` returns to. */
  readonly quotedIn?: Scope;
  /** The attributes that hold a module's name. */
  readonly attributes: Map<string, Reference | undefined>;
  readonly excuses: Excuse[];
  /** Those that stand directly in the body. */
  readonly directives: Directive[];
  /** Whether each `name/arity` is public. */
  readonly functions: Map<string, boolean>;
}

export function newModule(name?: string): ModuleState {
  return { name, attributes: new Map(), excuses: [], directives: [], functions: new Map() };
}

export function fileScope(): Scope {
  return new Scope({ ...newModule(), isFile: true });
}

/** The directives at one place in a file. They last to the end of the block that holds them. */
export class Scope {
  constructor(
    readonly module: ModuleState,
    public last?: Directive,
    private count = 0,
  ) {}

  inner(module: ModuleState = this.module): Scope {
    return new Scope(module, this.last, this.count);
  }

  add(directive: Directive): Directive {
    if (++this.count > MOST_DIRECTIVES) throw new RangeError("too many aliases and imports");
    this.last = { ...directive, before: this.last };
    return this.last;
  }

  /** The module that an expression stands for, if that is plain to see. */
  refer(node: Node | null | undefined): Reference | undefined {
    switch (node?.type) {
      case "alias": {
        const name = nameOf(node);
        return /^Elixir\b/.test(name)
          ? fullName(name.slice("Elixir.".length) || undefined)
          : { name, after: this.last };
      }
      case "atom":
        return fullName(node.text);
      case "identifier":
        return node.text === "__MODULE__" ? fullName(this.module.name) : undefined;
      case "quoted_atom":
        return fullName(/^Elixir\.(.+)/.exec(atomOf(node) ?? "")?.[1]);
      case "block":
        return node.namedChildCount === 1 ? this.refer(node.firstNamedChild) : undefined;
      case "call": {
        const call = this.module.quotedIn && callOf(node);
        return call?.name === "unquote" ? this.module.quotedIn?.refer(call.args[0]) : undefined;
      }
      case "dot": {
        const [left, right] = codeIn(node);
        return right?.type === "alias" ? below(this.refer(left), nameOf(right)) : undefined;
      }
      default:
        return this.module.attributes.get(attributeOf(node)?.text ?? "");
    }
  }

  /** Like `refer`, and also for `A.{B, C}`. Each module comes with the node that names it. */
  referToEach(node: Node): [Node, Reference | undefined][] {
    const [left, right] = node.type === "dot" ? codeIn(node) : [];
    if (right?.type !== "tuple") return [[node, this.refer(node)]];
    return codeIn(right).map((part) => [part, below(this.refer(left), nameOf(part))]);
  }

  /** The full name, as far as this file tells. */
  resolve(node: Node | null | undefined): string | undefined {
    return resolve(this.refer(node))?.module;
  }
}

export function nameOf(alias: Node): string {
  return alias.text.replace(/\s/g, "").slice(0, LONGEST_ATOM);
}

export function join(...parts: readonly (string | undefined)[]): string | undefined {
  return parts.includes(undefined) ? undefined : parts.join(".");
}
