import { type ChosenFile, isVerbatim } from "../../eject/choose-files.ts";
import type { EjectedApp } from "../../eject/eject-app.ts";
import { type Rename, renamerOf } from "../../eject/rename.ts";
import { type Compilation, isCompiledIn } from "../../elixir/modules/compilation.ts";
import { isExcused } from "../../elixir/modules/excuses.ts";
import { type DefinedModule, ModuleIndex } from "../../elixir/modules/module-index.ts";
import type { ModuleUse } from "../../elixir/modules/outline.ts";
import { textOf } from "../../elixir/modules/reader.ts";
import { isElixirPath } from "../../elixir/modules/scan.ts";
import { type Blob, isRegularFile, MemoryBlob } from "../../git/blob.ts";
import { remember } from "../../support/collections.ts";
import type { BaseModules } from "./base-modules.ts";

/** As for a use, and `not-compiled` where a plain `mix compile` does not read the file. */
export type Consequence = ModuleUse["outcome"] | "not-compiled";

interface MissingModule {
  readonly use: ModuleUse;
  /** In the Base Project. */
  readonly definition: DefinedModule;
  readonly outcome: Consequence;
}

/** The modules of one ejected app, set against those of the Base Project. */
export class AppModules {
  readonly index: ModuleIndex;
  readonly compilation: Compilation;
  readonly rename: Rename;
  private readonly originalNames: (name: string) => string[];
  /** The Base Project's files whose modules all reach the app. */
  private readonly whole = new Set<string>();
  private readonly lacking = new Map<string, boolean>();

  constructor(
    private readonly ejected: EjectedApp,
    private readonly base: BaseModules,
  ) {
    const { project, app, choice, files } = ejected;
    this.rename = renamerOf(project, app).name;
    this.originalNames = base.originalNames(this.rename);
    this.compilation = base.reader.compilation(files.get("mix.exs")?.blob);
    const blobs = new Map<string, Blob>();
    for (const [path, file] of choice) {
      const blob = isElixirPath(path) ? this.contentOf(path, file) : undefined;
      if (!blob) continue;
      blobs.set(path, blob);
      if (this.keepsModules(path, file, blob)) this.whole.add(file.source);
    }
    this.index = new ModuleIndex(blobs, base.reader);
  }

  /** The uses in an ejected file of modules that the Base Project has and the app lacks. */
  missingIn(path: string): MissingModule[] {
    const blob = this.index.files.get(path) as Blob;
    if (!this.mayLackSomething(path, blob)) return [];
    return (this.base.reader.parse(blob).outline?.uses ?? []).flatMap((use) => {
      const definition = this.lackedDefinition(use.module, path);
      if (!definition || this.isSettledElsewhere(use)) return [];
      const outcome = this.outcomeOf(use, path);
      // Where the Base Project itself may be without the module, a package may be what gives it.
      const isCertain = !definition.isConditional && isCompiledIn(this.base.compilation.always, definition.path);
      return [{ use, definition, outcome: outcome === "fails" && !isCertain ? "may-fail" : outcome }];
    });
  }

  isCompiled(path: string): boolean {
    return isCompiledIn(this.compilation.always, path);
  }

  /** A link, and a file that could not be transformed, count as defining all that their source does. */
  private contentOf(path: string, { source }: ChosenFile): Blob | undefined {
    const entry = this.ejected.files.get(path);
    if (entry && isRegularFile(entry)) return entry.blob;
    const original = this.ejected.project.snapshot.resolve(source);
    return original && new MemoryBlob(Buffer.from(this.rename(textOf(original.blob))));
  }

  private keepsModules(path: string, { source }: ChosenFile, blob: Blob): boolean {
    const { reader, index } = this.base;
    const original = index.files.get(source);
    if (!original || !isCompiledIn(this.compilation.ever, path)) return false;
    return this.rename(reader.scan(original).declared.join()) === reader.scan(blob).declared.join();
  }

  /** Rules most files out without parsing them. */
  private mayLackSomething(path: string, blob: Blob): boolean {
    const { reader, index } = this.base;
    if (isVerbatim(this.ejected.choice.get(path) as ChosenFile)) return true;
    const words = new Set([...reader.scan(blob).words].flatMap(this.originalNames));
    const isLacking = (name: string): boolean =>
      remember(this.lacking, name, () => index.declarers.get(name)?.some((source) => !this.whole.has(source)) ?? false);
    return index.declarationsAmong(words).some(isLacking);
  }

  private lackedDefinition(module: string, user: string): DefinedModule | undefined {
    const [definition] = this.originalNames(module).flatMap((name) => this.base.index.definitionsOf(name));
    if (!definition) return undefined;
    // A script can load another, but compiled code sees only compiled code.
    const isVisible = ({ path }: DefinedModule): boolean =>
      !this.isCompiled(user) || isCompiledIn(this.compilation.ever, path);
    return this.index.definitionsOf(module).some(isVisible) ? undefined : definition;
  }

  /** Whether `mix.exs` excuses the call, or a macro may have excused it or given its name another meaning. */
  isSettledElsewhere({ module, written, call, followsUse }: ModuleUse): boolean {
    if (call && isExcused(this.compilation.excuses, module, call)) return true;
    if (!followsUse) return false;
    const head = module.split(".", 1)[0] as string;
    const mayBeAlias = written.startsWith(head);
    return this.index
      .lentWith(head)
      .some((lent) => (mayBeAlias && lent.aliases.has(head)) || (call && isExcused(lent.excuses, module, call)));
  }

  /** What comes of a use in the file at `path`, given that the module is not there. */
  outcomeOf(use: ModuleUse, path: string): Consequence {
    if (use.outcome === "named") return "named";
    if (!this.isCompiled(path)) return "not-compiled";
    return !use.quote || this.isPutIn(use) ? use.outcome : "may-fail";
  }

  /** Whether a compiled module of the app takes in the `quote` block that holds the use. */
  private isPutIn({ quote, module, call }: ModuleUse): boolean {
    return (quote?.by ?? []).some((by) =>
      this.index
        .usingsOf(by.module, (path) => this.isCompiled(path))
        .some(
          (using) => (by.option ?? using.option) === using.option && !(call && isExcused(using.excuses, module, call)),
        ),
    );
  }
}
