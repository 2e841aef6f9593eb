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
  MAY_HOLD_MARKER: () => MAY_HOLD_MARKER,
  hidesFrom: () => hidesFrom,
  readLoosely: () => readLoosely,
  readMarker: () => readMarker,
  spellMarker: () => spellMarker,
  spellingHint: () => spellingHint
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_support_suggest = require("./shared-support-suggest.js");
var import_shared_support_collections = require("./shared-support-collections.js");
var NAMED_KINDS = ["lib", "mix", "app", "slot"];
var BARE_KINDS = ["remove", "deps"];
var MAY_HOLD_MARKER = /unif[a-z]{2,4}(?:[\s\u200b]*[:：;]|(?<=[/\\] ?uniform)[\W_])|:(?:lib|mix|app|slot|remove)\b(?<=\w:[a-z]+)/i;
var NAME = String.raw`[\w@][\w@./-]*?`;
var MARKER = `(/?)uniform:(?:(${NAMED_KINDS.join("|")}):(${NAME})|(${BARE_KINDS.join("|")}))`;
var patternCache = /* @__PURE__ */ new Map();
function patternsOf({ prefix, suffix }) {
  return (0, import_shared_support_collections.remember)(patternCache, `${prefix}\0${suffix}`, () => {
    const end = suffix ? String.raw`\s*(?:${suffix})` : String.raw`(?!\S)`;
    return {
      exact: new RegExp(String.raw`^\s*(?:${prefix})\s*${MARKER}${end}(.*)$`, "s"),
      comment: new RegExp(String.raw`^\s*(?:${prefix})(.*)$`, "s"),
      afterCode: new RegExp(String.raw`(?:${prefix})[ \t]{0,8}${MARKER}${end}\s*$`)
    };
  });
}
function readMarker(line, syntaxes) {
  const patterns = syntaxes.map(patternsOf);
  for (const { exact } of patterns) {
    const match = exact.exec(line);
    if (!match) continue;
    const [marker, rest = ""] = [markerOf(match), match[5]];
    return rest.trim() === "" ? { marker, rest: "" } : { marker, rest, fault: "not-alone" };
  }
  for (const { comment } of patterns) {
    const words = comment.exec(line)?.[1]?.replace(/^[#/*;%!-]*?(?=\s|[/\\]?\s?[a-z])\s*/i, "");
    const misspelt = words === void 0 ? void 0 : readLoosely(words);
    if (misspelt) return { ...misspelt, fault: "misspelt" };
  }
  for (const { afterCode } of patterns) {
    const match = afterCode.exec(line);
    if (match) return { marker: markerOf(match), rest: "", fault: "not-alone" };
  }
  return void 0;
}
function markerOf([, slash, namedKind, name = "", bareKind]) {
  return { kind: namedKind ?? bareKind, name, closes: slash === "/" };
}
function readLoosely(words) {
  const parts = /^([/\\]?)\s?([a-z]+(?:[-_]eject)?)([\s\u200b:：;._-]+)([a-z]*)(.*)$/is.exec(words.slice(0, 500));
  const [, slash = "", word = "", gap = "", written = "", tail = ""] = parts ?? [];
  const kind = written === "deps" ? written : (0, import_shared_support_suggest.nearest)(written, [...NAMED_KINDS, "remove"]);
  const needsName = NAMED_KINDS.some((known) => known === kind);
  const named = needsName ? /^[\s\u200b:：;._-]+([\w@](?:[\w@./-]*[\w@])?)/.exec(tail) : null;
  const rest = tail.slice(named?.[0].length);
  const isExactStart = word === "uniform" && gap === ":" && written !== "";
  const isPunctuated = slash !== "" || /[:：]|^;$/.test(gap) && (!needsName || /^\s*[:：;]/.test(tail));
  const hasMarkerShape = kind !== void 0 && isPunctuated && (needsName ? named !== null : !/\w/.test(tail));
  const isOurWord = word === "eject" && gap === ":" || (0, import_shared_support_suggest.nearest)(word.replace(/[-_]eject$/i, ""), ["uniform"]);
  if (!isExactStart && !(hasMarkerShape && isOurWord)) return void 0;
  return { marker: kind && { kind, name: needsName ? named?.[1] ?? "NAME" : "", closes: slash !== "" }, rest };
}
function spellMarker({ kind, name }) {
  return name === "" ? `uniform:${kind}` : `uniform:${kind}:${name}`;
}
function hidesFrom({ layout }, app, { kind, name }) {
  if (kind === "mix") return !app.deps.mix.has(name);
  const meant = layout.aliases.get(name) ?? name;
  if (kind === "lib") return !app.deps.lib.has(meant);
  return kind === "remove" || kind === "app" && meant !== app.id;
}
function spellingHint(marker) {
  const forms = "uniform:lib:NAME, uniform:mix:NAME, uniform:app:NAME and uniform:remove";
  if (!marker) return `the fences are ${forms}.`;
  return `did you mean "${marker.closes ? "/" : ""}${spellMarker(marker)}"? The fences are ${forms}.`;
}
module.exports = { ...module.exports };
