"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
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
  MIX_LOCK: () => MIX_LOCK,
  NAMESPACES: () => NAMESPACES,
  below: () => below,
  comesWithElixir: () => comesWithElixir,
  cutItems: () => cutItems,
  directivesUpTo: () => directivesUpTo,
  fullName: () => fullName,
  headOf: () => headOf,
  lastOf: () => lastOf,
  mayComeFromOutside: () => mayComeFromOutside,
  neededOverrides: () => neededOverrides,
  needsOf: () => needsOf,
  pruneLock: () => pruneLock,
  readLock: () => readLock,
  resolve: () => resolve
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_elixir_mix_definitions = require("./shared-elixir-mix-definitions.js");
var import_shared_support_problem = require("./shared-support-problem.js");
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
var BLANK_LINE = /\n\s*\n/;
function cutItems(text, sequence, starts, takesCommentsBelow = false) {
  const { tokens } = sequence;
  const gone = new Set(tokens.filter((token) => token.kind === "item" && starts.has(token.start)));
  if (gone.size === 0) return [];
  const isCut = (token) => gone.has(token);
  const hasComments = tokens.some(isComment);
  const attached = separatorsToCut(sequence, isCut).concat(
    hasComments ? commentsToCut(tokens, isCut, takesCommentsBelow && sequence.kind === "list") : []
  );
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
function commentsToCut(tokens, isCut, takesBelow) {
  const cut = [];
  let isBelowCut = false;
  let above = [];
  for (const line of linesOf(tokens)) {
    const first = line[0];
    if (BLANK_LINE.test(first.gap)) [above, isBelowCut] = [[], false];
    if (first.kind === "comment") {
      (takesBelow && isBelowCut ? cut : above).push(first);
      continue;
    }
    const items = line.filter((token) => token.kind === "item");
    isBelowCut = items.length > 0 && items.every(isCut);
    if (isBelowCut) cut.push(...above, ...line.filter(({ kind }) => kind === "comment"));
    above = [];
  }
  return cut;
}
function linesOf(tokens) {
  const lines = [];
  for (const token of tokens) {
    if (token.kind === "open" || (0, import_shared_elixir_mix_definitions.startsLine)(token)) lines.push([token]);
    else lines.at(-1)?.push(token);
  }
  return lines;
}
function emptyAroundFences(text, left) {
  const [open, close, inner] = [left[0], left.at(-1), left.slice(1, -1)];
  if (inner.length === 0 || !inner.every((token) => token.kind === "fence" && (0, import_shared_elixir_mix_definitions.startsLine)(token))) return void 0;
  const lineStart = text.lastIndexOf("\n", open.start) + 1;
  const lead = text.slice(lineStart, open.start);
  if (/["'\]]/.test(lead)) return void 0;
  const indent = lead.slice(0, lead.length - lead.trimStart().length);
  const fences = inner.map(({ start, end, gap }) => indent + text.slice(start, end) + lineEndIn(gap)).join("");
  return (0, import_shared_elixir_mix_definitions.hasWholeFences)(fences) ? [{ start: lineStart, end: close.start, text: `${fences}${lead}[` }] : void 0;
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
var MIX_LOCK = "mix.lock";
var CHILDREN_POSITION = 5;
function readLock(root, text) {
  const [map, extra] = (0, import_shared_elixir_mix_definitions.codeIn)(root);
  if (!map) return { kind: "empty" };
  if (extra || map.type !== "map") return { kind: "unknown", start: (extra ?? map).startIndex };
  const entries = [];
  for (const item of (0, import_shared_elixir_mix_definitions.partsOf)((0, import_shared_elixir_mix_definitions.childOfType)(map, "map_content"))) {
    const [key, value] = item.type === "pair" ? (0, import_shared_elixir_mix_definitions.codeIn)(item) : (0, import_shared_elixir_mix_definitions.operandsOf)(item, "=>") ?? [];
    const name = key?.type === "string" ? (0, import_shared_elixir_mix_definitions.quotedText)(key) : (0, import_shared_elixir_mix_definitions.atomOf)(key);
    if (name === void 0) return { kind: "unknown", start: item.startIndex };
    const fields = value?.type === "tuple" ? (0, import_shared_elixir_mix_definitions.codeIn)(value) : [];
    const source = (0, import_shared_elixir_mix_definitions.atomOf)(fields[0]);
    const children = source === "hex" ? requiredChildren(fields[CHILDREN_POSITION]) : void 0;
    entries.push({ name, start: item.startIndex, source, children });
  }
  return { kind: "map", map: (0, import_shared_elixir_mix_definitions.readSequence)(map, text), entries };
}
function requiredChildren(list) {
  if (list?.type !== "list") return void 0;
  const names = [];
  for (const child of (0, import_shared_elixir_mix_definitions.partsOf)(list)) {
    const [app, , options] = (0, import_shared_elixir_mix_definitions.codeIn)(child);
    const name = (0, import_shared_elixir_mix_definitions.atomOf)(app);
    if (name === void 0) return void 0;
    if ((0, import_shared_elixir_mix_definitions.keywordValue)(options, "optional")?.text !== "true") names.push(name);
  }
  return names;
}
function pruneLock(text, lock, deps, warn) {
  const keepWhole = (cause, start, hint) => {
    const location = start === void 0 ? { path: MIX_LOCK } : (0, import_shared_support_problem.locate)(MIX_LOCK, text, start);
    warn({ message: `${MIX_LOCK} is kept whole, because ${cause}`, location, hint });
    return [];
  };
  if (lock.kind === "empty") return [];
  if (lock.kind === "unknown") return keepWhole("this is not in the form that Mix writes", lock.start);
  if (!deps) return keepWhole(`the deps in ${import_shared_elixir_mix_definitions.MIX_EXS} are not all known`);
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
function* directivesUpTo(last) {
  for (let directive = last; directive; directive = directive.before) yield directive;
}
function resolve(reference, lender) {
  if (!reference) return void 0;
  const { name, isFull, after } = reference;
  const head = headOf(name);
  const extend = (start) => start && { ...start, module: start.module + name.slice(head.length) };
  for (let directive = isFull ? void 0 : after; directive; directive = directive.before) {
    if (directive.kind === "alias" && directive.as === head) return extend(resolve(directive.target, lender));
    const lent = directive.kind === "use" && !directive.isQuoted ? lender?.(directive) : void 0;
    if (lent?.has(head)) return extend(lent.get(head));
  }
  return { module: name };
}
function headOf(module2) {
  const dot = module2.indexOf(".");
  return dot === -1 ? module2 : module2.slice(0, dot);
}
function lastOf(module2) {
  return module2.slice(module2.lastIndexOf(".") + 1);
}
function fullName(name) {
  return name === void 0 ? void 0 : { name, isFull: true };
}
function below(parent, name) {
  return parent && { ...parent, name: `${parent.name}.${name}` };
}
var NAMESPACES = new Set(
  `Access Agent Application Atom Base Bitwise Calendar Code Collectable Config Date DateTime Duration DynamicSupervisor
  EEx Enum Enumerable ExUnit Exception File Float Function GenServer IEx IO Inspect Integer JSON Kernel Keyword List
  Logger Macro Map MapSet Mix Module NaiveDateTime Node OptionParser PartitionSupervisor Path Port Process Protocol
  Range Record Regex Registry Stream String StringIO Supervisor System Task Time Tuple URI Version`.split(/\s+/)
);
function comesWithElixir(module2) {
  return NAMESPACES.has(headOf(module2));
}
function mayComeFromOutside(module2, packages) {
  const head = headOf(module2);
  return comesWithElixir(module2) || packages.some((name) => name.replaceAll("_", "").startsWith(head.toLowerCase()));
}
module.exports = { ...module.exports };
