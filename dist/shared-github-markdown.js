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
  code: () => code,
  codeBlock: () => codeBlock,
  defuse: () => defuse,
  link: () => link,
  table: () => table,
  text: () => text
});
module.exports = __toCommonJS(stdin_exports);
var ZERO_WIDTH_SPACE = "\u200B";
var TRIGGERS = new RegExp(
  [
    /(?<=(?<![a-z\d])@)(?=[a-z\d])/,
    // @someone
    /(?<=#|\bGH-)(?=\d)/,
    // #12
    /(?<=\/(?:issues|pull|discussions)\/)(?=\d)/,
    // the address of an issue
    /(?<=\[)(?=(?:skip|no|ci|actions)[ -](?:ci|skip|actions)\])/,
    // [skip ci]
    /(?<=skip-)(?=checks)/,
    /(?<=<)(?=!--)/,
    // our markers
    /(?<=Uniform-)(?=App:)/,
    // our trailers
    /(?<=^\s*:)(?=:)|(?<=##)(?=\[)/
    // workflow commands
  ].map((pattern) => pattern.source).join("|"),
  "gi"
);
var INVISIBLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu;
var ESCAPES = { "\n": "\\n", "\r": "\\r", "	": "\\t" };
function text(words) {
  return defuse(words.replace(/\s+/g, " ").trim()).replace(/[\\`*[\]|~$]|(?<![a-z\d])_|_(?![a-z\d])|^[#+=-]|(?<=^\d+)[.)]/gi, "\\$&").replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
function code(name) {
  const content = defuse(name);
  const ticks = "`".repeat(longestBacktickRun(content) + 1);
  const padding = /^[` ]|[` ]$|^$/.test(content) ? " " : "";
  return ticks + padding + content + padding + ticks;
}
function codeBlock(content, language = "") {
  const fence = "`".repeat(Math.max(3, longestBacktickRun(content) + 1));
  return `${fence}${language}
${content.replace(/\n$/, "")}
${fence}`;
}
function link(label, url) {
  const address = url.replace(
    /[\s()<>|\\]/g,
    (character) => `%${Buffer.from(character).toString("hex").toUpperCase()}`
  );
  return `[${label}](${address})`;
}
function table(header, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replace(/(?<!\\)\|/g, "\\|")).join(" | ")} |`;
  return [header, header.map(() => "---"), ...rows].map(line).join("\n");
}
function defuse(words) {
  const visible = words.replace(
    INVISIBLE,
    (character) => ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  );
  return visible.replace(TRIGGERS, ZERO_WIDTH_SPACE);
}
function longestBacktickRun(content) {
  return (content.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
module.exports = { ...module.exports };
