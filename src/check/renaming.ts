/** What renaming and moving break without a word. */
import { posix } from "node:path";
import type { ChosenFile } from "../eject/choose-files.ts";
import type { EjectedApp } from "../eject/eject-app.ts";
import { placeOfLine } from "../eject/origins/line-origins.ts";
import { claimedSpans, renamerOf } from "../eject/rename.ts";
import { doubtfulClaims } from "../eject/renaming/doubts.ts";
import { isLock } from "../eject/renaming/locks.ts";
import { decodeSource } from "../eject/source-text.ts";
import { RENAMING } from "../eject/steps/renaming.ts";
import { MODE } from "../git/blob.ts";
import type { BaseProject } from "../project/base-project.ts";
import { type Claim, holdsName, looksIn, maskOf, type Span } from "../project/claims.ts";
import { remember } from "../support/collections.ts";
import { Lines } from "../support/lines.ts";
import { locate, type Warn } from "../support/problem.ts";

const LONGEST_QUOTE = 100;
/** How locks name a package in a folder of the project: those of JavaScript's tools, and Cargo's. */
const LOCAL_PACKAGE = /(?<=\b(?:file|link|portal|workspace):)[^\s"',]+|[\w-]+(?=@workspace:)|(?<=^name = ")[\w-]+/gm;

/** Whether a text may hold an address with the base name in it. Few do, and all apps share the answer. */
const suspects = new WeakMap<BaseProject, Map<string, boolean>>();

export function warnOfRenaming(ejected: EjectedApp, warn: Warn): void {
  const { project, app, files, choice } = ejected;
  const { snapshot, name } = project;
  const claims = [...renamerOf(project, app).ignoredClaims, ...doubtfulClaims(snapshot, name)];
  const known = remember(suspects, project, () => new Map<string, boolean>());
  const isSuspect = (file: ChosenFile): boolean => {
    const blob = snapshot.files.get(file.source)?.blob;
    const lines = ((blob && decodeSource(file, blob)?.text) ?? "").split(/(?<!\\\r?)\n/);
    const text = lines.filter((line) => holdsName(line, name)).join("\n");
    const hasName = ({ start, end }: Span): boolean => holdsName(text.slice(start, end), name);
    return claims.some((claim) => looksIn(claim, file.nominalPath) && claim.find(text, "").some(hasName));
  };
  for (const [path, file] of choice) {
    if (isLock(file.nominalPath)) warnOfStaleLock(ejected, path, warn);
    const steps = files.get(path)?.steps ?? [];
    if (!steps.includes(RENAMING)) continue;
    // An earlier step may have written an address.
    if (steps.length > 1 || remember(known, file.source, () => isSuspect(file)))
      warnOfAddresses(ejected, path, claims, warn);
  }
}

/** Each text is told once for a file, at its first line. */
function warnOfAddresses(ejected: EjectedApp, path: string, claims: readonly Claim[], warn: Warn): void {
  const renamed = ejected.draftOf(path)?.history.find(({ editor }) => editor?.name === RENAMING);
  const draft = renamed?.previous;
  if (!renamed || !draft) return;
  const lines = new Lines(draft.text);
  const isUntold = maskOf(draft.text, renamed.edits);
  const told = new Set<string>();
  for (const claim of claims) {
    for (const { start, end } of claimedSpans(claim, draft.text, draft.file.nominalPath)) {
      if (!isUntold.subarray(start, end).includes(1)) continue;
      isUntold.fill(0, start, end);
      const text = draft.text.slice(start, Math.min(end, start + LONGEST_QUOTE));
      if (told.has(text)) continue;
      told.add(text);
      const line = placeOfLine(draft, lines.indexAt(start));
      const column = (line.excerpt?.indexOf(text) ?? -1) + 1;
      const location = column > 0 ? { ...line, column, length: text.length } : line;
      const isSure = claim.strength !== "doubtful";
      warn({
        message: `renaming changes ${isSure ? "the" : "what may be a"} ${claim.what} "${text}"`,
        location,
        hint: `if it must stay, add it to rename.keep in uniform.yml${isSure ? ", or set rename.mode to careful" : ""}.`,
      });
    }
  }
}

function warnOfStaleLock({ project, app, files, choice }: EjectedApp, path: string, warn: Warn): void {
  const [file, entry] = [choice.get(path), files.get(path)];
  const text = (file && entry && decodeSource(file, entry.blob)?.text) ?? "";
  if (!file || !holdsName(text, project.name)) return;
  const rename = renamerOf(project, app).name;
  const stale = [...text.matchAll(LOCAL_PACKAGE)].find(([name]) => rename(name) !== name);
  if (!stale) return;
  warn({
    message: `this lock names "${stale[0]}", which is renamed everywhere but in locks`,
    location: entry?.steps ? { path: file.source } : locate(file.source, text, stale.index, stale[0].length),
    hint: "update the lock with a command under after_eject, or add the name to rename.keep in uniform.yml.",
  });
}

export function warnOfBrokenLinks({ project: { snapshot }, files, choice }: EjectedApp, warn: Warn): void {
  for (const [path, { mode, blob }] of files) {
    const source = mode === MODE.link ? choice.get(path)?.source : undefined;
    if (source === undefined) continue;
    const [inBase = "", inApp = ""] = [source, path].map((link) =>
      posix.join(posix.dirname(link), blob.read().toString(), "."),
    );
    const worksInBase = snapshot.has(inBase) || snapshot.under(inBase).length > 0;
    if (!worksInBase || files.has(inApp) || [...files.keys()].some((other) => other.startsWith(`${inApp}/`))) continue;
    const hint = "a link keeps its text. Eject what it leads to at that path, or replace the link with a file.";
    warn({
      message: `this link leads to ${inBase}, which the app does not have at that path`,
      location: { path: source },
      hint,
    });
  }
}
