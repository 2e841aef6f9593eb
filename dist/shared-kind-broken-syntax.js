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
  SourceMap: () => SourceMap,
  brokenSyntax: () => brokenSyntax
});
module.exports = __toCommonJS(stdin_exports);
var import_shared_eject_origins_file_origins = require("./shared-eject-origins-file-origins.js");
var import_shared_eject_choose_files = require("./shared-eject-choose-files.js");
var import_shared_support_edits = require("./shared-support-edits.js");
var WRITERS = { rule: "this modify rule", slot: "this slot's text" };
var SourceMap = class {
  constructor(ejected, path) {
    this.ejected = ejected;
    this.file = ejected.choice.get(path);
    this.origins = (0, import_shared_eject_origins_file_origins.originsIn)(ejected, path);
  }
  ejected;
  file;
  origins;
  /** `written` is the text on the ejected line to point at. Lines count from 1. */
  trace(line, written) {
    const origin = this.origins[Math.min(line, this.origins.length) - 1];
    if (!origin) return { location: { path: this.file.source } };
    const { kind, location, changedBy } = origin;
    if (kind === "rule" || kind === "slot") return { location, rule: WRITERS[kind] };
    if (written === void 0) return { location };
    const rename = (0, import_shared_eject_choose_files.renamerOf)(this.ejected.project, this.ejected.app).name;
    const excerpt = location.excerpt ?? "";
    const match = [...excerpt.matchAll(/[@\w]+(?:\.[A-Z]\w*)*/g)].find(
      ([name]) => [name, rename(name)].includes(written)
    );
    if (match) return { location: { ...location, column: match.index + 1, length: match[0].length } };
    const writer = rename(excerpt).includes(written) ? void 0 : changedBy.findLast((step) => step.writer)?.writer;
    return writer ? { location: writer.location, rule: WRITERS[writer.kind] } : { location };
  }
};
var MOST_EDITS_TRIED = 40;
function brokenSyntax(ejected, path, grammar) {
  const { blob, steps = [] } = ejected.files.get(path);
  const file = ejected.choice.get(path);
  if (steps.every((step) => step === "renaming")) return void 0;
  const fault = grammar.faultIn(blob);
  const original = ejected.project.snapshot.resolve(file.source);
  if (!fault || !original || !(0, import_shared_eject_choose_files.isTemplate)(file) && grammar.faultIn(original.blob)) return void 0;
  const code = "broken-syntax";
  const message = `${file.source} is not valid ${grammar.name} once ejected: ${fault.cause}`;
  const { location } = new SourceMap(ejected, path).trace(fault.line);
  const breaker = ejected.draftOf(path)?.history.findLast(({ previous }) => previous && grammar.parses(previous.text));
  if (!breaker || breaker.editor?.isAuthor)
    return { code, message, location, hint: "mend the template, so that it gives whole expressions." };
  const hint = `look at what changed the file: ${steps.join(", ")}.`;
  return { code, message, location, hint, ...blame(breaker, grammar) };
}
function blame(draft, grammar) {
  const before = draft.previous?.text ?? "";
  const rule = draft.editor?.writer;
  const suspects = [...new Set(draft.edits.flatMap((edit) => edit.writer ?? (edit.fence ? edit : [])))];
  const isWithout = (suspect) => grammar.parses(
    (0, import_shared_support_edits.applyEdits)(
      before,
      draft.edits.filter((edit) => edit !== suspect && edit.writer !== suspect)
    )
  );
  const culprit = suspects.slice(0, MOST_EDITS_TRIED).find(isWithout) ?? rule;
  if (!culprit) return {};
  if ("kind" in culprit) {
    const hint = `${WRITERS[culprit.kind]} breaks it. Mind its commas and ${grammar.ends}.`;
    return { location: culprit.location, hint };
  }
  return {
    location: { ...(0, import_shared_eject_choose_files.placeOfEdit)(draft, culprit), column: void 0 },
    hint: `cutting the block of ${culprit.fence} breaks it. Put whole expressions inside the fence, with their commas and ${grammar.ends}.`
  };
}
module.exports = { ...module.exports };
