"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target2, all) => {
  for (var name2 in all)
    __defProp(target2, name2, { get: all[name2], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  readYamlBlueprint: () => readYamlBlueprint,
  readYamlManifest: () => readYamlManifest
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_zod_v4_classic_checks = require("./shared-zod-v4-classic-checks.js");
var import_shared_support_yaml = require("./shared-support-yaml.js");
var import_shared_project_liquid_conditions = require("./shared-project-liquid-conditions.js");
var import_shared_project_globs = require("./shared-project-globs.js");
var import_shared_support_paths = require("./shared-support-paths.js");
var import_shared_support_suggest = require("./shared-support-suggest.js");
var import_shared_support_text = require("./shared-support-text.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var import_shared_support_limits = require("./shared-support-limits.js");
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_path = require("node:path");
var QUOTE_LIQUID = 'put a value that starts with {{ or {% in quotes, as in "{{ app.name.hyphen }}".';
var QUOTE_PATTERN = 'put a pattern that starts with *, ! or { in quotes, as in "**/*.ex".';
var YamlDocument = class {
  constructor(path, text2) {
    this.path = path;
    this.text = text2;
    this.lines.addNewLine(0);
    for (const { index } of text2.matchAll(/\n/g)) this.lines.addNewLine(index + 1);
    this.document = (0, import_shared_support_yaml.parseYaml)(path, text2, import_shared_support_limits.LIMITS.configDepth).document;
    const [fault] = [...this.document.errors, ...this.document.warnings];
    if (fault) throw this.wrongSpace(0, text2.length) ?? this.syntaxError(fault);
    this.checkNodes();
    this.data = this.toData();
  }
  path;
  text;
  data;
  lines = new import_shared_support_yaml.LineCounter();
  document;
  /** The pairs of each map, by their keys as written. */
  pairs = /* @__PURE__ */ new Map();
  /** The place of the value at `keys`, or of the nearest thing above it that exists. */
  valueAt(keys) {
    const { key, value } = this.find(keys);
    const isWritten = (0, import_shared_support_yaml.isNode)(value) && value.range?.[0] !== value.range?.[1];
    return this.locateNode(isWritten && !(key && (0, import_shared_support_yaml.isCollection)(value) && !value.flow) ? value : key);
  }
  keyAt(keys) {
    const { key, value } = this.find(keys);
    return this.locateNode(key ?? value);
  }
  find(keys) {
    let found = { value: this.document.contents };
    for (const key of keys) {
      const parent = this.resolve(found.value);
      const item = (0, import_shared_support_yaml.isSeq)(parent) ? parent.items[Number(key)] : void 0;
      if (item) found = { value: item };
      else if ((0, import_shared_support_yaml.isMap)(parent)) found = this.findPair(parent, String(key)) ?? found;
    }
    return found;
  }
  findPair(map, name2) {
    const pairs = this.pairs.get(map);
    const own = pairs?.get(name2);
    if (own) return own;
    const merged = this.resolve(pairs?.get("<<")?.value);
    for (const source of ((0, import_shared_support_yaml.isSeq)(merged) ? merged.items : [merged]).map((node) => this.resolve(node))) {
      const inherited = (0, import_shared_support_yaml.isMap)(source) ? this.findPair(source, name2) : void 0;
      if (inherited) return inherited;
    }
    return void 0;
  }
  resolve(node) {
    return (0, import_shared_support_yaml.isAlias)(node) ? node.resolve(this.document) : node;
  }
  locateNode(node) {
    const [start, end] = node?.range ?? [];
    return start === void 0 || end === void 0 ? { path: this.path } : this.locateRange(start, end);
  }
  locateRange(start, end) {
    const { line, col: column } = this.lines.linePos(start);
    const excerpt = this.text.slice(start - column + 1, this.lines.lineStarts[line]).trimEnd();
    return { path: this.path, line, column, length: end - start, excerpt };
  }
  checkNodes() {
    const anchors = /* @__PURE__ */ new Set();
    (0, import_shared_support_yaml.visit)(this.document, {
      Node: (role, node) => {
        const fail = (message, hint) => {
          throw (0, import_shared_support_problem.configError)(message, { location: this.locateNode(node), hint });
        };
        if (role === "key" && (0, import_shared_support_yaml.isCollection)(node))
          fail("YAML reads this as a map inside a map, not as text", QUOTE_LIQUID);
        if ((0, import_shared_support_yaml.isAlias)(node) && !anchors.has(node.source))
          fail(`no anchor &${node.source} stands before this alias`, QUOTE_PATTERN);
        if (node.anchor) anchors.add(node.anchor);
        if ((0, import_shared_support_yaml.isMap)(node)) this.indexPairs(node);
        const wrongSpace = (0, import_shared_support_yaml.isScalar)(node) && node.type === "PLAIN" && node.range && this.wrongSpace(node.range[0], node.range[1]);
        if (wrongSpace) throw wrongSpace;
        if ((0, import_shared_support_yaml.isScalar)(node) && typeof node.value === "number" && String(node.value) !== node.source)
          node.value = node.source;
      }
    });
  }
  indexPairs(map) {
    const pairs = /* @__PURE__ */ new Map();
    const values = /* @__PURE__ */ new Set();
    for (const pair of map.items) {
      if (!(0, import_shared_support_yaml.isScalar)(pair.key)) continue;
      if (values.has(pair.key.value)) {
        throw (0, import_shared_support_problem.configError)("this key stands twice in one map", {
          location: this.locateNode(pair.key),
          hint: "join the two entries, or remove one."
        });
      }
      values.add(pair.key.value);
      if (!pairs.has(pair.key.source)) pairs.set(pair.key.source, pair);
    }
    this.pairs.set(map, pairs);
  }
  toData() {
    let data2;
    try {
      data2 = this.document.toJS();
    } catch (error) {
      const hint = "check the anchors, aliases and merge keys.";
      throw (0, import_shared_support_problem.configError)(error.message, { location: { path: this.path }, hint });
    }
    if (nestsDeeperThan(import_shared_support_limits.LIMITS.configDepth, data2)) throw (0, import_shared_support_limits.nestsTooDeep)(import_shared_support_limits.LIMITS.configDepth, { path: this.path });
    return data2;
  }
  /** Text pasted from a web page has spaces that look right, but that YAML takes for part of a word. */
  wrongSpace(start, end) {
    const offset = this.text.slice(start, end).search(/[\u00a0\u202f\u3000](?<=(?:^ *-?|:).)/m);
    if (offset === -1) return void 0;
    const location = this.locateRange(start + offset, start + offset + 1);
    return (0, import_shared_support_problem.configError)("this is a non-breaking or wide space", { location, hint: "type a plain space in its place." });
  }
  syntaxError({ code, message, pos }) {
    const location = this.locateRange(...pos);
    if (code === "MULTIPLE_DOCS") {
      return (0, import_shared_support_problem.configError)("the file holds more than one YAML document", { location, hint: "remove this --- line." });
    }
    return (0, import_shared_support_problem.configError)(`invalid YAML: ${message}`, { location, hint: syntaxHint(location.excerpt ?? "") });
  }
};
function syntaxHint(line) {
  if (/^\s*\t/.test(line)) return "indent with spaces: YAML does not allow tabs there.";
  if (line.startsWith("```")) return "remove the Markdown fence around the text.";
  if (/^(<{7}|={7}|>{7})/.test(line)) return "resolve the merge conflict.";
  if (/^[^"']*\{[{%]/.test(line)) return QUOTE_LIQUID;
  if (/[-:[,]\s*[*!{]/.test(line)) return QUOTE_PATTERN;
  return "check the indentation, and put text that holds a colon, a bracket or a # in quotes.";
}
function nestsDeeperThan(levels, data2) {
  if (typeof data2 !== "object" || data2 === null) return false;
  return levels === 0 || Object.values(data2).some((child) => nestsDeeperThan(levels - 1, child));
}
var Field = class _Field {
  constructor(value, document, keys) {
    this.value = value;
    this.document = document;
    this.keys = keys;
  }
  value;
  document;
  keys;
  get location() {
    return this.document.valueAt(this.keys);
  }
  get keyLocation() {
    return this.document.keyAt(this.keys);
  }
  /** The value of a key, if it is given. */
  get(key) {
    const value = this.value[key];
    return value === void 0 || value === null ? void 0 : this.child(key, value);
  }
  /** The value of a key that the schema requires. */
  required(key) {
    return this.child(key, this.value[key]);
  }
  /** The items of the list under a key. */
  items(key) {
    const list2 = this.required(key);
    return (list2.value ?? []).map((item, index) => list2.child(index, item));
  }
  /** The entries of the map under a key. */
  entries(key) {
    const map = this.required(key);
    return Object.entries(map.value ?? {}).map(([name2, value]) => [name2, map.child(name2, value)]);
  }
  child(key, value) {
    return new _Field(value, this.document, [...this.keys, key]);
  }
};
var validated = /* @__PURE__ */ new WeakMap();
function readYamlFile(snapshot, path, schema) {
  const read = () => validate(new YamlDocument(path, snapshot.readText(path).replace(/\r\n?/g, "\n")), schema);
  const blob = snapshot.resolve(path)?.blob;
  if (!blob) return read();
  return (0, import_shared_support_collections.remember)(
    (0, import_shared_support_collections.remember)(validated, blob, () => /* @__PURE__ */ new Map()),
    path,
    read
  );
}
function validate(document, schema) {
  const result = match(document, schema);
  const errors = new import_shared_support_problem.ErrorCollector();
  const isUnknownKey = (issue) => Number(issue.code === "unrecognized_keys");
  const issues = result.error?.issues.toSorted((a, b) => isUnknownKey(b) - isUnknownKey(a)) ?? [];
  for (const issue of issues) {
    if (errors.isFull) break;
    if (issue.code !== "unrecognized_keys") errors.add(issueError(document, issue));
    else for (const key of issue.keys) if (!errors.isFull) errors.add(unknownKeyError(document, issue, key));
  }
  errors.throwIfAny();
  return new Field(result.data, document, []);
}
function match({ data: data2, path }, schema) {
  try {
    return schema.safeParse(data2, { reportInput: true, jitless: true });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw (0, import_shared_support_problem.configError)("the file has too many errors to list", {
      location: { path },
      hint: "try it with fewer entries first."
    });
  }
}
var KIND_NAMES = {
  string: "text",
  boolean: "true or false",
  number: "a number",
  array: "a list",
  object: "a map of keys",
  record: "a map of keys",
  null: "nothing"
};
function unknownKeyError(document, { path, message: known }, key) {
  const hint = (0, import_shared_support_suggest.didYouMean)(key, known.split(", "), `The keys here are ${known}.`);
  return (0, import_shared_support_problem.configError)(`unknown key "${key}"`, { location: document.keyAt([...path, key]), hint });
}
function issueError(document, issue) {
  const key = issue.path.findLast((part) => typeof part === "string");
  const subject = key === void 0 ? "the file" : `${issue.path.at(-1) === key ? "" : "an entry of "}"${key}"`;
  const location = document.valueAt(issue.path);
  if (issue.code === "invalid_value") {
    return (0, import_shared_support_problem.configError)(`${subject} cannot be ${JSON.stringify(issue.input)}`, {
      location,
      hint: `write one of: ${issue.values.join(", ")}.`
    });
  }
  if (issue.code !== "invalid_type") return (0, import_shared_support_problem.configError)(`${subject}: ${issue.message}`, { location });
  if (issue.input === void 0)
    return (0, import_shared_support_problem.configError)(`${subject} is missing here`, { location, hint: `add the key ${subject} with a value.` });
  const found = issue.input === null ? "null" : Array.isArray(issue.input) ? "array" : typeof issue.input;
  const isFileRule = found === "string" && (key === "base_files" || key === "files");
  const quoting = issue.expected === "string" ? "put text that holds a colon, a bracket or a # in quotes." : void 0;
  const hint = isFileRule ? `write it as a rule: - file: ${issue.input}` : quoting;
  return (0, import_shared_support_problem.configError)(
    `${subject} must be ${KIND_NAMES[issue.expected] ?? issue.expected}, but is ${KIND_NAMES[found]}`,
    { location, hint }
  );
}
function normalizePath(path, location) {
  const normal = import_node_path.posix.normalize(path).replace(/(?<=.)\/$/, "");
  if (import_node_path.posix.isAbsolute(normal) || normal === ".." || normal.startsWith("../")) {
    throw (0, import_shared_support_problem.configError)(`the path "${path}" leads outside the project`, {
      location,
      hint: "write paths from the project's root, with no / in front and no .. in them."
    });
  }
  return normal === "." ? "" : normal;
}
function readPath({ value, location }) {
  const render = (0, import_shared_project_liquid_conditions.liquidText)(value, location);
  return (app) => normalizePath(render(app), location);
}
function readFilledPath({ value, location }) {
  const render = (0, import_shared_project_liquid_conditions.liquidText)(value, location);
  return (app) => {
    const path = render(app);
    if (path.trim() !== "") return normalizePath(path, location);
    throw new import_shared_support_problem.UserError("config", {
      ...(0, import_shared_support_problem.forApp)("this path comes out empty", app.id),
      location,
      hint: "give it a value for every app. To leave a file rule out for some, use `when`."
    });
  };
}
function readFilters(fields) {
  const patterns2 = fields.map((field) => ({ render: readPath(field), location: field.location }));
  return (app) => {
    const all = patterns2.map(({ render, location }) => ({ label: render(app), location })).filter(({ label }) => label !== "");
    const exceptions = all.filter(({ label }) => isNegated(label));
    const exceptionTests = exceptions.map(({ label }) => (0, import_shared_project_globs.filterTest)(label.slice(1)));
    const wanted = all.length === exceptions.length ? all : all.filter((pattern) => !exceptions.includes(pattern));
    return wanted.map((pattern) => {
      const test = (0, import_shared_project_globs.filterTest)(pattern.label);
      return {
        ...pattern,
        roots: [(0, import_shared_project_globs.rootOf)(pattern.label)],
        matches: (path) => test(path) && !exceptionTests.some((isException) => isException(path))
      };
    });
  };
}
function readRuleFiles(rule) {
  const read = readFilters(rule.items("files"));
  const patterns2 = rule.items("files").map(readPath);
  const { location } = rule.required("files");
  return (app) => {
    const filters = read(app);
    const label = patterns2.map((render) => render(app)).join(", ");
    const roots = filters.flatMap((filter) => filter.roots ?? "");
    return { label, location, roots, matches: (path) => filters.some((filter) => filter.matches(path)) };
  };
}
function readTargetPath(rules) {
  const moves = rules.map((rule) => {
    const from = rule.required("from");
    return { from: readFilledPath(from), to: readPath(rule.required("to")), location: from.location };
  });
  const render = (app) => moves.map((move) => ({ ...move, from: move.from(app), to: move.to(app) }));
  return {
    targetPath: (app) => {
      const moveFor = moveFinder(render(app));
      return (path) => {
        const move = moveFor(path);
        return move ? import_node_path.posix.join(".", move.to, path.slice(move.from.length)) : path;
      };
    },
    movedPaths: (app) => {
      const rendered = render(app);
      const moveFor = moveFinder(rendered);
      return rendered.map((move) => ({
        label: move.from,
        location: move.location,
        roots: [move.from],
        matches: (path) => moveFor(path) === move
      }));
    }
  };
}
function moveFinder(moves) {
  if (moves.length === 0) return () => void 0;
  const firstFrom = new Map(moves.map(({ from }, index) => [from, index]).reverse());
  return (path) => moves[Math.min(...(0, import_shared_project_globs.rootsAbove)(path).map((root) => firstFrom.get(root) ?? moves.length))];
}
function isNegated(pattern) {
  return /^![^(]/.test(pattern);
}
function readRuleList(fields, read) {
  const rules = fields.map((field) => {
    const when2 = field.get("when");
    return { applies: when2 && (0, import_shared_project_liquid_conditions.liquidCondition)(when2.value, when2.location), rule: read(field) };
  });
  return (app) => rules.filter(({ applies }) => applies?.(app) ?? true).map(({ rule }) => rule(app));
}
function kindOf(rule, kinds) {
  const [kind, second] = kinds.filter((candidate) => rule.get(candidate));
  if (kind === void 0) {
    throw (0, import_shared_support_problem.configError)("this rule does not say what to do", {
      location: rule.location,
      hint: `give it one of ${kinds.join(", ")}.`
    });
  }
  if (second !== void 0) {
    throw (0, import_shared_support_problem.configError)(`one rule cannot have both "${kind}" and "${second}"`, {
      location: rule.required(second).keyLocation,
      hint: 'start each rule with its own "-".'
    });
  }
  return kind;
}
function readFileRules(fields, snapshot) {
  return readRuleList(fields, (field) => readFileRule(field, snapshot));
}
function readFileRule(rule, snapshot) {
  const kind = kindOf(rule, ["file", "cp", "cp_r", "template"]);
  const sourceField = rule.required(kind);
  const toField = rule.get("to");
  const { chmod, original, match_dot: matchDot = false } = rule.value;
  if (original !== void 0 && !toField) {
    throw (0, import_shared_support_problem.configError)('"original" needs "to"', {
      location: rule.required("original").keyLocation,
      hint: 'give the path of the shared file that this one replaces as "to".'
    });
  }
  const renderSource = kind === "file" ? readPath(sourceField) : readFilledPath(sourceField);
  const renderTo = toField && readFilledPath(toField);
  const slash = toField?.value.endsWith("/") ? "/" : "";
  const { location } = sourceField;
  return (app) => {
    const source = renderSource(app);
    if (isNegated(source) && !snapshot.has(source)) {
      throw (0, import_shared_support_problem.configError)("a rule that starts with ! would eject all other files of the Base Project", {
        location,
        hint: "leave files out inside the pattern, as in config/!(prod).exs."
      });
    }
    const options = { source, to: renderTo && renderTo(app) + slash, chmod, original, location };
    if (kind === "cp_r" || kind === "template") return { kind, ...options };
    return { kind, paths: source === "" ? [] : (0, import_shared_project_globs.expandGlob)(snapshot, source, matchDot), ...options };
  };
}
var FLAG_WORDS = {
  true: true,
  yes: true,
  on: true,
  false: false,
  no: false,
  off: false
};
function asFlag(value) {
  return typeof value === "string" && Object.hasOwn(FLAG_WORDS, value.toLowerCase()) ? FLAG_WORDS[value.toLowerCase()] : value;
}
function asText(value) {
  return typeof value === "number" || typeof value === "boolean" ? String(value) : value;
}
function withoutColon(name2) {
  return name2.replace(/^:/, "");
}
function withFlagWords(value) {
  return (0, import_shared_zod_v4_classic_checks.preprocess)(asFlag, value).meta({ form: "flag" });
}
var flag = withFlagWords((0, import_shared_zod_v4_classic_checks.boolean)());
var text = (0, import_shared_zod_v4_classic_checks.preprocess)(asText, (0, import_shared_zod_v4_classic_checks.string)()).meta({ form: "text" });
var filledText = (0, import_shared_zod_v4_classic_checks.preprocess)(asText, (0, import_shared_zod_v4_classic_checks.string)().min(1, "expected text, but it is empty")).meta({ form: "text" });
var name = filledText.transform(withoutColon);
var data = (0, import_shared_zod_v4_classic_checks.unknown)();
var permissions = (0, import_shared_zod_v4_classic_checks.preprocess)(
  asText,
  (0, import_shared_zod_v4_classic_checks.string)().regex(/^(0o?)?[0-7]{3}$/, "expected three octal digits, such as 755").transform((digits) => Number.parseInt(digits.slice(-3), 8))
).meta({ form: "digits", maximum: 777 });
var blobId = (0, import_shared_zod_v4_classic_checks.preprocess)(
  asText,
  (0, import_shared_zod_v4_classic_checks.string)().regex(/^[0-9a-f]{7,40}$/, "expected a blob id, as `git rev-parse HEAD:path` prints it")
).meta({ form: "digits" });
function list(item) {
  return (0, import_shared_zod_v4_classic_checks.preprocess)((value) => Array.isArray(value) ? value : [value], (0, import_shared_zod_v4_classic_checks.array)(item)).meta({ form: "list" });
}
function byName(value) {
  return (0, import_shared_zod_v4_classic_checks.record)((0, import_shared_zod_v4_classic_checks.string)(), value);
}
function section(shape) {
  const keys = Object.keys(shape);
  const takesNull = (key) => !Object.hasOwn(shape, key) || shape[key]?.meta()?.keepsNull === true;
  const dropEmptyKeys = (value) => {
    if (value === null) return {};
    if (typeof value !== "object" || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).filter(([key, child]) => child !== null || takesNull(key)));
  };
  const error = (issue) => issue.code === "unrecognized_keys" ? keys.join(", ") : void 0;
  return (0, import_shared_zod_v4_classic_checks.preprocess)(dropEmptyKeys, (0, import_shared_zod_v4_classic_checks.strictObject)(shape, { error })).meta({ form: "section" });
}
function neverEmpty(value) {
  return value.optional().meta({ keepsNull: true });
}
function removable(value) {
  return value.nullable().optional().meta({ keepsNull: true });
}
var ANCHORED_EDITS = ["replace", "insert_before", "insert_after", "remove"];
function editAtAnchor(text2, edit) {
  if ((0, import_shared_support_text.lineEndOf)(text2) === "\n" || /(?<!\r)\n/.test(text2)) return editsAtMatches(text2, edit);
  const plain = text2.replaceAll("\r\n", "\n");
  const [plainLines, lines] = [new import_shared_project_globs.Lines(plain), new import_shared_project_globs.Lines(text2)];
  const inText = (offset) => {
    const index = plainLines.indexAt(offset);
    return offset === plain.length ? text2.length : lines.startOf(index) + offset - plainLines.startOf(index);
  };
  return editsAtMatches(plain, edit)?.map((found) => ({
    start: inText(found.start),
    end: inText(found.end),
    text: withLineEndsOf(text2, found.text)
  }));
}
function editsAtMatches(text2, { kind, anchor: anchor2, addition, expandsGroups }) {
  const fitted = withLineEndsOf(text2, addition);
  const edits = Array.from(text2.matchAll(anchor2), (match2, count) => {
    if (count === import_shared_support_limits.LIMITS.lines) throw new RangeError(`more than the limit of ${count.toLocaleString("en")} matches`);
    const [start, end] = [match2.index, match2.index + match2[0].length];
    return {
      start: kind === "insert_after" ? end : start,
      end: kind === "insert_before" ? start : end,
      text: expandsGroups ? expandGroups(fitted, match2) : fitted
    };
  });
  return edits.length > 0 ? edits : void 0;
}
function expandGroups(addition, match2) {
  const { input, index, groups } = match2;
  const isGroup = (digits) => Number(digits) >= 1 && Number(digits) < match2.length;
  const pattern = groups ? /\$(?:[$&`']|\d\d?|<[^>]*>)/g : /\$(?:[$&`']|\d\d?)/g;
  return addition.replace(pattern, (written) => {
    const name2 = written.slice(1);
    if (name2 === "$") return "$";
    if (name2 === "&") return match2[0];
    if (name2 === "`") return input.slice(0, index);
    if (name2 === "'") return input.slice(index + match2[0].length);
    if (name2.startsWith("<")) return groups?.[name2.slice(1, -1)] ?? "";
    const digits = [name2, name2.charAt(0)].find(isGroup);
    return digits === void 0 ? written : (match2[Number(digits)] ?? "") + name2.slice(digits.length);
  });
}
function editAtEnd(text2, kind, addition) {
  const offset = kind === "prepend" ? 0 : text2.length;
  return [{ start: offset, end: offset, text: withLineEndsOf(text2, addition) }];
}
function withLineEndsOf(text2, addition) {
  return (0, import_shared_support_text.lineEndOf)(text2) === "\n" ? addition : addition.replace(/\r?\n/g, "\r\n");
}
function readModifyRules(fields) {
  return readRuleList(fields, readModifyRule);
}
function readModifyRule(rule) {
  const kind = kindOf(rule, [...ANCHORED_EDITS, "prepend", "append"]);
  const files = readRuleFiles(rule);
  const { location } = rule.required(kind);
  const renderWith = readWith(rule, kind);
  if (kind === "prepend" || kind === "append") {
    const renderText = (0, import_shared_project_liquid_conditions.liquidText)(rule.value[kind] ?? "", location);
    return (app) => {
      const addition = renderText(app);
      return { files: files(app), location, apply: (text2) => editAtEnd(text2, kind, addition) };
    };
  }
  const written = rule.value[kind];
  const isRegex = typeof written !== "string";
  const renderAnchor = (0, import_shared_project_liquid_conditions.liquidText)(isRegex ? written.regex : written, location);
  return (app) => {
    const [source, addition] = [renderAnchor(app), renderWith(app)];
    const anchor2 = compileAnchor(source, isRegex, location);
    const edit = (text2) => withinEngineLimits(location, () => editAtAnchor(text2, { kind, anchor: anchor2, addition, expandsGroups: isRegex }));
    return {
      files: files(app),
      location,
      requires: rule.value.optional ? void 0 : isRegex ? `/${source}/` : JSON.stringify(source),
      apply: isRegex ? (text2) => (0, import_shared_support_limits.withinTimeLimit)("this regex", location, () => edit(text2)) : edit
    };
  };
}
function withinEngineLimits(location, work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    throw (0, import_shared_support_problem.configError)(`this rule is too large to apply: ${error.message.split(": ").at(-1)?.toLowerCase()}`, {
      location,
      hint: "look for a shorter text, or for one that stands in fewer places."
    });
  }
}
function readWith(rule, kind) {
  const field = rule.get("with");
  const needsWith = kind === "replace" || kind === "insert_before" || kind === "insert_after";
  if (needsWith && !field) {
    throw (0, import_shared_support_problem.configError)(`"${kind}" needs "with"`, {
      location: rule.required(kind).keyLocation,
      hint: 'give the new text as "with", in quotes if it starts with #. To take text out, use "remove".'
    });
  }
  if (field && !needsWith)
    throw (0, import_shared_support_problem.configError)(`"${kind}" takes no "with"`, { location: field.keyLocation, hint: "remove this key." });
  return field ? (0, import_shared_project_liquid_conditions.liquidText)(field.value, field.location) : () => "";
}
function compileAnchor(source, isRegex, location) {
  if (source === "") throw (0, import_shared_support_problem.configError)("the text to look for comes out empty", { location });
  if (isRegex && source.length > import_shared_support_limits.LIMITS.patternLength) {
    const limit = import_shared_support_limits.LIMITS.patternLength.toLocaleString("en");
    throw (0, import_shared_support_problem.configError)(`this regex is longer than the limit of ${limit} characters`, {
      location,
      hint: "write it as several rules."
    });
  }
  try {
    return new RegExp(isRegex ? source : (0, import_shared_support_text.escapeRegExp)(source).replace(/\r?\n/g, "\\r?\\n"), "gm");
  } catch (error) {
    throw (0, import_shared_support_problem.configError)(error.message, {
      location,
      hint: "regexes are JavaScript's. Single quotes keep backslashes as they are."
    });
  }
}
var SETTING_TYPES = ["string", "boolean", "integer", "number", "list", "map"];
var RENAMING_MODES = ["plain", "careful", "off"];
var target = section({
  repository: removable(filledText).describe("owner/name, a git URL or a local path."),
  base: removable(filledText).describe("The branch to merge into. By default the target's default branch."),
  branch: removable(filledText).describe("The pull request's branch."),
  path: removable(filledText).describe("The app's folder in the target. All outside it is left alone."),
  labels: removable(list(filledText)).describe("Labels for the pull request."),
  reviewers: removable(list(filledText)).describe("Users, or org/team."),
  draft: removable(flag).describe("Opens the pull request as a draft."),
  auto_merge: removable(withFlagWords((0, import_shared_zod_v4_classic_checks.literal)([false, "merge", "squash", "rebase"]))).describe(
    "Merges with no human step."
  ),
  changelog: removable(flag).describe("Lists the Base Project's commits in the pull request."),
  title: removable(filledText).describe("The pull request's title."),
  commit_message: removable(filledText).describe("The message of our commits. Our trailers are still added."),
  sign_off: removable(flag).describe("Adds Signed-off-by to each commit."),
  verified: removable(flag).describe("Has GitHub sign the commits. It needs a GitHub App's token."),
  commits: removable((0, import_shared_zod_v4_classic_checks.literal)(["one", "each"])).describe(
    "One commit for a sync, or one for each commit of the Base Project that changed the app."
  )
}).optional().describe("Where the app is delivered.");
var when = neverEmpty(filledText).describe("A Liquid condition. The rule applies to the apps that meet it.");
var patterns = list(filledText);
var libDeps = list(name).optional().describe("Libs of the project that come along.");
var packageDeps = list(name).optional().describe("Outside packages that come along, for the kind mix.");
var extra = byName(data).optional().describe("Values for app.extra. Maps merge deeply, and null removes a key.");
var fileRule = section({
  file: filledText.optional().describe("A path or glob whose files are ejected and transformed."),
  cp: filledText.optional().describe("A path or glob whose files are copied unchanged."),
  cp_r: filledText.optional().describe("A folder that is copied unchanged."),
  template: filledText.optional().describe("A path that is rendered from the templates folder."),
  to: filledText.optional().describe("The path to give it instead. Several files go into it as a folder."),
  original: blobId.optional().describe("The blob id of the shared file at `to`. You are warned when that file changes."),
  chmod: permissions.optional().describe("Permissions in octal, such as 755."),
  match_dot: flag.optional().describe("Lets wildcards match names that start with a dot."),
  when
}).meta({ id: "fileRule" });
var anchor = (0, import_shared_zod_v4_classic_checks.union)(
  [filledText, section({ regex: filledText.describe("A JavaScript regex. ^ and $ match at each line.") })],
  {
    error: "expected text that is not empty, or {regex: ...}"
  }
);
var modifyRule = section({
  files: patterns.describe("Globs for the Base Project's paths to edit."),
  replace: anchor.optional().describe("What `with` replaces."),
  insert_before: anchor.optional().describe("What `with` goes before."),
  insert_after: anchor.optional().describe("What `with` goes after."),
  remove: anchor.optional().describe("What to take out."),
  prepend: text.optional().describe("Text for the start of the file."),
  append: text.optional().describe("Text for the end of the file."),
  with: text.optional().describe("The new text."),
  when,
  optional: flag.optional().describe("Lets the rule find nothing.")
}).meta({ id: "modifyRule" });
var setting = section({
  type: (0, import_shared_zod_v4_classic_checks._enum)(SETTING_TYPES).optional().describe("The kind of value."),
  default: data.optional().describe("The value for apps that give none."),
  one_of: list(data).optional().describe("The values that are allowed."),
  required: flag.optional().describe("Makes a missing value an error."),
  description: text.optional().describe("What the setting is for. Errors quote it.")
});
var settings = byName(setting).optional().describe("Declares keys of extra.");
var extensions = {
  files: list(fileRule).optional().describe("More files, or with `to`, replacements for shared ones."),
  modify: list(modifyRule).optional().describe("Edits to ejected files."),
  slots: byName(text.nullable()).optional().describe("Text for uniform:slot:NAME lines.")
};
var lib = section({
  lib_deps: libDeps,
  mix_deps: packageDeps,
  only: patterns.optional().describe("Ejects only these of the lib's files."),
  except: patterns.optional().describe("Leaves out these of the lib's files."),
  ...extensions,
  settings
});
var profileKeys = { lib_deps: libDeps, mix_deps: packageDeps, extra, target, ...extensions };
var manifestSchema = section({
  ...profileKeys,
  name: name.optional().describe("For workspaces: the app's name. By default its folder's."),
  use: list(name).optional().describe("Profiles to take, in order.")
});
var blueprintSchema = section({
  kind: name.optional().describe("The kind of project: mix, which is the default, or workspaces."),
  name: name.optional().describe("The base name, which renaming replaces with each app's."),
  root_dev_packages: list(name).optional().describe(
    "For workspaces: which of the workspace packages among the root's dev deps every app gets. By default all."
  ),
  destination: filledText.optional().describe("Local ejections go to <destination>/<app>."),
  templates: filledText.optional().describe("The folder of the templates."),
  preserve: list(
    filledText.refine((glob) => !glob.startsWith("!"), "a pattern here cannot start with !. List what is to stay").meta({ pattern: "^[^!]" })
  ).optional().describe("Globs for what a destination keeps. A folder covers all below it."),
  extra,
  settings,
  profiles: byName(section(profileKeys)).optional().describe("Parts of manifests that apps take with `use`."),
  base_files: list(fileRule).optional().describe("Files that every app gets."),
  deps: section({
    always: section({ lib: libDeps, mix: packageDeps }).optional().describe("Deps that every app gets."),
    lib: byName(lib).optional().describe("Rules for libs."),
    mix: byName(section({ mix_deps: packageDeps })).optional().describe("Rules for outside packages.")
  }).optional().describe("The dependency graph."),
  app_lib_except: patterns.optional().describe("Leaves out these of an app's own files."),
  target_path: list(
    section({ from: filledText.describe("A path or a folder."), to: text.describe("What it becomes.") })
  ).optional().describe("Moves files. The first match applies."),
  fences: list(
    section({
      files: patterns.describe("Globs for the files that use this comment."),
      prefix: filledText.describe("What starts the comment."),
      suffix: text.optional().describe("What ends the comment.")
    })
  ).optional().describe("Sets up fences in more kinds of file."),
  fence_guard_except: patterns.optional().describe("Files in which a fence that is not applied counts as text."),
  strict: flag.optional().describe("Refuses an app that would get a file of another app, or a copied uniform:remove block."),
  rename: section({
    mode: (0, import_shared_zod_v4_classic_checks._enum)(RENAMING_MODES).optional().describe("plain replaces the base name anywhere. careful takes whole words, and leaves addresses alone."),
    keep: list(filledText).optional().describe("Texts that are never renamed.")
  }).optional().describe("How the base name becomes the app's."),
  modify: extensions.modify,
  after_eject: list(filledText).optional().describe("Shell commands that run in the ejected tree."),
  eject_with: filledText.optional().describe("A shell command that ejects in our place."),
  target
});
var TEXTS = [
  ["repository", "repository"],
  ["base", "base"],
  ["branch", "branch"],
  ["title", "title"],
  ["commit_message", "commitMessage"]
];
var FLAGS = [
  ["draft", "draft"],
  ["changelog", "changelog"],
  ["sign_off", "signOff"],
  ["verified", "verified"]
];
var UNPORTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\\:*?"<>|]|[. ](\/|$)|(^|\/) /u;
function readTarget(target2) {
  if (!target2) return () => ({});
  const readers = {};
  for (const [key, name2] of TEXTS) {
    const field = target2.get(key);
    if (key in target2.value) readers[name2] = field ? (0, import_shared_project_liquid_conditions.liquidText)(field.value, field.location) : () => void 0;
  }
  for (const key of ["labels", "reviewers"]) {
    const items = target2.items(key).map(({ value, location }) => (0, import_shared_project_liquid_conditions.liquidText)(value, location));
    if (key in target2.value) readers[key] = (app) => items.map((render) => render(app)).filter((item) => item !== "");
  }
  for (const [key, name2] of FLAGS) {
    if (key in target2.value) readers[name2] = () => target2.value[key] ?? void 0;
  }
  if ("auto_merge" in target2.value) readers.autoMerge = () => target2.value.auto_merge ?? void 0;
  if ("commits" in target2.value) readers.commits = () => target2.value.commits ?? void 0;
  const path = target2.get("path");
  if ("path" in target2.value) readers.path = path ? readFolder(path) : () => void 0;
  return (app) => Object.fromEntries(Object.entries(readers).map(([key, read]) => [key, read(app)]));
}
function readFolder({ value, location }) {
  const render = (0, import_shared_project_liquid_conditions.liquidText)(value, location);
  return (app) => {
    const written = render(app).trim();
    const refuse = (cause, hint) => {
      throw (0, import_shared_support_problem.configError)(`the target path ${JSON.stringify(written)} ${cause}`, { location, hint });
    };
    const example = "Write a folder from the target's root, as in apps/{{ app.name.hyphen }}.";
    if (/^\.\/?$/.test(written)) return "";
    const folder = written.replace(/^\.\//, "").replace(value.trim().endsWith("/") ? /\/$/ : /^$/, "");
    if (folder === "") refuse(`comes out empty for ${app.id}`, 'give it a value, or "." for the root.');
    if (!(0, import_shared_support_paths.isSafePath)(folder)) {
      refuse(
        "is not a folder inside the target",
        `it may not have a / in front, an empty name, .. or .git. ${example}`
      );
    }
    if (UNPORTABLE.test(folder)) {
      refuse(
        "cannot be checked out on Windows",
        `leave out \\ : * ? " < > | and a dot or space at the end of a name. ${example}`
      );
    }
    return folder;
  };
}
function readYamlBlueprint(snapshot, path) {
  const root = readYamlFile(snapshot, path, blueprintSchema);
  const deps = root.get("deps");
  const always = deps?.get("always");
  const destination = root.get("destination");
  const templates = root.get("templates");
  const rename = root.get("rename");
  const rootDev = root.get("root_dev_packages");
  const ejectWith = root.get("eject_with");
  const preserve = root.items("preserve").map(readPath);
  const extra2 = readExtra(root);
  return {
    sources: () => [path],
    kind: optionalReference(root.get("kind")),
    name: optionalReference(root.get("name")),
    rootDevLibs: rootDev && { libs: root.items("root_dev_packages").map(reference), location: rootDev.keyLocation },
    destination: destination && (0, import_shared_project_liquid_conditions.liquidText)(destination.value, destination.location),
    templates: templates && normalizePath(templates.value, templates.location),
    preserve: root.get("preserve") && ((app) => preserve.map((render) => render(app)).filter((glob) => glob !== "")),
    extra: () => extra2,
    settings: readSettings(root),
    profiles: new Map(
      root.entries("profiles").map(([name2, field]) => [withoutColon(name2), readManifest(path, field, snapshot)])
    ),
    baseFiles: readFileRules(root.items("base_files"), snapshot),
    always: always && { libDeps: always.items("lib").map(reference), packageDeps: always.items("mix").map(reference) },
    libs: deps?.entries("lib").map(([name2, field]) => readLib(keyReference(name2, field), field, snapshot)),
    packageRules: deps?.entries("mix").map(([name2, field]) => ({
      mix: keyReference(name2, field),
      packageDeps: field.items("mix_deps").map(reference)
    })),
    appLibExcept: readFilters(root.items("app_lib_except")),
    ...readTargetPath(root.items("target_path")),
    fences: readFences(root),
    fenceGuardExcept: readFilters(root.items("fence_guard_except")),
    strict: root.value.strict,
    renaming: rename && { mode: rename.value.mode ?? "plain", keep: rename.items("keep").map(({ value }) => value) },
    modifiers: readModifyRules(root.items("modify")),
    afterEject: root.items("after_eject").map(command),
    ejectWith: ejectWith && command(ejectWith),
    target: readTarget(root.get("target"))
  };
}
function readYamlManifest(snapshot, path) {
  const root = readYamlFile(snapshot, path, manifestSchema);
  return {
    ...readManifest(path, root, snapshot),
    name: optionalReference(root.get("name")),
    profiles: root.items("use").map(reference)
  };
}
function readManifest(path, field, snapshot) {
  return { path, ...readShared(field, snapshot), extra: readExtra(field), target: readTarget(field.get("target")) };
}
function readLib(lib2, field, snapshot) {
  return {
    lib: lib2,
    ...readShared(field, snapshot),
    only: field.get("only") && readFilters(field.items("only")),
    except: field.get("except") && readFilters(field.items("except")),
    settings: readSettings(field)
  };
}
function readShared(field, snapshot) {
  const slots = field.entries("slots").map(([name2, text2]) => ({
    slot: keyReference(name2, text2),
    render: text2.value === null ? void 0 : (0, import_shared_project_liquid_conditions.liquidText)(text2.value, text2.location)
  }));
  return {
    libDeps: field.items("lib_deps").map(reference),
    packageDeps: field.items("mix_deps").map(reference),
    files: readFileRules(field.items("files"), snapshot),
    modifiers: readModifyRules(field.items("modify")),
    slots: (app) => slots.map(({ slot, render }) => ({ slot, text: render?.(app) }))
  };
}
function readExtra(field) {
  return new Map(field.entries("extra").map(([key, { value, location }]) => [key, { data: value, location }]));
}
function readSettings(field) {
  return field.entries("settings").map(([name2, setting2]) => {
    const { type, one_of: oneOf, required = false, description } = setting2.value;
    const fallback = setting2.get("default");
    return {
      ...keyReference(name2, setting2),
      ...{ type, oneOf, required, description },
      default: fallback && { data: fallback.value, location: fallback.location }
    };
  });
}
function readFences(root) {
  const rules = root.items("fences").map((rule) => {
    const { prefix, suffix } = rule.value;
    const syntax = { prefix: (0, import_shared_support_text.escapeRegExp)(prefix.trim()), suffix: suffix && (0, import_shared_support_text.escapeRegExp)(suffix.trim()) };
    return { files: readRuleFiles(rule), syntax };
  });
  return (app) => rules.map(({ files, syntax }) => ({ files: files(app), syntax }));
}
function reference({ value, location }) {
  return { name: value, location };
}
function optionalReference(field) {
  return field && reference(field);
}
function keyReference(key, { keyLocation }) {
  return { name: withoutColon(key), location: keyLocation };
}
function command({ value, location }) {
  return { script: value, location };
}
module.exports = { ...module.exports };
