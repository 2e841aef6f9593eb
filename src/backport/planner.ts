/** Proposes amendments for whole files: those that a target added, deleted, moved or replaced. */
import { type ChosenFile, isTemplate, isVerbatim } from "../eject/choose-files.ts";
import type { EjectedApp } from "../eject/eject-app.ts";
import { originsIn } from "../eject/origins/file-origins.ts";
import { isLock } from "../eject/renaming/locks.ts";
import { pipelineFor } from "../eject/steps/list.ts";
import type { Pipeline } from "../eject/steps/pipeline.ts";
import { type FileEntry, type FileTree, MemoryBlob, sameFile } from "../git/blob.ts";
import { isSameEncoding, textOf } from "../git/text-of.ts";
import { applyEdits } from "../support/edits.ts";
import { splitLines } from "../support/lines.ts";
import { formatLocation } from "../support/problem.ts";
import { encodeText } from "../support/text.ts";
import { type Amendment, isLeft, type Left, type Refusal } from "./amendment.ts";
import { type Arrivals, isArrival } from "./arrivals.ts";
import type { FileAt, FileChange } from "./file-changes.ts";
import type { Speller } from "./names/speller.ts";
import { describeUnclear, describeWriter } from "./text/carry-hunk.ts";
import { BY_COMMAND, carryText } from "./text/carry-text.ts";
import { TracedFile } from "./text/traced-file.ts";
import { FENCE_REFUSAL, fencesIn, refuseContent, refuseName, refuseSource } from "./trust.ts";

type Planned = (Amendment | Left)[];

export class Planner {
  private readonly pipeline: Pipeline;

  constructor(
    private readonly ejected: EjectedApp,
    private readonly speller: Speller,
    private readonly arrivals: Arrivals,
    private readonly beforeCommands: FileTree | undefined,
  ) {
    this.pipeline = pipelineFor(ejected.project, ejected.app, ejected.choice, () => undefined);
  }

  /** Nothing for a change that the Base Project has already. */
  plan(change: FileChange): Planned {
    const { path, before, after, today } = change;
    const leave = (reason: string): Left[] => [{ path, reason }];
    if (this.beforeCommands && this.beforeCommands.has(before?.path ?? path) !== (before !== undefined))
      return leave(`${BY_COMMAND} ${before ? "wrote" : "removed"} this file`);
    if (sameFile(after, today) && !isArrival(change)) return [];
    const isRewritten = after && after.blob.id !== before?.blob.id;
    const refusal = (isArrival(change) && refuseName(path)) || (isRewritten && refuseContent(after));
    if (refusal) return leave(refusal);
    if (!today) return before ? leave("conflict: the app no longer gets this file") : this.add(after as FileAt);
    const file = this.ejected.choice.get(today.path);
    if (!file) return leave("ejection writes this file, for submodules or for Git LFS");
    if (!before) return leave(`conflict: the Base Project has added such a file too. Edit ${file.source}`);
    if (!after) return this.delete(before, today, file);
    if (after.path !== before.path && after.path !== today.path && !isArrival(change))
      return leave(`conflict: the Base Project has moved this file too, to ${file.source}`);
    const move = isArrival(change) ? this.move(today, path, file) : undefined;
    if (move && isLeft(move)) return [move];
    const rest = [...this.changeMode(before, after, today, file), ...this.rewrite(before, after, today, file)];
    return move ? [move, ...rest.map((one) => ({ ...one, needs: move }))] : rest;
  }

  /** Why nothing in this file can be carried. */
  private refuse(file: ChosenFile): string | undefined {
    const { project, app } = this.ejected;
    if (isTemplate(file)) return `a template writes this file. Edit ${file.source}`;
    if (isLock(file.nominalPath) && project.packages.files.includes(file.nominalPath))
      return `the lock is pruned for each app. Update ${file.source} with the package manager`;
    return refuseSource(project, app, file.source);
  }

  private add({ path, ...entry }: FileAt): Planned {
    const file = this.arrivals.get(path) as ChosenFile | Refusal;
    if ("reason" in file) return [{ path, reason: file.reason }];
    if (fencesIn(entry.blob) !== "") return [{ path, reason: FENCE_REFUSAL }];
    const decoded = isVerbatim(file) ? undefined : textOf(entry);
    const { source, nominalPath, origin } = file;
    const text = decoded?.text ?? "";
    const edits = this.speller.respell("", [{ start: 0, end: 0, text, written: [[0, text.length]] }], {
      ...{ path, nominalPath, lines: [0, 0] },
      isOwnAt: () => origin.by === "app",
    });
    if ("word" in edits) return [{ path, ...describeUnclear(edits.word, source) }];
    const blob = decoded ? new MemoryBlob(encodeText({ ...decoded, text: applyEdits("", edits) })) : entry.blob;
    const inSource = { kind: "write", path: source, file: { mode: entry.mode, blob } } as const;
    return [{ path, inSource, inApp: { kind: "write", path, file: entry } }];
  }

  private delete(before: FileAt, today: FileAt, file: ChosenFile): Planned {
    const { path } = before;
    const source = this.ejected.project.snapshot.files.get(file.source) as FileEntry;
    const linesKept = new Set(
      originsIn(this.ejected, today.path).map(({ kind, location }) => kind === "source" && location.line),
    );
    const hasMore = splitLines(textOf(source)?.text ?? "").some((_, index) => !linesKept.has(index + 1));
    const reason =
      this.refuse(file) ??
      (sameFile(this.beforeCommands?.get(path) ?? before, today) ? undefined : conflictIn(file)) ??
      (hasMore ? `${file.source} holds fences or other lines that the app does not get` : undefined);
    if (reason) return [{ path, reason }];
    return [{ path, inSource: { kind: "delete", path: file.source }, inApp: { kind: "delete", path: today.path } }];
  }

  private move(today: FileAt, path: string, file: ChosenFile): Amendment | Left {
    const leave = (reason: string): Left => ({ path, reason: `it was moved from ${today.path}, but ${reason}` });
    const [refusal, to] = [this.refuse(file), this.arrivals.get(path) as ChosenFile | Refusal];
    if (refusal) return leave(refusal);
    if ("reason" in to) return leave(to.reason);
    const { layout, snapshot } = this.ejected.project;
    const changesHands = layout.ownerOf(to.source) !== layout.ownerOf(file.source) || to.origin.by !== file.origin.by;
    const source = snapshot.files.get(file.source);
    if (changesHands && fencesIn(source?.blob) !== "") return leave(`${FENCE_REFUSAL}. Move ${file.source}`);
    const inSource = { kind: "move", path: file.source, to: to.source } as const;
    return { path, inSource, inApp: { kind: "move", path: today.path, to: path } };
  }

  private changeMode(before: FileAt, { path, mode }: FileAt, today: FileAt, file: ChosenFile): Planned {
    if (mode === before.mode || mode === today.mode) return [];
    const { rule } = file.origin;
    const reason =
      refuseContent({ mode, blob: before.blob }) ??
      refuseContent(today) ??
      this.refuse(file) ??
      (rule?.chmod === undefined ? undefined : `a rule sets this file's mode. Edit ${formatLocation(rule.location)}`);
    if (reason) return [{ path, reason }];
    return [
      { path, inSource: { kind: "mode", path: file.source, mode }, inApp: { kind: "mode", path: today.path, mode } },
    ];
  }

  private rewrite(before: FileAt, after: FileAt, today: FileAt, file: ChosenFile): Planned {
    const { path, blob } = after;
    if (blob.id === before.blob.id || blob.id === today.blob.id) return [];
    const source = this.ejected.project.snapshot.resolve(file.source);
    const [old, fresh, current, decodedSource] = [before, after, today, source].map(textOf);
    const refusal = refuseContent(today) ?? this.refuse(file);
    if (old && fresh && current && decodedSource && isSameEncoding(old, fresh) && isSameEncoding(fresh, current)) {
      const traced = new TracedFile(this.ejected, this.pipeline, today.path, file, decodedSource, current.text);
      const beforeCommands = textOf(this.beforeCommands?.get(before.path))?.text;
      const refuse = (index: number): string | undefined => {
        const origin = traced.origins[Math.min(index, traced.origins.length - 1)];
        return origin?.kind === "template" ? describeWriter(origin).reason : refusal;
      };
      const texts = { before: old.text, after: fresh.text, beforeCommands };
      return carryText(this.ejected, this.speller, traced, texts, refuse).map((one) => ({ ...one, path }));
    }
    const reason =
      refusal ??
      (today.blob.id === before.blob.id ? undefined : conflictIn(file)) ??
      (source?.blob.id === today.blob.id ? undefined : `the target changed this file's encoding. Edit ${file.source}`);
    if (reason) return [{ path, reason }];
    const inSource = { kind: "write", path: file.source, file: { mode: (source as FileEntry).mode, blob } } as const;
    return [{ path, inSource, inApp: { kind: "write", path: today.path, file: { mode: today.mode, blob } } }];
  }
}

function conflictIn({ source }: ChosenFile): string {
  return `conflict: the Base Project has changed this file too. Edit ${source}`;
}
