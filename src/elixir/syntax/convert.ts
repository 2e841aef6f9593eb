import { type Ast, type AstOf, atom, type Clause, type Literal, operation, type Shape, type Span } from "./ast.ts";
import { piecesOf, unescapeRegex, unescapeText } from "./quoted.ts";
import { BadSyntax, type Branch } from "./tree.ts";

type Extent = Pick<Branch, "start" | "end">;
type Pair = readonly [Ast, Ast];

const BRACKETS = new Set(["(", ")", "[", "]", "{", "}", "<<", ">>", "#{", "%"]);
const BLOCK_WORDS = new Set(["do", "else", "rescue", "catch", "after", "fn", "end"]);

/** Turns tree-sitter's tree into our AST. */
export class Converter {
  constructor(
    private readonly code: string,
    private readonly spanOf: (extent: Extent) => Span,
  ) {}

  convert(branch: Branch): Ast {
    const parts = partsOf(branch);
    switch (branch.type) {
      case "source":
      case "block":
      case "body":
      case "interpolation":
        return this.body(branch, parts);
      case "identifier": {
        const name = this.text(branch);
        return this.node(
          branch,
          name === "__MODULE__" ? { kind: "alias", segments: [name] } : { kind: "variable", name },
        );
      }
      case "alias":
        return this.node(branch, { kind: "alias", segments: this.text(branch).split(/\s*\.\s*/) });
      case "integer":
        return this.literal(branch, BigInt(this.text(branch).replaceAll("_", "")));
      case "float": {
        const value = Number(this.text(branch).replaceAll("_", ""));
        if (!Number.isFinite(value)) throw new BadSyntax("syntax error: this is not a valid float", branch);
        return this.literal(branch, value);
      }
      case "char":
        return this.literal(branch, BigInt(unescapeText(this.text(branch).slice(1))?.codePointAt(0) ?? 0));
      case "boolean":
      case "nil":
        return this.literal(branch, atom(this.text(branch)));
      case "atom":
        return this.literal(branch, atom(this.text(branch).slice(1)));
      case "keyword":
        return this.literal(branch, atom(this.text(branch).trimEnd().slice(0, -1)));
      case "string":
      case "charlist":
        return this.quoted(branch, branch.type);
      case "quoted_atom":
      case "quoted_keyword":
        return this.quoted(branch, "atom");
      case "sigil":
        return this.sigil(branch);
      case "list":
        return this.node(branch, { kind: "list", items: this.spread(parts) });
      case "keywords":
        return this.node(branch, { kind: "list", items: this.all(parts) });
      case "pair":
      case "tuple":
        return this.node(branch, { kind: "tuple", items: this.all(parts) });
      case "bitstring":
        return this.node(branch, { kind: "bitstring", items: this.all(parts) });
      case "map":
        return this.map(branch, parts);
      case "operator_identifier":
        return this.node(branch, { kind: "variable", name: this.text(branch) });
      case "unary_operator": {
        const [operator, operand] = parts as [Branch, Branch];
        return this.node(branch, { kind: "unary", operator: operator.type, operand: this.convert(operand) });
      }
      case "binary_operator":
        return this.binary(parts as [Branch, Branch, Branch]);
      case "dot":
        return this.dot(branch, parts as [Branch, Branch, Branch]);
      case "call":
        return this.call(parts as [Branch, ...Branch[]]);
      case "access_call": {
        const [target, key] = this.all(parts) as [Ast, Ast];
        return this.node(branch, { kind: "access", target, key });
      }
      case "anonymous_function":
        return this.node(branch, { kind: "fn", clauses: parts.map((part) => this.clause(part)) });
      default:
        return this.unsupported(branch, branch.type.replaceAll("_", " "));
    }
  }

  private text({ start, end }: Extent): string {
    return this.code.slice(start, end);
  }

  private node(extent: Extent, shape: Shape): Ast {
    return Object.assign(shape, { span: this.spanOf(extent) });
  }

  private literal(extent: Extent, value: Literal): Ast {
    return this.node(extent, { kind: "literal", value });
  }

  private unsupported(extent: Extent, construct: string, items: readonly Ast[] = []): Ast {
    return this.node(extent, { kind: "unsupported", construct, items });
  }

  private all(branches: readonly Branch[]): Ast[] {
    return branches.map((branch) => this.convert(branch));
  }

  /** Keywords at the end of a list or a map are its own items. */
  private spread(branches: readonly Branch[]): Ast[] {
    return this.all(branches.flatMap((branch) => (branch.type === "keywords" ? branch.children : branch)));
  }

  private body(extent: Extent, parts: readonly Branch[]): Ast {
    if (parts[0]?.type === "stab_clause") {
      return this.node(extent, { kind: "clauses", clauses: parts.map((part) => this.clause(part)) });
    }
    const items = this.all(parts);
    return items.length === 1 ? (items[0] as Ast) : this.node(extent, { kind: "block", items });
  }

  private clause(branch: Branch): Clause {
    const arrow = branch.children.findIndex((child) => child.type === "->");
    const [head, tail] = [branch.children[arrow - 1], branch.children[arrow + 1]];
    const [args, , guard] = head?.type === "binary_operator" ? head.children : [head];
    const patterns = args ? this.all(partsOf(args)) : [];
    const body = tail ? this.convert(tail) : this.literal(branch, null);
    if (guard) return { patterns, guard: this.convert(guard), body };
    const guarded = operation(patterns.at(-1), "when");
    return guarded ? { patterns: patterns.with(-1, guarded.left), guard: guarded.right, body } : { patterns, body };
  }

  private pieces(branch: Branch, read: (raw: string) => string | undefined): Ast[] {
    return piecesOf(branch, this.code).map((piece) => {
      if (typeof piece !== "string") return this.convert(piece);
      const text = read(piece);
      return text === undefined ? this.unsupported(branch, "a binary that is not UTF-8") : this.literal(branch, text);
    });
  }

  private quoted(branch: Branch, into: AstOf<"interpolation">["into"]): Ast {
    const parts = this.pieces(branch, unescapeText);
    const [only] = parts;
    if (parts.length > 1 || only?.kind !== "literal" || into === "charlist") {
      return this.node(branch, { kind: "interpolation", parts, into });
    }
    return into === "atom" ? this.literal(branch, atom(only.value as string)) : only;
  }

  private sigil(branch: Branch): Ast {
    const name = this.text(branch.children[1] as Branch);
    const last = branch.children.at(-1) as Branch;
    const modifiers = last.type === "sigil_modifiers" ? this.text(last) : "";
    const read = name === "r" ? unescapeRegex : /^[a-z]/.test(name) ? unescapeText : String;
    return this.node(branch, { kind: "sigil", name, parts: this.pieces(branch, read), modifiers });
  }

  private map(branch: Branch, parts: readonly Branch[]): Ast {
    const struct = parts.find((part) => part.type === "struct")?.children[0];
    const content = parts.find((part) => part.type === "map_content")?.children ?? [];
    const [first, ...rest] = content;
    // `%{a => b | c}` also comes with `|` on top. Only types are written so.
    const isUpdate = first?.type === "binary_operator" && first.children[1]?.type === "|";
    const [base, entries] = isUpdate
      ? [first.children[0], [first.children[2] as Branch, ...rest]]
      : [undefined, content];
    const pairs: Pair[] = [];
    for (const entry of entries) {
      const arrow = entry.type === "keywords" ? undefined : operation(this.convert(entry), "=>");
      if (arrow) pairs.push([arrow.left, arrow.right]);
      else if (entry.type !== "keywords") return this.unsupported(entry, "a map entry that is not a pair");
      else for (const pair of entry.children) pairs.push(this.all(pair.children) as [Ast, Ast]);
    }
    return this.node(branch, {
      kind: "map",
      struct: struct && this.convert(struct),
      base: base && this.convert(base),
      pairs,
    });
  }

  private binary([leftBranch, sign, rightBranch]: readonly [Branch, Branch, Branch]): Ast {
    const [left, right, operator] = [this.convert(leftBranch), this.convert(rightBranch), sign.type];
    if (operator === "|>") {
      if (right.kind === "call") return { ...right, args: [left, ...right.args], hasParentheses: true };
      if (right.kind === "apply") return { ...right, args: [left, ...right.args] };
      if (right.kind !== "variable") return this.unsupported(sign, "a pipe into what is not a call", [left, right]);
      return this.node(rightBranch, { kind: "call", name: right.name, args: [left], hasParentheses: true });
    }
    // Elixir reads `not a in b` as `not (a in b)`.
    if (operator === "in" && leftBranch.type === "unary_operator" && left.kind === "unary") {
      if (left.operator === "not" || left.operator === "!") {
        return this.node(sign, { kind: "binary", operator: "not in", left: left.operand, right });
      }
    }
    return this.node(sign, { kind: "binary", operator, left, right });
  }

  private dot(branch: Branch, [left, , right]: readonly [Branch, Branch, Branch]): Ast {
    const [base, member] = [this.convert(left), this.convert(right)];
    if (member.kind === "tuple") return this.node(branch, { kind: "aliases", base, items: member.items });
    if (base.kind !== "alias" || member.kind !== "alias") return this.unsupported(branch, "a computed alias", [base]);
    return this.node(branch, { kind: "alias", segments: [...base.segments, ...member.segments] });
  }

  private call([target, ...rest]: readonly [Branch, ...Branch[]]): Ast {
    const list = rest.find((part) => part.type === "arguments");
    const block = rest.find((part) => part.type === "do_block");
    const args = [...(list ? this.all(partsOf(list)) : []), ...(block ? [this.doBlock(block)] : [])];
    const hasParentheses = list?.children[0]?.type === "(";
    if (target.type === "identifier") {
      return this.node(target, { kind: "call", name: this.text(target), args, hasParentheses });
    }
    if (target.type !== "dot") return this.unsupported(target, "a call of a call", [this.convert(target), ...args]);
    const [left, , right] = target.children as [Branch, Branch, Branch?];
    const receiver = this.convert(left);
    if (!right) return this.node(target, { kind: "apply", callee: receiver, args });
    const name = this.text(right).replace(/^["'](.*)["']$/, "$1");
    return this.node(target, { kind: "call", receiver, name, args, hasParentheses });
  }

  private doBlock(branch: Branch): Ast {
    const isSection = (part: Branch): boolean => part.type.endsWith("_block");
    const items = [branch, ...branch.children.filter(isSection)].map((section) => {
      const key = this.literal(section, atom(section.type.replace("_block", "")));
      const body = this.body(
        section,
        partsOf(section).filter((part) => !isSection(part)),
      );
      return this.node(section, { kind: "tuple", items: [key, body] });
    });
    return this.node(branch, { kind: "list", items });
  }
}

function partsOf({ children }: Branch): Branch[] {
  return children.filter(({ type }) => !BRACKETS.has(type) && !BLOCK_WORDS.has(type));
}
