/** How the Base Project spells each name that the app's codebase holds already. New text follows these. */
import { posix } from "node:path";
import type { EjectedApp } from "../../eject/eject-app.ts";
import { originsOf } from "../../eject/origins/line-origins.ts";
import { RENAMING } from "../../eject/steps/renaming.ts";
import { textOf } from "../../git/text-of.ts";
import { remember } from "../../support/collections.ts";
import { Lines } from "../../support/lines.ts";
import { ownLines } from "../own-code.ts";
import { type AppName, comparable, type Mention } from "./mentions.ts";

export interface Precedent {
  /** The base name as the source has it. Absent where the source has the app's own name. */
  readonly base: string | undefined;
  /** In the app. */
  readonly path: string;
  /** Its index. Absent for the path itself. */
  readonly line?: number;
  /** Whether it stands in the app's own code. */
  readonly isOwn: boolean;
}

export class Precedents {
  private readonly byKey = new Map<string, Precedent[]>();

  constructor(
    private readonly ejected: EjectedApp,
    private readonly name: AppName,
  ) {
    for (const [path, { source }] of ejected.choice) {
      this.learnPath(path, source);
      if (name.isIn(textOf(ejected.files.get(path))?.text ?? "")) this.learnText(path);
    }
  }

  /** `key` is one of a mention's names, or is made by one of the functions below. */
  of(key: string): readonly Precedent[] {
    return this.byKey.get(key) ?? [];
  }

  /** A module belongs to whoever has its file. */
  learnPath(path: string, source: string): void {
    const stem = comparable(posix.basename(path).replace(/\..*/, ""));
    for (const { start, text, names } of this.name.mentionsIn(path)) {
      const part = path.slice(path.lastIndexOf("/", start) + 1).split("/", 1)[0] as string;
      const isRenamed = !source.split("/").includes(part);
      const base = this.name.sources.get(text)?.find((spelling) => isRenamed && source.includes(spelling));
      // Folders such as `controllers` are often no part of a module's name.
      const short = names.slice(-1).map((name) => stemKey(name.replace(/\/.*/, `/${stem}`)));
      for (const key of [...names, ...short]) this.add(key, { base, path, isOwn: base === undefined });
    }
  }

  private learnText(path: string): void {
    const draft = this.ejected.draftOf(path);
    if (!draft) return;
    const renaming = draft.history.find(({ editor }) => editor?.name === RENAMING);
    const bases = new Map<number, string | undefined>();
    let growth = 0;
    for (const { start, end, text } of renaming?.edits ?? []) {
      bases.set(start + growth, renaming?.previous?.text.slice(start, end));
      growth += text.length - (end - start);
    }
    const stage = renaming ?? draft;
    const [lines, isOwnLine] = [new Lines(stage.text), ownLines(this.ejected.app, draft.file, draft.decoded.text)];
    for (const mention of this.name.mentionsIn(stage.text)) {
      const line = lines.indexAt(mention.start);
      const { kind, location } = originsOf(stage)[line] ?? {};
      // A rule or a template is told the app's name, and so shows nothing of how a source would spell it.
      if (kind !== "source" && !bases.has(mention.start)) continue;
      const precedent = { base: bases.get(mention.start), path, line, isOwn: isOwnLine((location?.line ?? 0) - 1) };
      for (const key of keysOf(mention)) this.add(key, precedent);
    }
  }

  private add(key: string, precedent: Precedent): void {
    remember(this.byKey, key, () => []).push(precedent);
  }
}

export const stemKey = (name: string): string => `stem ${name}`;
export const shapeKey = ({ shape }: Mention): string => `shape ${shape}`;
export const textKey = ({ text }: Mention): string => `text ${text}`;

function keysOf(mention: Mention): string[] {
  return [...mention.names, shapeKey(mention), textKey(mention)];
}
