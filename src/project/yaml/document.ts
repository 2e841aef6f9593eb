import {
  type Document,
  isAlias,
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  type Pair,
  visit,
  type YAMLError,
  type YAMLMap,
} from "yaml";
import { LIMITS, nestsTooDeep } from "../../support/limits.ts";
import { configError, type Location, type UserError } from "../../support/problem.ts";
import { parseYaml } from "../../support/yaml.ts";

export type KeyPath = readonly PropertyKey[];

const QUOTE_LIQUID = 'put a value that starts with {{ or {% in quotes, as in "{{ app.name.hyphen }}".';
const QUOTE_PATTERN = 'put a pattern that starts with *, ! or { in quotes, as in "**/*.ex".';

/** A YAML file as plain data, and the place of each part of it. */
export class YamlDocument {
  readonly data: unknown;
  private readonly lines = new LineCounter();
  private readonly document: Document;
  /** The pairs of each map, by their keys as written. */
  private readonly pairs = new Map<YAMLMap, Map<string | undefined, Pair>>();

  constructor(
    readonly path: string,
    private readonly text: string,
  ) {
    this.lines.addNewLine(0);
    for (const { index } of text.matchAll(/\n/g)) this.lines.addNewLine(index + 1);
    this.document = parseYaml(path, text, LIMITS.configDepth).document;
    const [fault] = [...this.document.errors, ...this.document.warnings];
    if (fault) throw this.wrongSpace(0, text.length) ?? this.syntaxError(fault);
    this.checkNodes();
    this.data = this.toData();
  }

  /** The place of the value at `keys`, or of the nearest thing above it that exists. */
  valueAt(keys: KeyPath): Location {
    const { key, value } = this.find(keys);
    const isWritten = isNode(value) && value.range?.[0] !== value.range?.[1];
    return this.locateNode(isWritten && !(key && isCollection(value) && !value.flow) ? value : key);
  }

  keyAt(keys: KeyPath): Location {
    const { key, value } = this.find(keys);
    return this.locateNode(key ?? value);
  }

  private find(keys: KeyPath): { key?: unknown; value: unknown } {
    let found: { key?: unknown; value: unknown } = { value: this.document.contents };
    for (const key of keys) {
      const parent = this.resolve(found.value);
      const item = isSeq(parent) ? parent.items[Number(key)] : undefined;
      if (item) found = { value: item };
      else if (isMap(parent)) found = this.findPair(parent, String(key)) ?? found;
    }
    return found;
  }

  private findPair(map: YAMLMap, name: string): Pair | undefined {
    const pairs = this.pairs.get(map);
    const own = pairs?.get(name);
    if (own) return own;
    const merged = this.resolve(pairs?.get("<<")?.value);
    for (const source of (isSeq(merged) ? merged.items : [merged]).map((node) => this.resolve(node))) {
      const inherited = isMap(source) ? this.findPair(source, name) : undefined;
      if (inherited) return inherited;
    }
    return undefined;
  }

  private resolve(node: unknown): unknown {
    return isAlias(node) ? node.resolve(this.document) : node;
  }

  private locateNode(node: unknown): Location {
    const [start, end] = (node as Node | null | undefined)?.range ?? [];
    return start === undefined || end === undefined ? { path: this.path } : this.locateRange(start, end);
  }

  private locateRange(start: number, end: number): Location {
    const { line, col: column } = this.lines.linePos(start);
    const excerpt = this.text.slice(start - column + 1, this.lines.lineStarts[line]).trimEnd();
    return { path: this.path, line, column, length: end - start, excerpt };
  }

  private checkNodes(): void {
    const anchors = new Set<string>();
    visit(this.document, {
      Node: (role, node) => {
        const fail = (message: string, hint: string): never => {
          throw configError(message, { location: this.locateNode(node), hint });
        };
        if (role === "key" && isCollection(node))
          fail("YAML reads this as a map inside a map, not as text", QUOTE_LIQUID);
        if (isAlias(node) && !anchors.has(node.source))
          fail(`no anchor &${node.source} stands before this alias`, QUOTE_PATTERN);
        if (node.anchor) anchors.add(node.anchor);
        if (isMap(node)) this.indexPairs(node);
        const wrongSpace =
          isScalar(node) && node.type === "PLAIN" && node.range && this.wrongSpace(node.range[0], node.range[1]);
        if (wrongSpace) throw wrongSpace;
        // `1.10` and `0755` mean what they spell, which the numbers 1.1 and 755 do not.
        if (isScalar(node) && typeof node.value === "number" && String(node.value) !== node.source)
          node.value = node.source;
      },
    });
  }

  private indexPairs(map: YAMLMap): void {
    const pairs = new Map<string | undefined, Pair>();
    const values = new Set<unknown>();
    for (const pair of map.items) {
      if (!isScalar(pair.key)) continue;
      if (values.has(pair.key.value)) {
        throw configError("this key stands twice in one map", {
          location: this.locateNode(pair.key),
          hint: "join the two entries, or remove one.",
        });
      }
      values.add(pair.key.value);
      if (!pairs.has(pair.key.source)) pairs.set(pair.key.source, pair);
    }
    this.pairs.set(map, pairs);
  }

  private toData(): unknown {
    let data: unknown;
    try {
      data = this.document.toJS();
    } catch (error) {
      const hint = "check the anchors, aliases and merge keys.";
      throw configError((error as Error).message, { location: { path: this.path }, hint });
    }
    if (nestsDeeperThan(LIMITS.configDepth, data)) throw nestsTooDeep(LIMITS.configDepth, { path: this.path });
    return data;
  }

  /** Text pasted from a web page has spaces that look right, but that YAML takes for part of a word. */
  private wrongSpace(start: number, end: number): UserError | undefined {
    const offset = this.text.slice(start, end).search(/[\u00a0\u202f\u3000](?<=(?:^ *-?|:).)/m);
    if (offset === -1) return undefined;
    const location = this.locateRange(start + offset, start + offset + 1);
    return configError("this is a non-breaking or wide space", { location, hint: "type a plain space in its place." });
  }

  private syntaxError({ code, message, pos }: YAMLError): UserError {
    const location = this.locateRange(...pos);
    if (code === "MULTIPLE_DOCS") {
      return configError("the file holds more than one YAML document", { location, hint: "remove this --- line." });
    }
    return configError(`invalid YAML: ${message}`, { location, hint: syntaxHint(location.excerpt ?? "") });
  }
}

function syntaxHint(line: string): string {
  if (/^\s*\t/.test(line)) return "indent with spaces: YAML does not allow tabs there.";
  if (line.startsWith("```")) return "remove the Markdown fence around the text.";
  if (/^(<{7}|={7}|>{7})/.test(line)) return "resolve the merge conflict.";
  if (/^[^"']*\{[{%]/.test(line)) return QUOTE_LIQUID;
  if (/[-:[,]\s*[*!{]/.test(line)) return QUOTE_PATTERN;
  return "check the indentation, and put text that holds a colon, a bracket or a # in quotes.";
}

function nestsDeeperThan(levels: number, data: unknown): boolean {
  if (typeof data !== "object" || data === null) return false;
  return levels === 0 || Object.values(data).some((child) => nestsDeeperThan(levels - 1, child));
}
