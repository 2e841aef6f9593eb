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
  count: () => count,
  decodeText: () => decodeText,
  decodeUnicode: () => decodeUnicode,
  encodeText: () => encodeText,
  escapeRegExp: () => escapeRegExp,
  firstFew: () => firstFew,
  lineEndOf: () => lineEndOf,
  loneReturnHint: () => loneReturnHint
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_support_problem = require("./shared-support-problem.js");
var import_node_buffer = require("node:buffer");
var BYTE_ORDER_MARK = "\uFEFF";
var WIDE_CHARACTERS_SAMPLED = 16;
var WHITE_SPACE = new Set(Buffer.from("	\n\r"));
function decodeText(bytes) {
  const encoding = detectEncoding(bytes);
  const text = decodeAs(bytes, encoding);
  if (text.includes("\0")) return void 0;
  const hasByteOrderMark = text.startsWith(BYTE_ORDER_MARK);
  return { text: hasByteOrderMark ? text.slice(1) : text, encoding, hasByteOrderMark };
}
function encodeText({ text, encoding, hasByteOrderMark }) {
  const marked = hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
  if (encoding === "utf-8") return Buffer.from(marked);
  if (encoding === "bytes") return Buffer.from(marked, "latin1");
  const bytes = Buffer.from(marked, "utf16le");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}
function decodeUnicode(path, bytes) {
  const decoded = decodeText(bytes);
  const hint = "save the file as UTF-8.";
  if (!decoded) {
    throw (0, import_shared_support_problem.configError)("the file is binary, or in an encoding such as UTF-32", { location: { path }, hint });
  }
  if (decoded.encoding !== "bytes") return decoded.text;
  const lossy = bytes.toString();
  const location = (0, import_shared_support_problem.locate)(path, lossy, lossy.indexOf("\uFFFD"));
  throw (0, import_shared_support_problem.configError)("this character is not UTF-8, and the file does not name its encoding", { location, hint });
}
function detectEncoding(bytes) {
  if (bytes.length % 2 === 0) {
    if (bytes[0] === 255 && bytes[1] === 254) return "utf-16le";
    if (bytes[0] === 254 && bytes[1] === 255) return "utf-16be";
    if (startsWithWideAscii(bytes, 0)) return "utf-16le";
    if (startsWithWideAscii(bytes, 1)) return "utf-16be";
  }
  return (0, import_node_buffer.isUtf8)(bytes) ? "utf-8" : "bytes";
}
function startsWithWideAscii(bytes, firstLetter) {
  const end = Math.min(bytes.length, 2 * WIDE_CHARACTERS_SAMPLED);
  for (let at = 0; at < end; at += 2) {
    const code = bytes[at + firstLetter] ?? 0;
    if (bytes[at + 1 - firstLetter] !== 0 || code < 32 && !WHITE_SPACE.has(code)) return false;
  }
  return end > 0;
}
function decodeAs(bytes, encoding) {
  if (encoding === "utf-8") return bytes.toString();
  if (encoding === "bytes") return bytes.toString("latin1");
  return (encoding === "utf-16be" ? Buffer.from(bytes).swap16() : bytes).toString("utf16le");
}
function escapeRegExp(text) {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}
function count(amount, noun) {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
function firstFew(items, most) {
  const more = items.length - most;
  return items.slice(0, most).join(", ") + (more > 0 ? ` and ${more} more` : "");
}
function lineEndOf(text) {
  return text[text.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
}
function loneReturnHint(text) {
  return /\r(?!\n)/.test(text) ? "the file has carriage returns with no line feed after them. Save it with LF or CRLF line ends." : void 0;
}
module.exports = { ...module.exports };
