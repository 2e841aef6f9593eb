import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  Computed,
  Follower,
  assignmentOf,
  atomOf,
  attributeOf,
  bindingOf,
  callOf,
  childOfType,
  clausesFor,
  codeIn,
  contains,
  findProjectModule,
  isBareName,
  keyOf,
  keywordValue,
  operandsOf,
  partsOf,
  quotedText,
  settingsFor,
  within
} from "./shared-elixir-mix-follow.js";
import {
  remember
} from "./shared-support-collections.js";
import {
  locate
} from "./shared-support-problem.js";

// src/elixir/mix/needs.ts
function needsOf(deps, entries) {
  const byName = new Map(entries.map((entry) => [entry.name, entry]));
  const names = new Set(deps.map(({ name }) => name));
  const gaps = [];
  for (const name of names) {
    const choices = deps.filter((dep) => dep.name === name);
    if (choices.length > 0 && choices.every(({ isFilesOnly }) => isFilesOnly)) continue;
    const source = (choices.find((dep) => dep.source !== "path") ?? choices[0])?.source;
    const entry = source === "path" ? void 0 : byName.get(name);
    if (!entry?.children) gaps.push({ name, source, entry });
    for (const child of entry?.children ?? []) names.add(child);
  }
  return { names, gaps };
}
function neededOverrides(deps, isUnused, readLock2) {
  const overrides = new Set(deps.filter((dep) => dep.isOverride && isUnused(dep)).map(({ name }) => name));
  if (overrides.size === 0) return overrides;
  const lock = readLock2();
  const { names, gaps } = needsOf(
    deps.filter((dep) => !isUnused(dep)),
    lock.kind === "map" ? lock.entries : []
  );
  return gaps.length > 0 ? overrides : new Set([...overrides].filter((name) => names.has(name)));
}

// src/elixir/mix/sequence.ts
var WRAPPERS = /* @__PURE__ */ new Set(["keywords", "map_content"]);
var DIRECTIVE = /^#\s*\/?\s*uniform:(slot:)?\w/;
function spanOf(node) {
  return { start: node.startIndex, end: node.endIndex };
}
function covers(spans, offset) {
  return spans.some(({ start, end }) => start <= offset && offset < end);
}
function startsLine({ gap }) {
  return gap.includes("\n");
}
function readSequence(node, text) {
  const members = membersOf(node);
  let previousEnd = members[0]?.startIndex;
  const tokens = members.map((member, index) => {
    const start = member.startIndex;
    const end = text[member.endIndex - 1] === "\r" ? member.endIndex - 1 : member.endIndex;
    const gap = text.slice(previousEnd, start);
    previousEnd = end;
    return { start, end, gap, kind: index === 0 ? "open" : index === members.length - 1 ? "close" : kindOf(member) };
  });
  return { kind: node.type === "list" || node.type === "map" ? node.type : "block", tokens };
}
function membersOf(node) {
  const members = spread(node).filter((member) => member.isNamed || !/^[\s%]*$/.test(member.type));
  if (node.type === "else_block") {
    let last = node.nextSibling;
    for (; last?.type === "comment"; last = last.nextSibling) members.push(last);
    return last ? [...members, last] : members;
  }
  const nextSection = members.findIndex((member) => member.type.endsWith("_block"));
  return nextSection === -1 ? members : members.slice(0, nextSection + 1);
}
function spread(node) {
  return node.children.flatMap((child) => WRAPPERS.has(child.type) ? spread(child) : [child]);
}
function kindOf(node) {
  if (node.type !== "comment") return node.isNamed ? "item" : "separator";
  const directive = DIRECTIVE.exec(node.text);
  if (!directive) return "comment";
  return directive[1] ? "slot" : "fence";
}
function hasWholeFences(code) {
  if (!code.includes("#")) return true;
  let depth = 0;
  for (const [, slash] of code.matchAll(/^[ \t]*#[ \t]*(\/?)uniform:(?!slot:)\w/gm)) {
    depth += slash ? -1 : 1;
    if (depth < 0) return false;
  }
  return depth === 0;
}

// src/elixir/mix/definitions.ts
function readDefinitions(module, root, text) {
  const definitions = /* @__PURE__ */ new Map();
  const blocks = /* @__PURE__ */ new Map();
  const statementOf = (node) => {
    const block = blockAround(node);
    return { ...spanOf(node), block: block && remember(blocks, block.id, () => readSequence(block, text)) };
  };
  for (const use of root.descendantsOfType("identifier")) {
    for (const { start, statements } of definitionsUsedBy(module, use)) {
      const definition = remember(definitions, start, () => ({
        start,
        statements: statements.map(statementOf),
        uses: []
      }));
      definition.uses.push(use.startIndex);
    }
  }
  return [...definitions.values()];
}
function orphanedBy(removed, definitions) {
  const goneWith = (orphans) => [
    ...removed,
    ...orphans.flatMap((one) => one.statements)
  ];
  const reached = settle([], (orphans) => {
    const gone = goneWith(orphans);
    return definitions.filter(({ uses }) => uses.some((use) => covers(gone, use)));
  });
  return settle(reached, (orphans) => {
    const gone = goneWith(orphans);
    return orphans.filter(({ uses }) => uses.every((use) => covers(gone, use)));
  });
}
function settle(start, step) {
  let [current, next] = [start, step(start)];
  while (next.length !== current.length) [current, next] = [next, step(next)];
  return next;
}
function definitionsUsedBy(module, use) {
  if (attributeOf(use.parent)) {
    return settingsFor(module, use.text, use).map(({ node }) => ({ start: node.startIndex, statements: [node] }));
  }
  const binding = isBareName(use) ? bindingOf(use) : void 0;
  if (binding) {
    if (binding.id === use.id) return [];
    const statement = assignmentOf(binding)?.statement;
    return [{ start: binding.startIndex, statements: statement && blockAround(statement) ? [statement] : [] }];
  }
  const isLocal = use.parent?.type !== "dot" && !attributeOf(use.parent?.parent) && contains(module.node, use);
  const clauses = isLocal ? clausesFor(module, use.text, arityAt(use)) : [];
  if (!clauses[0]?.isPrivate) return [];
  const statements = [...clauses.map(({ node }) => node), ...annotationsOf(module, clauses[0])];
  const isOwnName = statements.some((statement) => contains(statement, use));
  return isOwnName ? [] : [{ start: clauses[0].node.startIndex, statements }];
}
function arityAt(name) {
  const [, captured] = operandsOf(name.parent, "/") ?? [];
  if (captured?.type === "integer") return Number(captured.text);
  const call = isBareName(name) ? name : name.parent;
  const pipe = call?.parent;
  return callOf(operandsOf(pipe, "|>")?.[1].id === call?.id ? pipe : call)?.args.length ?? 0;
}
function annotationsOf({ attributes }, { name, parameters }) {
  const specs = attributes.filter((attribute) => {
    if (attribute.name !== "spec") return false;
    const [head] = operandsOf(operandsOf(attribute.value, "when")?.[0] ?? attribute.value, "::") ?? [];
    const call = callOf(head) ?? { name: head?.text, args: [] };
    return call.name === name && call.args.length === parameters.length;
  });
  return specs.map(({ node }) => node);
}
function blockAround({ parent }) {
  return parent?.type === "do_block" || parent?.type === "else_block" ? parent : void 0;
}

// src/elixir/mix/dep-addresses.ts
var KEYS = ["git", "github", "organization", "repo", "hex", "branch", "tag", "ref", "sparse", "subdir", "path"];
var MAY_HOLD_ADDRESS = new RegExp(`\\b(?:${KEYS.join("|")}): `);
function findDepAddresses(root, text) {
  const values = root.descendantsOfType("pair").filter(isAddress).flatMap((pair) => pair.childForFieldName("value") ?? []);
  const code = values.map(spanOf);
  const module = values.some((value) => value.descendantsOfType("identifier").length > 0) && findProjectModule(root);
  const definitions = new Set(module ? readDefinitions(module, root, text) : []);
  for (let size = -1; size !== definitions.size; ) {
    size = definitions.size;
    for (const definition of definitions) {
      if (!definition.uses.some((use) => covers(code, use))) continue;
      code.push(...definition.statements);
      definitions.delete(definition);
    }
  }
  const strings = root.descendantsOfType("quoted_content").filter(({ startIndex }) => covers(code, startIndex));
  return [...strings, ...values.filter(({ type }) => type === "atom")].map(spanOf);
}
function isAddress(pair) {
  const key = keyOf(pair) ?? "";
  const holder = pair.parent?.parent;
  if (!KEYS.includes(key) || holder?.type === "map_content" || keyOf(holder?.parent ?? pair) === "links") return false;
  return key !== "path" || leavesProject(pair.text);
}
function leavesProject(pathOption) {
  return /"(?:\.\.|~)?\/|"\.\."/.test(pathOption);
}

// src/elixir/mix/dep-options.ts
var NO_OPTIONS = { source: "hex", isInProject: false, isOverride: false, isFilesOnly: false };
function readDepOptions(follower, last) {
  if (last.node.type === "string") return NO_OPTIONS;
  const options = optionsIn(follower, last);
  const has = (...keys) => keys.some((key) => options.has(key));
  return {
    source: has("path", "in_umbrella") ? "path" : has("git", "github", void 0) ? "other" : "hex",
    isInProject: has("path") && !leavesProject(options.get("path") ?? ""),
    isOverride: has("override") && options.get("override") !== "false",
    isFilesOnly: options.get("app") === "false" && options.get("compile") === "false"
  };
}
function optionsIn(follower, value) {
  const options = /* @__PURE__ */ new Map();
  const noteComputed = () => void options.set(void 0, void 0);
  try {
    const pairs = follower.lists(value, noteComputed).flatMap(({ node }) => partsOf(node));
    for (const pair of pairs) options.set(keyOf(pair), pair.childForFieldName("value")?.text);
  } catch (error) {
    if (!(error instanceof Computed)) throw error;
    noteComputed();
  }
  return options;
}

// src/elixir/mix/read-project.ts
var MIX_EXS = "mix.exs";
function readProject(root, text) {
  const module = findProjectModule(root);
  if (!module) {
    const obstacle2 = { message: "it defines no project/0", location: { path: MIX_EXS } };
    return { entries: [], definitions: [], obstacle: obstacle2 };
  }
  const reader = new ProjectReader(new Follower(module), text);
  const name = reader.readName();
  const { entries, obstacle } = reader.readDeps();
  return { name, entries, obstacle, definitions: obstacle ? [] : readDefinitions(module, root, text) };
}
var ProjectReader = class {
  constructor(follower, text) {
    this.follower = follower;
    this.text = text;
  }
  follower;
  text;
  entries = /* @__PURE__ */ new Map();
  lists = /* @__PURE__ */ new Map();
  computed;
  readName() {
    const names = new Set(this.settings("app").flatMap((value) => this.attempt(() => this.atoms(value))));
    this.computed = void 0;
    return names.size === 1 ? [...names][0] : void 0;
  }
  readDeps() {
    const settings = this.settings("deps");
    if (settings.length > 0) this.computed = void 0;
    for (const setting of settings) this.readLists(setting);
    const entries = [...this.entries.values()];
    if (!this.computed) return { entries };
    const { startIndex, text } = this.computed;
    const obstacle = {
      message: "only running this code would tell which deps it gives",
      location: locate(MIX_EXS, this.text, startIndex, text.search(/\r?\n|$/)),
      hint: 'write the deps in mix.exs as lists of tuples such as {:jason, "~> 1.4"}, joined with ++.'
    };
    return { entries, obstacle };
  }
  /** The values that `project/0` may give for `key`. */
  settings(key) {
    return this.follower.resultsOf("project").flatMap(
      (result) => this.listsIn(result).flatMap(
        (list) => partsOf(list.node).flatMap((item) => {
          const [name, value] = codeIn(item);
          const isSetting = item.type === "pair" || item.type === "tuple";
          if (!isSetting) this.computed ??= item;
          return isSetting && atomOf(name) === key ? [within(list, value)] : [];
        })
      )
    );
  }
  listsIn(value) {
    return this.attempt(
      () => this.follower.lists(value, (node) => {
        this.computed ??= node;
      })
    );
  }
  readLists(value) {
    for (const list of this.listsIn(value)) {
      if (list.node.type !== "list") this.computed ??= list.node;
      else for (const item of partsOf(list.node)) this.readItem(list.node, within(list, item));
    }
  }
  readItem(listNode, item) {
    const outcomes = this.attempt(() => this.follower.outcomes(item)).filter(({ node }) => node.type !== "nil");
    const isDep = ({ node }) => node.type === "tuple" || node.type === "pair";
    if (!outcomes.some(isDep)) {
      for (const outcome of outcomes) this.readLists(outcome);
      return;
    }
    this.computed ??= outcomes.find((outcome) => !isDep(outcome))?.node;
    const list = remember(this.lists, listNode.id, () => readSequence(listNode, this.text));
    const entry = remember(this.entries, item.node.id, () => ({ ...spanOf(item.node), list, deps: [] }));
    entry.deps.push(...outcomes.filter(isDep).flatMap((dep) => this.attempt(() => this.depsIn(dep))));
  }
  depsIn(dep) {
    const [first, ...rest] = codeIn(dep.node);
    const last = rest.at(-1);
    const outcomes = last ? this.follower.outcomes(within(dep, last)) : [];
    const choices = outcomes.length > 0 ? outcomes.map((value) => readDepOptions(this.follower, value)) : [NO_OPTIONS];
    return this.atoms(within(dep, first)).flatMap((name) => choices.map((options) => ({ name, ...options })));
  }
  atoms(value) {
    return this.follower.outcomes(value).map(({ node }) => {
      const atom = atomOf(node);
      if (atom === void 0) throw new Computed(node);
      return atom;
    });
  }
  /** Goes on past what is computed, so that the names that are written out are still known. */
  attempt(read) {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Computed)) throw error;
      this.computed ??= error.node;
      return [];
    }
  }
};

// src/elixir/mix/cut.ts
var BLANK_LINE = /\n\s*\n/;
function cutItems(text, sequence, starts) {
  const { tokens } = sequence;
  const gone = new Set(tokens.filter((token) => token.kind === "item" && starts.has(token.start)));
  if (gone.size === 0) return [];
  const isCut = (token) => gone.has(token);
  const hasComments = tokens.some(isComment);
  const attached = separatorsToCut(sequence, isCut).concat(hasComments ? commentsToCut(tokens, isCut) : []);
  for (const token of attached) gone.add(token);
  const emptied = hasComments && sequence.kind === "list" && emptyAroundFences(
    text,
    tokens.filter((token) => !isCut(token))
  );
  return emptied || closeGaps(sequence, gone);
}
function separatorsToCut({ kind, tokens }, isCut) {
  const code = tokens.filter((token) => token.kind === "item" || token.kind === "separator");
  const separators = code.filter((token, index) => token.kind === "separator" && isCut(code[index - 1] ?? token));
  const last = code[code.findLastIndex((token) => token.kind === "item" && !isCut(token)) + 1];
  if (last?.kind !== "separator") return separators;
  const final = code.at(-1);
  const endsInComma = final.kind === "separator";
  const isNeeded = kind === "map" && endsInComma || tokens.some(({ kind: kind2, start }) => kind2 === "slot" && start > last.start && (endsInComma || start < final.start));
  return isNeeded ? separators : [...separators, last];
}
function commentsToCut(tokens, isCut) {
  const cut = [];
  let above = [];
  for (const line of linesOf(tokens)) {
    const first = line[0];
    if (BLANK_LINE.test(first.gap)) above = [];
    if (first.kind === "comment") {
      above.push(first);
      continue;
    }
    const items = line.filter((token) => token.kind === "item");
    if (items.length > 0 && items.every(isCut)) cut.push(...above, ...line.filter(({ kind }) => kind === "comment"));
    above = [];
  }
  return cut;
}
function linesOf(tokens) {
  const lines = [];
  for (const token of tokens) {
    if (token.kind === "open" || startsLine(token)) lines.push([token]);
    else lines.at(-1)?.push(token);
  }
  return lines;
}
function emptyAroundFences(text, left) {
  const [open, close, inner] = [left[0], left.at(-1), left.slice(1, -1)];
  if (inner.length === 0 || !inner.every((token) => token.kind === "fence" && startsLine(token))) return void 0;
  const lineStart = text.lastIndexOf("\n", open.start) + 1;
  const lead = text.slice(lineStart, open.start);
  if (/["'\]]/.test(lead)) return void 0;
  const indent = lead.slice(0, lead.length - lead.trimStart().length);
  const fences = inner.map(({ start, end, gap }) => indent + text.slice(start, end) + lineEndIn(gap)).join("");
  return hasWholeFences(fences) ? [{ start: lineStart, end: close.start, text: `${fences}${lead}[` }] : void 0;
}
function closeGaps(sequence, gone) {
  const edits = [];
  const spacesItems = sequence.kind === "block" || hasSpacedItems(sequence.tokens);
  let before = sequence.tokens[0];
  let gaps = [];
  for (const token of sequence.tokens.slice(1)) {
    gaps.push(token.gap);
    if (gone.has(token)) continue;
    if (gaps.length > 1) {
      const isEmptied = sequence.kind !== "block" && before.kind === "open" && token.kind === "close";
      const text = isEmptied ? "" : mergeGaps(before, gaps, token, spacesItems);
      edits.push({ start: before.end, end: token.start, text });
    }
    [before, gaps] = [token, []];
  }
  return edits;
}
function hasSpacedItems(tokens) {
  return tokens.some(
    ({ kind, gap }, index) => kind === "item" && tokens[index - 1]?.kind === "separator" && BLANK_LINE.test(gap)
  );
}
function mergeGaps(before, gaps, after, spacesItems) {
  const lastBreak = gaps.findLast((gap) => gap.includes("\n"));
  const hasComment = isComment(before) || isComment(after);
  const atEdge = before.kind === "open" || after.kind === "close";
  const edgeGap = before.kind === "open" && !isComment(after) ? gaps[0] : after.gap;
  if (lastBreak === void 0 || atEdge && !hasComment && !edgeGap.includes("\n")) return edgeGap;
  const keepsBlank = !atEdge && (hasComment || spacesItems) && gaps.some((gap) => BLANK_LINE.test(gap));
  return lineEndIn(lastBreak).repeat(keepsBlank ? 2 : 1) + lastBreak.slice(lastBreak.lastIndexOf("\n") + 1);
}
function isComment({ kind }) {
  return kind === "comment" || kind === "fence" || kind === "slot";
}
function lineEndIn(gap) {
  return gap.includes("\r\n") ? "\r\n" : "\n";
}

// src/elixir/mix/lock.ts
var MIX_LOCK = "mix.lock";
var CHILDREN_POSITION = 5;
function readLock(root, text) {
  const [map, extra] = codeIn(root);
  if (!map) return { kind: "empty" };
  if (extra || map.type !== "map") return { kind: "unknown", start: (extra ?? map).startIndex };
  const entries = [];
  for (const item of partsOf(childOfType(map, "map_content"))) {
    const [key, value] = item.type === "pair" ? codeIn(item) : operandsOf(item, "=>") ?? [];
    const name = key?.type === "string" ? quotedText(key) : atomOf(key);
    if (name === void 0) return { kind: "unknown", start: item.startIndex };
    const fields = value?.type === "tuple" ? codeIn(value) : [];
    const source = atomOf(fields[0]);
    const children = source === "hex" ? requiredChildren(fields[CHILDREN_POSITION]) : void 0;
    entries.push({ name, start: item.startIndex, source, children });
  }
  return { kind: "map", map: readSequence(map, text), entries };
}
function requiredChildren(list) {
  if (list?.type !== "list") return void 0;
  const names = [];
  for (const child of partsOf(list)) {
    const [app, , options] = codeIn(child);
    const name = atomOf(app);
    if (name === void 0) return void 0;
    if (keywordValue(options, "optional")?.text !== "true") names.push(name);
  }
  return names;
}
function pruneLock(text, lock, deps, warn) {
  const keepWhole = (cause, start, hint) => {
    const location = start === void 0 ? { path: MIX_LOCK } : locate(MIX_LOCK, text, start);
    warn({ message: `${MIX_LOCK} is kept whole, because ${cause}`, location, hint });
    return [];
  };
  if (lock.kind === "empty") return [];
  if (lock.kind === "unknown") return keepWhole("this is not in the form that Mix writes", lock.start);
  if (!deps) return keepWhole(`the deps in ${MIX_EXS} are not all known`);
  const { names, gaps } = needsOf(deps, lock.entries);
  const unused = lock.entries.filter(({ name }) => !names.has(name));
  if (unused.length === 0) return [];
  const gap = gaps.find(({ source, entry }) => entry || source === "path" || source === "other");
  if (gap) {
    const { name, source, entry } = gap;
    const kind = source === "path" ? "path " : entry?.source === "git" ? "git " : "";
    const hint = entry && !kind ? `run "mix deps.get" to write the entry in today's form.` : void 0;
    return keepWhole(`it does not say what the ${kind}dep "${name}" needs`, entry?.start, hint);
  }
  return cutItems(text, lock.map, new Set(unused.map(({ start }) => start)));
}

// src/elixir/mix/pins.ts
var ENTRY = /"([^"]+)"(?::| =>) \{:(?:hex, [^,]+, "([^"]+)"|git, "[^"]*", "([^"]{7}))/g;
function pinnedVersions(lock) {
  return new Map([...lock.matchAll(ENTRY)].map(([, name = "", version, commit = ""]) => [name, version ?? commit]));
}

export {
  hasWholeFences,
  orphanedBy,
  MAY_HOLD_ADDRESS,
  findDepAddresses,
  cutItems,
  neededOverrides,
  MIX_EXS,
  readProject,
  MIX_LOCK,
  readLock,
  pruneLock,
  pinnedVersions
};
