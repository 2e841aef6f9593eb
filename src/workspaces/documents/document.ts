/** JSON, JSON with comments and YAML as one kind of tree, which knows where each part is written. */
import { type JSONVisitor, type Node as JsonNode, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import { isMap, isNode, isScalar, isSeq } from "yaml";
import { remember } from "../../support/collections.ts";
import { LIMITS, nestsTooDeep, tooMany } from "../../support/limits.ts";
import { configError, locate } from "../../support/problem.ts";
import { parseYaml } from "../../support/yaml.ts";

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A member of a map, an item of a list, or the whole document. Its span includes its key. */
export interface Part extends Span {
  /** The index, for an item. */
  readonly key: string | number;
  readonly valueSpan: Span;
  /** Set for a string. */
  readonly text?: string;
  /** `block` is YAML's way with indentation, and `flow` the one with brackets and commas. */
  readonly style?: "block" | "flow";
  readonly isList: boolean;
  readonly parts: readonly Part[];
}

export interface Document {
  readonly path: string;
  readonly text: string;
  readonly root: Part;
  readonly comments: readonly Span[];
  /** The plain data. */
  value(): unknown;
}

/** The children of each part that has been searched, by key. Of two with one key, the last counts. */
const indices = new WeakMap<Part, ReadonlyMap<string | number, Part>>();

export function readDocument(path: string, text: string): Document {
  return /\.ya?ml$/.test(path) ? readYaml(path, text) : readJson(path, text);
}

export function partAt(root: Part | undefined, ...keys: readonly (string | number)[]): Part | undefined {
  const childrenOf = (part: Part): ReadonlyMap<string | number, Part> =>
    remember(indices, part, () => new Map(part.parts.map((child) => [child.key, child])));
  return keys.reduce((part, key) => part && childrenOf(part).get(key), root);
}

function readJson(path: string, text: string): Document {
  const comments: Span[] = [];
  let [depth, values] = [0, 0];
  const count = (offset: number): void => {
    if (++values > LIMITS.values) throw tooMany("values", LIMITS.values, locate(path, text, offset));
  };
  const deeper = (offset: number): void => {
    count(offset);
    if (++depth > LIMITS.documentDepth) throw nestsTooDeep(LIMITS.documentDepth, locate(path, text, offset));
  };
  const shallower = (): void => void depth--;
  const options = { allowTrailingComma: true, allowEmptyContent: true };
  // This pass builds no tree, and stops at the first fault.
  const visitor: JSONVisitor = {
    onComment: (start, length) => {
      if (comments.push({ start, end: start + length }) > LIMITS.tokens)
        throw tooMany("tokens", LIMITS.tokens, locate(path, text, start));
    },
    onLiteralValue: (_value, offset) => count(offset),
    onError: (code, offset) => {
      throw unreadable(
        path,
        text,
        offset,
        printParseErrorCode(code)
          .replace(/(?<=.)(?=[A-Z])/g, " ")
          .toLowerCase(),
      );
    },
    ...{ onObjectBegin: deeper, onArrayBegin: deeper, onObjectEnd: shallower, onArrayEnd: shallower },
  };
  visit(text, visitor, options);
  const tree = parseTree(text, [], options);
  return { path, text, comments, root: jsonPart("", tree, tree?.offset ?? 0), value: () => jsonValue(tree) };
}

function jsonPart(key: string | number, node: JsonNode | undefined, start: number): Part {
  const valueSpan = { start: node?.offset ?? 0, end: (node?.offset ?? 0) + (node?.length ?? 0) };
  const isList = node?.type === "array";
  const parts = (node?.children ?? []).map((child, index) =>
    isList
      ? jsonPart(index, child, child.offset)
      : jsonPart(child.children?.[0]?.value, child.children?.[1], child.offset),
  );
  const text = node?.type === "string" ? node.value : undefined;
  return { key, start, end: valueSpan.end, valueSpan, text, isList, parts, style: node?.children && "flow" };
}

function jsonValue(node: JsonNode | undefined): unknown {
  if (node?.type === "array") return node.children?.map(jsonValue);
  if (node?.type !== "object") return node?.value;
  return Object.fromEntries(
    node.children?.map(({ children = [] }) => [children[0]?.value, jsonValue(children[1])]) ?? [],
  );
}

function readYaml(path: string, text: string): Document {
  const { document, comments } = parseYaml(path, text, LIMITS.documentDepth);
  const [error] = document.errors;
  if (error) throw unreadable(path, text, error.pos[0], error.message);
  const value = (): unknown => {
    try {
      return document.toJS();
    } catch (fault) {
      throw unreadable(path, text, 0, (fault as Error).message);
    }
  };
  return { path, text, comments, root: yamlPart("", document.contents, 0), value };
}

function yamlPart(key: string | number, node: unknown, start: number, keyEnd: number = start): Part {
  const rangeOf = (part: unknown): readonly number[] => (isNode(part) && part.range) || [keyEnd, keyEnd];
  const parts = isSeq(node)
    ? node.items.map((item, index) => yamlPart(index, item, rangeOf(item)[0] as number))
    : (isMap(node) ? node.items : []).map((pair) => {
        const [from = 0, to] = rangeOf(pair.key);
        return yamlPart(String(isScalar(pair.key) ? pair.key.value : ""), pair.value, from, to);
      });
  const style = isSeq(node) || isMap(node) ? (node.flow ? "flow" : "block") : undefined;
  const [from = 0, to = 0] = rangeOf(node);
  // The range of a block runs on over the comments below it.
  const end = (style === "block" && parts.at(-1)?.end) || to;
  const text = isScalar(node) && typeof node.value === "string" ? node.value : undefined;
  return { key, start, end, valueSpan: { start: from, end }, text, style, isList: isSeq(node), parts };
}

function unreadable(path: string, text: string, offset: number, cause: string): Error {
  return configError(`this file cannot be read: ${cause}`, {
    location: locate(path, text, offset),
    hint: "correct it at this place, or just before it.",
  });
}
