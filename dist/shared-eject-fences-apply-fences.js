import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  lineEndOf,
  nearest
} from "./shared-support-suggest.js";
import {
  remember
} from "./shared-support-collections.js";
import {
  failure
} from "./shared-support-problem.js";

// src/eject/fences/markers.ts
var NAMED_KINDS = ["lib", "mix", "app", "slot"];
var BARE_KINDS = ["remove", "deps"];
var MAY_HOLD_MARKER = /uniform\s*:|\/ ?uniform\W|\/uniform_|\w:(?:lib|mix|app|slot|remove)\b/i;
var NAME = String.raw`[\w@][\w@.-]*?`;
var MARKER = `(/?)uniform:(?:(${NAMED_KINDS.join("|")}):(${NAME})|(${BARE_KINDS.join("|")}))`;
var IN_ANY_COMMENT = new RegExp(String.raw`^[^\w"'\x60]{0,200}?${MARKER}(?![\w@])[^\w"'\x60]*$`);
var CLOSER_AMONG_TEXT = /^[^"'`]*\/uniform:(?:(?:lib|mix|app):\w|remove\b)/;
var patternCache = /* @__PURE__ */ new Map();
function patternsOf({ prefix, suffix }) {
  return remember(patternCache, `${prefix}\0${suffix}`, () => {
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
    const [, slash, namedKind, name = "", bareKind, rest = ""] = exact.exec(line) ?? [];
    const kind = namedKind ?? bareKind;
    if (kind) return { kind, name, closes: slash === "/", rest: rest.trim() === "" ? "" : rest };
  }
  for (const { comment, afterCode } of patterns) {
    const words = comment.exec(line)?.[1];
    const misspelling = words === void 0 ? afterCode.test(line) && { kind: "not-alone" } : readMisspelling(words);
    if (misspelling) return misspelling;
  }
  return void 0;
}
function readMisspelling(comment) {
  const parts = /^[#/*;%-]*?\s*([/\\]?)\s?([a-z]+)([\s:._-]+)([a-z]*)(.*)$/is.exec(comment.slice(0, 500));
  const [, slash = "", word = "", gap = "", kind = "", tail = ""] = parts ?? [];
  const meant = nearest(kind, [...NAMED_KINDS, ...BARE_KINDS]);
  const needsName = NAMED_KINDS.some((known) => known === meant);
  const name = /^[\s:._-]+([\w@.-]+)/.exec(tail)?.[1];
  const isExactStart = word === "uniform" && gap === ":" && kind !== "";
  const isPunctuated = slash !== "" || gap.includes(":") && (!needsName || /^\s*:/.test(tail));
  const hasMarkerShape = meant !== void 0 && isPunctuated && (needsName ? name !== void 0 : !/\w/.test(tail));
  if (!isExactStart && !(hasMarkerShape && nearest(word, ["uniform"]))) return void 0;
  const suggestion = meant && `${slash && "/"}uniform:${meant}${needsName ? `:${name ?? "NAME"}` : ""}`;
  return { kind: "misspelt", suggestion };
}
function looksLikeMarker(line) {
  return IN_ANY_COMMENT.test(line.trim()) || CLOSER_AMONG_TEXT.test(line);
}
function spellMarker({ kind, name }) {
  return name === "" ? `uniform:${kind}` : `uniform:${kind}:${name}`;
}

// src/eject/fences/blank-lines.ts
var CUT = /* @__PURE__ */ Symbol("cut");
var SECTION = "else|rescue|catch|after";
var OPENS_BLOCK = new RegExp(String.raw`(?:(?:^|[\s(])(?:do|fn)|^(?:${SECTION})|->|<<|[[{(])$`);
var CLOSES_BLOCK = new RegExp(String.raw`^(?:end(?![\w?!:])|(?:${SECTION})$|>>|[\]})])`);
function closeElixirCuts(pieces) {
  const lines = [];
  let blanks = [];
  let isAtCut = false;
  const flush = (next) => {
    const kept = isAtCut ? blanks.slice(0, allowsBlankBetween(lines.at(-1), next) ? 1 : 0) : blanks;
    for (const blank of kept) lines.push(blank);
    [blanks, isAtCut] = [[], false];
  };
  for (const piece of pieces) {
    if (piece === CUT) isAtCut = true;
    else if (piece.trim() === "") blanks.push(piece);
    else {
      flush(piece);
      lines.push(piece);
    }
  }
  flush(void 0);
  return lines;
}
function allowsBlankBetween(previous, next) {
  if (previous === void 0 || next === void 0) return false;
  const before = previous.trim();
  return (before.startsWith("#") || !OPENS_BLOCK.test(before)) && !CLOSES_BLOCK.test(next.trim());
}

// src/eject/fences/apply-fences.ts
function applyFences(text, options) {
  if (!MAY_HOLD_MARKER.test(text)) return text;
  const lines = splitLines(text);
  const pieces = [];
  const open = [];
  const isKept = () => open.at(-1)?.isKept ?? true;
  const place = (index) => options.locate(lines, index);
  for (const [index, line] of lines.entries()) {
    const marker = MAY_HOLD_MARKER.test(line) ? readMarker(line, options.syntaxes) : void 0;
    if (!marker) {
      if (isKept()) pieces.push(line);
      continue;
    }
    if (!("closes" in marker)) throw misspelt(marker, place(index));
    if (marker.rest !== "" && !(marker.closes && options.keepsAppendedText))
      throw misspelt({ kind: "not-alone" }, place(index));
    pieces.push(CUT);
    if (marker.kind === "slot") {
      if (marker.closes)
        throw failure("a slot has no closing line", { location: place(index), hint: "remove this line." });
      if (isKept()) pieces.push(...fillSlot(line, options.slotText(marker.name), lineEndOf(text)), CUT);
    } else if (marker.kind === "deps") continue;
    else if (marker.closes) {
      checkPair(open.pop(), marker, index, place);
      if (marker.rest !== "" && isKept()) pieces.push(marker.rest);
    } else open.push({ marker, index, isKept: options.keepsBlock(marker, () => place(index)) && isKept() });
  }
  const unclosed = open.at(-1);
  if (unclosed) {
    const name = spellMarker(unclosed.marker);
    throw failure(`the fence ${name} is never closed`, {
      location: place(unclosed.index),
      hint: `end its block with a comment line /${name}.`
    });
  }
  return (options.isElixir ? closeElixirCuts(pieces) : pieces.filter((piece) => piece !== CUT)).join("");
}
function splitLines(text) {
  return text.match(/[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g) ?? [];
}
function fillSlot(slotLine, text, lineEnd) {
  if (text === "") return [];
  const indentation = /^[ \t]*/.exec(slotLine)?.[0];
  return text.split(/\r?\n/).map((line) => (line.trim() === "" ? "" : indentation + line) + lineEnd);
}
function checkPair(opened, closing, index, place) {
  const name = spellMarker(closing);
  if (!opened) {
    throw failure(`/${name} closes a fence that was never opened`, {
      location: place(index),
      hint: `start the block with a comment line ${name}, or remove this line.`
    });
  }
  const openName = spellMarker(opened.marker);
  if (openName === name) return;
  const { line } = place(opened.index);
  throw failure(`/${name} does not close the open fence, ${openName}${line ? ` on line ${line}` : ""}`, {
    location: place(index),
    hint: `fences nest but do not cross: /${openName} must come first.`
  });
}
function misspelt({ kind, suggestion }, location) {
  if (kind === "not-alone")
    return failure("a fence must be alone on its line", { location, hint: "move the rest to a line of its own." });
  const forms = "uniform:lib:NAME, uniform:mix:NAME, uniform:app:NAME and uniform:remove";
  const hint = suggestion ? `did you mean "${suggestion}"? The fences are ${forms}.` : `the fences are ${forms}.`;
  return failure("this fence is misspelt", { location, hint });
}

export {
  MAY_HOLD_MARKER,
  readMarker,
  looksLikeMarker,
  spellMarker,
  applyFences,
  splitLines
};
