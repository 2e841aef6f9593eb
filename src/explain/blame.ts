/** For each line of an ejected file: the source line, rule, slot or template behind it. */

import { chooseFiles } from "../eject/choose-files.ts";
import { ejectWhatCanBe } from "../eject/eject-app.ts";
import { originsIn } from "../eject/origins/file-origins.ts";
import type { LineOrigin } from "../eject/origins/line-origins.ts";
import { isRegularFile } from "../git/blob.ts";
import type { BaseProject, ResolvedApp } from "../project/base-project.ts";
import { LIMITS } from "../support/limits.ts";
import { splitLines } from "../support/lines.ts";
import { printable } from "../support/printable.ts";
import { ErrorCollector, usageError } from "../support/problem.ts";
import { didYouMean } from "../support/suggest.ts";
import { decodeText } from "../support/text.ts";
import { askedPath } from "./asked-path.ts";

export interface BlamedLine {
  /** The file of the Base Project in which the line was written, and the line there. */
  readonly path: string;
  readonly line: number | null;
  readonly kind: LineOrigin["kind"];
  /** The steps that changed it on its way. */
  readonly changed_by: readonly string[];
  /** As it is ejected, without its line end. */
  readonly text: string;
}

export interface Blame {
  readonly app: string;
  /** In the app. */
  readonly path: string;
  readonly lines: readonly BlamedLine[];
}

/** `given` is the file's path in the app, or else in the Base Project. */
export function blame(project: BaseProject, app: ResolvedApp, given: string): Blame {
  const name = app.id;
  const asked = askedPath(project, given);
  const choice = chooseFiles(project, app);
  const errors = new ErrorCollector();
  const ejected = ejectWhatCanBe(project, app, choice, errors);
  const isThere = choice.has(asked) || ejected.files.has(asked);
  const path = isThere ? asked : [...choice].find(([, { source }]) => source === asked)?.[0];
  if (path === undefined) {
    const advice = `\`uniform-eject explain ${name} ${asked}\` tells why.`;
    throw usageError(`${name} gets no file ${asked}`, { hint: didYouMean(asked, choice.keys(), advice) });
  }
  const entry = ejected.files.get(path);
  // An error in another file does not stand in the way.
  if (!entry) errors.throwIfAny();
  const isReadable = entry && isRegularFile(entry) && entry.blob.size <= LIMITS.textBytes;
  const text = isReadable ? decodeText(entry.blob.read())?.text : undefined;
  if (text === undefined) {
    throw usageError(`${path} has no lines to trace: it is binary, very large, a link or a submodule`, {
      hint: `\`uniform-eject explain ${name} ${path}\` tells where it comes from.`,
    });
  }
  const texts = splitLines(text);
  const lines = originsIn(ejected, path).map(({ kind, location, changedBy }, index) => ({
    path: location.path,
    line: location.line ?? null,
    kind,
    changed_by: changedBy.map((step) => step.name),
    text: (texts[index] as string).replace(/[\r\n]+$/, ""),
  }));
  return { app: name, path, lines };
}

export function describeBlame({ lines }: Blame): string {
  const rows = lines.map(({ path, line, kind, changed_by, text }, index) => ({
    place: printable(line === null ? path : `${path}:${line}`),
    note: [...(kind === "source" ? [] : [kind]), ...changed_by.filter((step) => step !== kind)].join(", "),
    number: String(index + 1),
    text,
  }));
  const widest = (key: "place" | "note" | "number"): number =>
    rows.reduce((width, row) => Math.max(width, row[key].length), 0);
  const [places, notes, numbers] = [widest("place"), widest("note"), widest("number")];
  const describe = ({ place, note, number, text }: (typeof rows)[number]): string =>
    `${place.padEnd(places)}  ${notes > 0 ? `${note.padEnd(notes)}  ` : ""}${number.padStart(numbers)} | ${text}`;
  return rows.map((row) => printable(describe(row).trimEnd())).join("\n");
}
