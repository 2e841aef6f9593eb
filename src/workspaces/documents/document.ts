/** JSON, JSON with comments and YAML as one kind of tree, which knows where each part is written. */
import { type Node as JsonNode, type ParseError, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import { isMap, isNode, isScalar, isSeq, Parser, parseDocument } from "yaml";
import { configError, locate } from "../../support/problem.ts";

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

const DEEPEST = 200;

export function readDocument(path: string, text: string): Document {
  return /\.ya?ml$/.test(path) ? readYaml(path, text) : readJson(path, text);
}

export function partAt(root: Part | undefined, ...keys: readonly (string | number)[]): Part | undefined {
  return keys.reduce((part, key) => part?.parts.findLast((child) => child.key === key), root);
}

function readJson(path: string, text: string): Document {
  const comments: Span[] = [];
  let depth = 0;
  const deeper = (offset: number): void => {
    if (++depth > DEEPEST) throw unreadable(path, text, offset, `it nests more than ${DEEPEST} levels deep`);
  };
  const shallower = (): void => void depth--;
  visit(text, {
    onComment: (start, length) => comments.push({ start, end: start + length }),
    ...{ onObjectBegin: deeper, onArrayBegin: deeper, onObjectEnd: shallower, onArrayEnd: shallower },
  });
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (error) {
    const cause = printParseErrorCode(error.error).replace(/(?<=.)(?=[A-Z])/g, " ");
    throw unreadable(path, text, error.offset, cause.toLowerCase());
  }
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
  const document = parseDocument(text, { prettyErrors: false, uniqueKeys: false, merge: true });
  const [error] = document.errors;
  if (error) throw unreadable(path, text, error.pos[0], error.message);
  const value = (): unknown => {
    try {
      return document.toJS();
    } catch (fault) {
      throw unreadable(path, text, 0, (fault as Error).message);
    }
  };
  return { path, text, comments: yamlComments(text), root: yamlPart("", document.contents, 0), value };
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

function yamlComments(text: string): Span[] {
  const comments: Span[] = [];
  const waiting: unknown[] = [...new Parser().parse(text)];
  for (const token of waiting) {
    if (typeof token !== "object" || token === null) continue;
    const { type, offset = 0, source = "" } = token as { type?: string; offset?: number; source?: string };
    if (type === "comment") comments.push({ start: offset, end: offset + source.length });
    else for (const child of Object.values(token)) waiting.push(child);
  }
  return comments.sort((a, b) => a.start - b.start);
}

function unreadable(path: string, text: string, offset: number, cause: string): Error {
  return configError(`this file cannot be read: ${cause}`, {
    location: locate(path, text, offset),
    hint: "correct it at this place, or just before it.",
  });
}
