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
  claimMatches: () => claimMatches,
  holdsName: () => holdsName,
  looksIn: () => looksIn,
  maskOf: () => maskOf,
  spansOf: () => spansOf,
  spansWithin: () => spansWithin
});
module.exports = __toCommonJS(stdin_exports);
function claimMatches(pattern, claim) {
  return { ...claim, key: pattern.source, find: (text) => spansOf(pattern, text) };
}
function spansOf(pattern, text) {
  return [...text.matchAll(pattern)].map((match) => {
    const [start, end] = match.indices?.groups?.claimed ?? [match.index, match.index + match[0].length];
    return { start, end };
  });
}
function spansWithin(outer, inner, text) {
  return spansOf(outer, text).flatMap(
    ({ start: offset, end: limit }) => spansOf(inner, text.slice(offset, limit)).map(({ start, end }) => ({ start: offset + start, end: offset + end }))
  );
}
function looksIn({ files }, path) {
  return files?.test(path) ?? true;
}
function maskOf(text, spans) {
  const mask = new Uint8Array(text.length);
  for (const { start, end } of spans) mask.fill(1, start, end);
  return mask;
}
function holdsName(text, { underscore, hyphen, camel }) {
  return text.includes(underscore) || text.includes(hyphen) || text.includes(camel);
}
module.exports = { ...module.exports };
