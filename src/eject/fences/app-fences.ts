import type { BaseProject, ResolvedApp } from "../../project/base-project.ts";
import type { CommentSyntax, FenceRule } from "../../project/model.ts";
import { unknownDep } from "../../project/references.ts";
import { configError, ErrorCollector, failure, type Location, type Warn } from "../../support/problem.ts";
import { didYouMean } from "../../support/suggest.ts";
import { applyFences, splitLines } from "./apply-fences.ts";
import { declaredSlots } from "./declared-slots.ts";
import { looksLikeMarker, MAY_HOLD_MARKER, type Marker } from "./markers.ts";
import { type Slot, slotsOf } from "./slots.ts";

const ELIXIR_FILE = /\.exs?$/;
const BUILT_IN: readonly { readonly files: RegExp; readonly syntax: CommentSyntax }[] = [
  { files: ELIXIR_FILE, syntax: { prefix: "#" } },
  { files: /\.[jt]sx?$/, syntax: { prefix: "//" } },
];

/** A file as its author sees it, so that errors point at the author's lines and not at those that `modify` left. */
export interface FencedFile {
  readonly source: string;
  readonly sourceText: () => string;
  /** The paths that patterns are matched against. */
  readonly paths: readonly string[];
}

interface CutOptions {
  readonly keepsAppendedText?: boolean;
  /** A slot's text may hold fences, and a slot in it stays empty. */
  readonly isSlotText?: boolean;
}

/** Fences and slots as they come out for one app. */
export class AppFences {
  readonly rules: readonly FenceRule[];
  readonly slots: ReadonlyMap<string, Slot>;
  private readonly slotsMet = new Set<string>();

  constructor(
    private readonly project: BaseProject,
    private readonly app: ResolvedApp,
    private readonly warn: Warn,
  ) {
    this.rules = project.blueprint.fences(app);
    this.slots = slotsOf(app);
  }

  /** Applies every kind of fence that is set up for the file. */
  apply(text: string, file: FencedFile): string {
    if (!MAY_HOLD_MARKER.test(text)) return text;
    const syntaxes = [
      ...BUILT_IN.filter(({ files }) => file.paths.some((path) => files.test(path))),
      ...this.rules.filter(({ files }) => file.paths.some((path) => files.matches(path))),
    ].map(({ syntax }) => syntax);
    const result = syntaxes.length > 0 ? this.cut(text, file, syntaxes) : text;
    this.warnOfMissedFence(result, file);
    return result;
  }

  /** For a modifier that names the comment itself. */
  applyWith(text: string, file: FencedFile, syntax: CommentSyntax): string {
    return this.cut(text, file, [syntax], { keepsAppendedText: true });
  }

  /** Call after all of the app's files. */
  checkSlotsExist(): void {
    const errors = new ErrorCollector();
    for (const [name, { fills }] of this.slots) {
      if (this.slotsMet.has(name) || declaredSlots(this.project).has(name)) continue;
      const hint = didYouMean(
        name,
        declaredSlots(this.project),
        `A file declares it with a comment line uniform:slot:${name}.`,
      );
      for (const { location } of fills)
        errors.add(configError(`no file declares the slot "${name}"`, { location, hint }));
    }
    errors.throwIfAny();
  }

  private cut(
    text: string,
    file: FencedFile,
    syntaxes: readonly CommentSyntax[],
    { keepsAppendedText = false, isSlotText = false }: CutOptions = {},
  ): string {
    return applyFences(text, {
      syntaxes,
      keepsAppendedText,
      isElixir: file.paths.some((path) => ELIXIR_FILE.test(path)),
      keepsBlock: (fence, location) => this.keepsBlock(fence, location),
      slotText: (name) => {
        this.slotsMet.add(name);
        const fill = this.slots.get(name);
        if (!fill || isSlotText) return "";
        const lines = `${fill.lines.join("\n")}\n`;
        const origin = { ...file, source: fill.fills[0]?.location.path ?? file.source, sourceText: () => "" };
        return this.cut(lines, origin, syntaxes, { isSlotText: true }).replace(/\n$/, "");
      },
      locate: (lines, index) => locateInSource(file, lines, index),
    });
  }

  private keepsBlock({ kind, name }: Marker, location: () => Location): boolean {
    const { project, app } = this;
    if (kind === "lib" || kind === "mix") {
      const problem = unknownDep(project, kind, name);
      if (problem) throw failure(problem.message, { hint: problem.hint, location: location() });
      return app.deps[kind].has(name);
    }
    if (kind === "app" && !project.manifests.has(name)) {
      const hint = didYouMean(name, project.appNames, "No app gets this block.");
      this.warn({ message: `the fence names an unknown app, "${name}"`, location: location(), hint });
    }
    return kind === "app" && name === app.name.underscore;
  }

  private warnOfMissedFence(text: string, file: FencedFile): void {
    if (!text.includes("uniform:")) return;
    const lines = splitLines(text);
    const index = lines.findIndex(looksLikeMarker);
    if (index === -1) return;
    this.warn({
      message:
        "this looks like a fence, but such comments are not set up for this file or it is not alone on its line, so its block reaches every app",
      location: locateInSource(file, lines, index),
      hint: 'add the comment under fences in uniform.yml, as in { files: "**/*.sql", prefix: "--" }.',
    });
  }
}

/** Finds a line again in the source: the same text, and of several such lines the same one in order. */
function locateInSource({ source, sourceText }: FencedFile, lines: readonly string[], index: number): Location {
  const text = lines[index]?.trim();
  const earlier = lines.slice(0, index).filter((line) => line.trim() === text).length;
  const sourceLines = splitLines(sourceText());
  const found = [...sourceLines.keys()].filter((at) => sourceLines[at]?.trim() === text)[earlier];
  if (found === undefined) return { path: source };
  const excerpt = sourceLines[found]?.trimEnd() ?? "";
  return { path: source, line: found + 1, column: excerpt.search(/\S/) + 1, length: text?.length, excerpt };
}
