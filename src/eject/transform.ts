/** From a chosen file to its content in the app. */
import {
  type Blob,
  type FileEntry,
  HEAD_BYTES,
  isRegularFile,
  MemoryBlob,
  MODE,
  modeOfPermissions,
} from "../git/blob.ts";
import { readPointer } from "../git/lfs.ts";
import type { BaseProject, ResolvedApp } from "../project/base-project.ts";
import type { Modifier } from "../project/model.ts";
import type { Pruner } from "../project/packages.ts";
import { remember } from "../support/collections.ts";
import { LIMITS, MEGABYTE } from "../support/limits.ts";
import { ErrorCollector, failure, formatLocation, UserError, type Warn } from "../support/problem.ts";
import { count, type DecodedText, decodeText, encodeText } from "../support/text.ts";
import { type ChosenFile, isVerbatim } from "./choose-files.ts";
import { AppFences, type FencedFile } from "./fences/app-fences.ts";
import { MAY_HOLD_MARKER } from "./fences/markers.ts";
import { type Rename, textRenamer } from "./rename.ts";

export interface EjectedFile extends FileEntry {
  /** From `chmod`. git keeps only the executable bit of it. */
  readonly permissions?: number;
  /** The transformations that changed it, in order. */
  readonly steps?: readonly string[];
}

/** Whether a blob names the Base Project or holds a fence. Most do neither, and all apps share that finding. */
const needsWork = new WeakMap<BaseProject, Map<Blob, boolean>>();

export class Transformer {
  readonly fences: AppFences;
  private readonly modifiers: readonly Modifier[];
  private readonly prune: Pruner;
  private readonly rename: Rename;
  /** For each modifier that must find its text and has not yet: the files that it looked in. */
  private readonly searched = new Map<Modifier, string[]>();
  private readonly satisfied = new Set<Modifier>();
  private readonly faults = new Map<Modifier, UserError>();

  constructor(
    private readonly project: BaseProject,
    private readonly app: ResolvedApp,
    warn: Warn,
  ) {
    this.fences = new AppFences(project, app, warn);
    this.modifiers = [project.blueprint, ...app.libRules, ...app.layers].flatMap(
      (rules) => rules.modifiers?.(app) ?? [],
    );
    this.prune = project.packages.pruner(new Set(app.mixDeps), warn);
    this.rename = textRenamer(project.name, app.name);
  }

  /** Whether the user's own rules, and not just the file and the app's deps, decide its content. */
  isComputed(file: ChosenFile): boolean {
    return file.origin.rule?.kind === "template" || (!isVerbatim(file) && this.modifiersOf(file).length > 0);
  }

  transform(file: ChosenFile): EjectedFile {
    const entry =
      file.origin.rule?.kind === "template"
        ? this.render(file)
        : (this.project.snapshot.files.get(file.source) as FileEntry);
    if (!isRegularFile(entry)) return entry;
    const result = isVerbatim(file) ? entry : this.transformContent(file, entry);
    const permissions = file.origin.rule?.chmod;
    return permissions === undefined ? result : { ...result, mode: modeOfPermissions(permissions), permissions };
  }

  /** Call after all files that modifiers select. A rule that finds nothing has usually lost its anchor. */
  checkModifiersApplied(): void {
    const errors = new ErrorCollector();
    for (const [modifier, paths] of this.searched) {
      if (this.satisfied.has(modifier)) continue;
      const where =
        paths.length === 1
          ? `${paths[0]} does not hold`
          : `none of the ${count(paths.length, "file")} in ${modifier.files.label} holds`;
      errors.add(
        failure(`${where} ${modifier.requires}, for app "${this.app.name.underscore}"`, {
          location: modifier.location,
          hint: "update the rule to the text as the Base Project has it, or mark the rule `optional: true`.",
        }),
      );
    }
    errors.throwIfAny();
  }

  private render({ source }: ChosenFile): FileEntry {
    const { blueprint, snapshot } = this.project;
    const engine = blueprint.templateEngines[source.slice(source.lastIndexOf("."))];
    if (!engine) throw new Error(`no engine renders ${source}`);
    const { hasByteOrderMark = false, encoding = "utf-8" } =
      decodeText(snapshot.resolve(source)?.blob.head() ?? Buffer.alloc(0)) ?? {};
    const text = engine(source, this.app);
    return {
      mode: snapshot.resolve(source)?.mode ?? MODE.file,
      blob: new MemoryBlob(encodeText({ text, encoding, hasByteOrderMark })),
    };
  }

  private transformContent(file: ChosenFile, entry: FileEntry): EjectedFile {
    const modifiers = this.modifiersOf(file);
    const packageFile = this.project.packages.files.includes(file.nominalPath) ? file.nominalPath : undefined;
    if (modifiers.length === 0 && !packageFile && !this.needsWork(file, entry.blob)) return entry;
    const decoded = decodeSource(file, entry.blob);
    if (!decoded) return entry;

    let text = decoded.text;
    const steps: string[] = [];
    const step = (name: string, result: string | undefined): void => {
      if (result === undefined || result === text) return;
      text = result;
      steps.push(name);
    };
    const fenced = this.fencedFile(file, decoded);
    for (const modifier of modifiers)
      step(`modify (${formatLocation(modifier.location)})`, this.modify(modifier, text, fenced, decoded));
    if (packageFile) step("pruning", this.prune(packageFile, text));
    step("fences and slots", this.fences.apply(text, fenced));
    step("renaming", this.rename(text));
    if (steps.length === 0) return entry;
    if (decoded.encoding === "bytes") checkFitsCodePage(file, decoded.text, text);
    return { mode: entry.mode, blob: new MemoryBlob(encodeText({ ...decoded, text })), steps };
  }

  private modify(modifier: Modifier, text: string, file: FencedFile, decoded: DecodedText): string | undefined {
    const result = this.apply(modifier, text, file);
    if (result === undefined) {
      if (modifier.requires !== undefined) remember(this.searched, modifier, () => []).push(file.source);
      return undefined;
    }
    this.satisfied.add(modifier);
    if (result.length <= Math.max(LIMITS.textBytes, decoded.text.length)) return result;
    throw failure(`this rule makes ${file.source} larger than the limit of ${LIMITS.textBytes / MEGABYTE} MB`, {
      location: modifier.location,
    });
  }

  /** A rule that is at fault is not tried on more files, since each try may take all of its time limit. */
  private apply(modifier: Modifier, text: string, file: FencedFile): string | undefined {
    const fault = this.faults.get(modifier);
    if (fault) throw fault;
    try {
      return modifier.apply(text, {
        path: file.source,
        applyFences: (input, syntax) => this.fences.applyWith(input, file, syntax),
      });
    } catch (error) {
      if (error instanceof UserError && error.kind === "config") this.faults.set(modifier, error);
      throw error;
    }
  }

  private modifiersOf(file: ChosenFile): readonly Modifier[] {
    if (this.modifiers.length === 0) return this.modifiers;
    const paths = matchedPaths(file);
    return this.modifiers.filter(({ files }) => paths.some((path) => files.matches(path)));
  }

  private fencedFile(file: ChosenFile, decoded: DecodedText): FencedFile {
    const isTemplate = file.origin.rule?.kind === "template";
    const sourceText = (): string => (isTemplate ? this.project.snapshot.readText(file.source) : decoded.text);
    return { source: file.source, sourceText, paths: matchedPaths(file) };
  }

  private needsWork(file: ChosenFile, blob: Blob): boolean {
    return remember(
      remember(needsWork, this.project, () => new Map<Blob, boolean>()),
      blob,
      () => {
        const text = decodeSource(file, blob)?.text ?? "";
        return (
          Object.values(this.project.name).some((spelling) => text.includes(spelling)) || MAY_HOLD_MARKER.test(text)
        );
      },
    );
  }
}

/** A file that replaces a shared one answers to both paths. A template answers to the path that its rule names. */
function matchedPaths({ source, nominalPath, origin: { rule } }: ChosenFile): string[] {
  const written = rule?.kind === "template" ? rule.source : source;
  return written === nominalPath ? [written] : [written, nominalPath];
}

/** Nothing for a binary file, or for a Git LFS pointer, which stands for one. */
function decodeSource({ source }: ChosenFile, blob: Blob): DecodedText | undefined {
  if (blob.size <= LIMITS.textBytes) return readPointer(blob) ? undefined : decodeText(blob.read());
  if (!decodeText(blob.head().subarray(0, HEAD_BYTES))) return undefined;
  throw failure(`this text file is larger than the ${LIMITS.textBytes / MEGABYTE} MB that can be transformed`, {
    location: { path: source },
    hint: "eject it with cp, which copies it unchanged, and leave it out of other rules.",
  });
}

/** In an unknown code page we can move the characters that are there, but cannot know how to write others. */
function checkFitsCodePage({ source }: ChosenFile, before: string, after: string): void {
  const nonAscii = (text: string): string[] => text.match(/[\u0080-\uffff]/g) ?? [];
  const present = new Set(nonAscii(before));
  const added = nonAscii(after).find((character) => !present.has(character));
  if (added === undefined) return;
  throw failure(`a rule adds "${added}" to this file, which is not UTF-8 and does not name its encoding`, {
    location: { path: source },
    hint: "save the file as UTF-8.",
  });
}
