/** The one way to parse YAML. Time and memory grow with the text and no faster, and the limits bound both. */
import {
  type Alias,
  Composer,
  CST,
  type Document,
  isAlias,
  isCollection,
  isNode,
  isPair,
  isScalar,
  Lexer,
  type Node,
  Parser,
  YAMLParseError,
} from "yaml";
import { LIMITS, nestsTooDeep, tooMany } from "./limits.ts";
import { configError, type Location, locate } from "./problem.ts";

/** A long text counts as one more value for each so many characters, when an alias repeats it. */
const CHARACTERS_PER_VALUE = 256;

export interface ParsedYaml {
  /** Keys that stand twice are not among its errors, because the library compares each key with all others. */
  readonly document: Document.Parsed;
  readonly comments: readonly { readonly start: number; readonly end: number }[];
}

/** Throws past a limit. Faults of syntax are left in the document. */
export function parseYaml(path: string, text: string, deepest: number): ParsedYaml {
  const comments: { start: number; end: number }[] = [];
  function* tokens(): Generator<CST.Token> {
    const parser = new Parser();
    let [count, isScalarNext] = [0, false];
    for (const lexeme of new Lexer().lex(text)) {
      const start = parser.offset;
      if (!isScalarNext && lexeme.startsWith("#")) comments.push({ start, end: start + lexeme.length });
      isScalarNext = !isScalarNext && lexeme === CST.SCALAR;
      if (!isScalarNext && ++count > LIMITS.tokens) throw tooMany("tokens", LIMITS.tokens, locate(path, text, start));
      yield* parser.next(lexeme);
      // Beside the maps and lists, the stack holds the document and one scalar.
      if (parser.stack.length > deepest + 2) throw nestsTooDeep(deepest, locate(path, text, start));
    }
    yield* parser.end();
  }
  const composer = new Composer({ merge: true, uniqueKeys: false, logLevel: "error" });
  const [first, second] = withoutStacks(() => {
    const [one, another] = composer.compose(tokens(), true, text.length);
    return [one, another];
  });
  const document = first as Document.Parsed;
  if (second) {
    const [start, end] = second.range;
    document.errors.push(new YAMLParseError([start, end], "MULTIPLE_DOCS", "it holds more than one YAML document"));
  }
  if (document.errors.length === 0)
    new Expansion(deepest, (node) => locate(path, text, node.range?.[0] ?? 0)).measure(document.contents, 0);
  return { document, comments };
}

/** Each token may give an error, and a stack trace is nearly all of what an error costs. */
function withoutStacks<T>(work: () => T): T {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return work();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

interface Anchor {
  readonly node: Exclude<Node, Alias>;
  /** Absent until the end of the node. */
  size?: { readonly values: number; readonly height: number };
}

/** Measures a document as if its aliases were written out, and ties each to its anchor. */
class Expansion {
  private values = 0;
  private readonly anchors = new Map<string, Anchor>();

  constructor(
    private readonly deepest: number,
    private readonly placeOf: (node: Node) => Location,
  ) {}

  /** Gives the number of levels in `node`. */
  measure(node: unknown, depth: number): number {
    if (isPair(node)) {
      // A key is no value, but an alias may name it.
      const isPlainKey = isScalar(node.key) && !node.key.anchor;
      const merges = Number(isScalar(node.key) && typeof node.key.value === "symbol");
      const keyHeight = isPlainKey ? 0 : this.measure(node.key, depth);
      return Math.max(keyHeight, this.measure(node.value, depth - merges) - merges);
    }
    if (isAlias(node)) return this.tie(node, depth);
    const before = this.values++;
    if (!isNode(node)) return 0;
    if (this.values > LIMITS.values) throw tooMany("values", LIMITS.values, this.placeOf(node));
    const anchor: Anchor = { node: node as Anchor["node"] };
    if (node.anchor) this.anchors.set(node.anchor, anchor);
    let height = 0;
    if (isCollection(node)) {
      for (const item of node.items) height = Math.max(height, this.measure(item, depth + 1));
      height++;
    }
    const [start = 0, end = 0] = node.range ?? [];
    anchor.size = { values: this.values - before + Math.floor((end - start) / CHARACTERS_PER_VALUE), height };
    return height;
  }

  /** Left alone, the library searches the whole document for each alias. */
  private tie(alias: Alias, depth: number): number {
    const anchor = this.anchors.get(alias.source);
    if (!anchor) return 0;
    const { node, size } = anchor;
    if (!size || depth + size.height > this.deepest) {
      const hint = "look for an alias inside its own anchor, or for a long chain of aliases.";
      throw nestsTooDeep(this.deepest, this.placeOf(alias), hint);
    }
    this.values += size.values;
    if (this.values > LIMITS.values) {
      throw configError(`aliases expand past the limit of ${LIMITS.values.toLocaleString("en")} values`, {
        location: this.placeOf(alias),
        hint: "check the anchors, aliases and merge keys.",
      });
    }
    alias.resolve = () => node;
    alias.toJSON = (key, context) => node.toJSON(key, context);
    return size.height;
  }
}
