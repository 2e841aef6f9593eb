import { createRequire as __require_from } from "node:module";
const require = __require_from(import.meta.url);
import {
  askedPath
} from "./shared-explain-asked-path.js";
import {
  ejectWhatCanBe
} from "./shared-eject-check-paths.js";
import "./shared-eject-fences-appended-text.js";
import "./shared-project-references.js";
import "./shared-git-partial-clone.js";
import "./shared-git-credentials.js";
import "./shared-support-network.js";
import "./shared-eject-fences-comments.js";
import "./shared-git-disk.js";
import "./shared-eject-fences-markers.js";
import "./shared-git-run.js";
import "./shared-support-secrets.js";
import "./shared-project-extra.js";
import {
  originsIn
} from "./shared-eject-origins-file-origins.js";
import {
  chooseFiles
} from "./shared-eject-choose-files.js";
import "./shared-eject-renaming-addresses.js";
import {
  isRegularFile
} from "./shared-git-blob.js";
import "./shared-support-edits.js";
import "./shared-project-claims.js";
import "./shared-project-numbers.js";
import "./shared-support-paths.js";
import {
  splitLines
} from "./shared-project-globs.js";
import {
  decodeText,
  didYouMean
} from "./shared-support-suggest.js";
import {
  LIMITS
} from "./shared-support-limits.js";
import "./shared-support-collections.js";
import {
  ErrorCollector,
  usageError
} from "./shared-support-problem.js";
import "./shared-runtime.js";

// src/explain/blame.ts
function blame(project, app, given) {
  const name = app.id;
  const asked = askedPath(project, given);
  const choice = chooseFiles(project, app);
  const errors = new ErrorCollector();
  const ejected = ejectWhatCanBe(project, app, choice, errors);
  const isThere = choice.has(asked) || ejected.files.has(asked);
  const path = isThere ? asked : [...choice].find(([, { source }]) => source === asked)?.[0];
  if (path === void 0) {
    const advice = `\`uniform-eject explain ${name} ${asked}\` tells why.`;
    throw usageError(`${name} gets no file ${asked}`, { hint: didYouMean(asked, choice.keys(), advice) });
  }
  const entry = ejected.files.get(path);
  if (!entry) errors.throwIfAny();
  const isReadable = entry && isRegularFile(entry) && entry.blob.size <= LIMITS.textBytes;
  const text = isReadable ? decodeText(entry.blob.read())?.text : void 0;
  if (text === void 0) {
    throw usageError(`${path} has no lines to trace: it is binary, very large, a link or a submodule`, {
      hint: `\`uniform-eject explain ${name} ${path}\` tells where it comes from.`
    });
  }
  const texts = splitLines(text);
  const lines = originsIn(ejected, path).map(({ kind, location, changedBy }, index) => ({
    path: location.path,
    line: location.line ?? null,
    kind,
    changed_by: changedBy.map((step) => step.name),
    text: texts[index].replace(/[\r\n]+$/, "")
  }));
  return { app: name, path, lines };
}
function describeBlame({ lines }) {
  const rows = lines.map(({ path, line, kind, changed_by, text }, index) => ({
    place: line === null ? path : `${path}:${line}`,
    note: [...kind === "source" ? [] : [kind], ...changed_by.filter((step) => step !== kind)].join(", "),
    number: String(index + 1),
    text
  }));
  const widest = (key) => rows.reduce((width, row) => Math.max(width, row[key].length), 0);
  const [places, notes, numbers] = [widest("place"), widest("note"), widest("number")];
  const describe = ({ place, note, number, text }) => `${place.padEnd(places)}  ${notes > 0 ? `${note.padEnd(notes)}  ` : ""}${number.padStart(numbers)} | ${text}`;
  return rows.map((row) => describe(row).trimEnd()).join("\n");
}
export {
  blame,
  describeBlame
};
