import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  isTemplate
} from "./shared-eject-choose-files.js";
import {
  Lines
} from "./shared-support-lines.js";
import {
  remember
} from "./shared-support-collections.js";

// src/eject/origins/line-origins.ts
var known = /* @__PURE__ */ new WeakMap();
function originsOf(draft) {
  return remember(
    known,
    draft,
    () => draft.previous ? follow(draft.previous, draft) : sourceLines(draft.file, draft.text)
  );
}
function placeOfLine(draft, index) {
  const origin = originsOf(draft)[index];
  if (!origin) return { path: draft.file.source };
  const { excerpt = "" } = origin.location;
  return { column: excerpt.search(/\S|$/) + 1, length: excerpt.trim().length, ...origin.location };
}
function placeOfEdit({ previous, file }, { start, end }) {
  if (!previous) return { path: file.source };
  const words = start + Math.max(0, previous.text.slice(start, end).search(/\S/));
  return placeOfLine(previous, new Lines(previous.text).indexAt(words));
}
function removalOf(draft, line) {
  const indexIn = (stage) => originsOf(stage).findIndex(({ kind, location }) => kind === "source" && location.line === line);
  const without = draft.history.find((stage) => indexIn(stage) === -1);
  if (!without?.previous) return void 0;
  const lines = new Lines(without.previous.text);
  const index = indexIn(without.previous);
  const offset = lines.startOf(index) + (lines.all[index] ?? "").search(/\S|$/);
  const edit = without.edits.find(({ start, end }) => start <= offset && offset < end);
  return edit && { draft: without, edit };
}
function sourceLines(file, text) {
  const kind = isTemplate(file) ? "template" : "source";
  return new Lines(text).all.map((line, index) => ({
    kind,
    location: { path: file.source, line: index + 1, excerpt: line.trimEnd() },
    changedBy: []
  }));
}
function follow(previous, draft) {
  const editor = draft.editor;
  const [oldLines, oldOrigins] = [new Lines(previous.text), originsOf(previous)];
  return partsOfLines(draft, stretchesOf(previous.text, draft.edits)).map((parts) => {
    const text = parts.map((part) => part.text).join("");
    const { from, edit } = tellingPart(parts);
    const writer = edit && (edit.writer ?? editor.writer);
    if (writer) return { ...writer, changedBy: [] };
    const index = oldLines.indexAt(from);
    const origin = oldOrigins[index] ?? { kind: "source", location: { path: draft.file.source }, changedBy: [] };
    return text === oldLines.all[index] ? origin : { ...origin, changedBy: [...origin.changedBy, editor] };
  });
}
function tellingPart(parts) {
  const worded = parts.filter(({ text }) => /\S/.test(text));
  return worded.find(({ edit }) => !edit) ?? worded[0] ?? parts.find(({ edit }) => edit) ?? parts[0];
}
function stretchesOf(before, edits) {
  const stretches = [];
  let [start, done] = [0, 0];
  const add = (text, from, edit) => {
    if (text !== "") stretches.push({ start, text, from, edit });
    start += text.length;
  };
  for (const edit of edits) {
    add(before.slice(done, edit.start), done);
    add(edit.text, edit.from ?? edit.start, edit);
    done = edit.end;
  }
  add(before.slice(done), done);
  return stretches;
}
function partsOfLines({ text }, stretches) {
  let [next, start] = [0, 0];
  return new Lines(text).all.map((line) => {
    const parts = [];
    for (const end = start + line.length; start < end; ) {
      const stretch = stretches[next];
      const skipped = start - stretch.start;
      const part = stretch.text.slice(skipped, end - stretch.start);
      parts.push({ start, text: part, from: stretch.from + (stretch.edit ? 0 : skipped), edit: stretch.edit });
      start += part.length;
      if (skipped + part.length === stretch.text.length) next++;
    }
    return parts;
  });
}

export {
  originsOf,
  placeOfLine,
  placeOfEdit,
  removalOf,
  sourceLines
};
