import type { ChosenFile } from "../../eject/choose-files.ts";
import type { EjectedApp } from "../../eject/eject-app.ts";
import { type Rename, renamerOf } from "../../eject/rename.ts";
import { type Blob, isRegularFile, MemoryBlob } from "../../git/blob.ts";
import { remember } from "../../support/collections.ts";
import { type Compilation, isCompiledIn } from "../modules/compilation.ts";
import { isExcused } from "../modules/excuses.ts";
import { type DefinedModule, ModuleIndex } from "../modules/module-index.ts";
import { directivesUpTo, headOf } from "../modules/names.ts";
import type { Definition, Need, Quote } from "../modules/outline.ts";
import { textOf } from "../modules/reader.ts";
import { type ResolvedUse, Resolver } from "../modules/resolver.ts";
import { isElixirPath } from "../modules/scan.ts";
import type { Host } from "../templates/hosts.ts";
import { templateKindOf } from "../templates/template-code.ts";
import type { BaseModules } from "./base-modules.ts";
import type { Consequence } from "./lack.ts";

/** A file of the app that holds Elixir, or a template as one of its modules compiles it. */
export interface Code {
  readonly path: string;
  readonly blob: Blob;
  /** That module, in the app and in the Base Project. */
  readonly host?: { readonly path: string; readonly module: string; readonly original: Host };
}

/** The modules of one ejected app, set against those of the Base Project. */
export class AppModules {
  readonly index: ModuleIndex;
  readonly compilation: Compilation;
  readonly rename: Rename;
  readonly resolver: Resolver;
  readonly originalNames: (name: string) => string[];
  /** The Base Project's files whose modules all reach the app. */
  private readonly whole = new Set<string>();
  private readonly lacking = new Map<string, boolean>();
  private readonly putIn = new Map<string, boolean>();

  constructor(
    readonly ejected: EjectedApp,
    readonly base: BaseModules,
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
    const { rename, originalNames } = this;
    this.resolver = new Resolver(this.index, { resolver: base.resolver, rename, originalNames });
  }

  /** A template comes once for each module that compiles it. */
  codeAt(path: string, blob: Blob): Code[] {
    if (!templateKindOf(path)) return [{ path, blob }];
    const hosts = this.base.hosts.of(this.fileAt(path).nominalPath).flatMap((original) => {
      const module = this.rename(original.definition.module);
      return this.index.pathsThatMayDefine(module).map((hostPath) => ({ path: hostPath, module, original }));
    });
    return hosts.length > 0 ? hosts.map((host) => ({ path, blob, host })) : [{ path, blob }];
  }

  hostOf({ host }: Code): Definition | undefined {
    return host && this.index.definitionsOf(host.module)[0];
  }

  usesIn(code: Code): ResolvedUse[] {
    const outline = this.base.reader.outline(code.blob, code.path);
    return outline ? this.resolver.usesIn(outline, this.hostOf(code)) : [];
  }

  fileAt(path: string): ChosenFile {
    return this.ejected.choice.get(path) as ChosenFile;
  }

  /** Whether more than renaming sets the file apart from the one at its path in the Base Project. */
  isEdited(path: string): boolean {
    const { source, nominalPath } = this.fileAt(path);
    return source !== nominalPath || !!this.ejected.files.get(path)?.steps?.some((step) => step !== "renaming");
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

  /** Whether the app may be without a module that the Base Project declares with this name. It parses nothing. */
  mayLack(declared: string): boolean {
    return remember(this.lacking, declared, () =>
      (this.base.index.declarers.get(declared) ?? []).some((source) => !this.whole.has(source)),
    );
  }

  /** Where the Base Project defines a module that the file `user` does not see in the app. */
  lackedDefinition(module: string, user: string): DefinedModule | undefined {
    const [definition] = this.originalNames(module).flatMap((name) => this.base.index.definitionsOf(name));
    if (!definition) return undefined;
    // A script can load another, but compiled code sees only compiled code.
    const isVisible = ({ path }: DefinedModule): boolean =>
      !this.isCompiled(user) || isCompiledIn(this.compilation.ever, path);
    return this.index.definitionsOf(module).some(isVisible) ? undefined : definition;
  }

  /** Whether `mix.exs` excuses the call, or a macro may have excused it or given its name another meaning. */
  isSettledElsewhere({ module, reference, call, isLent }: ResolvedUse, code: Code): boolean {
    if (call && isExcused(this.compilation.excuses, module, call)) return true;
    const directives = [reference?.after, this.hostOf(code)?.last].flatMap((last) => [...directivesUpTo(last)]);
    if (!reference || !directives.some(({ kind }) => kind === "use")) return false;
    const head = headOf(module);
    // The resolver has followed the blocks that a `use` is sure to put in.
    const mayAlias = ({ by, directives }: Quote): boolean =>
      by.length === 0 && directives.some((directive) => directive.kind === "alias" && directive.as === head);
    const isOpen = !isLent && !reference.isFull && headOf(reference.name) === head;
    return this.index
      .quotesWith(head)
      .some((quote) => (isOpen && mayAlias(quote)) || (call && isExcused(quote.excuses, module, call)));
  }

  /** What comes of it that `need` is not met. `isDoubtful` is set where it may be met after all. */
  consequenceOf(need: Need & Partial<ResolvedUse>, { path, host }: Code, isDoubtful?: boolean): Consequence {
    if (need.effect === "named") return "named";
    if (templateKindOf(path) && (!host || host.original.isDoubtful)) return "may-fail";
    if (!this.isCompiled(host?.path ?? path)) return "not-compiled";
    return isDoubtful || need.isDoubtful || !this.isPutIn(need.quote, need) ? "may-fail" : need.effect;
  }

  /** Whether a compiled module of the app takes in the `quote` block, if there is one, and does not excuse the call. */
  private isPutIn(quote: Quote | undefined, use: Partial<ResolvedUse>): boolean {
    const { module = "", call } = use;
    return (
      quote?.by.some((by) => {
        const key = JSON.stringify([by, module, call]);
        return remember(this.putIn, key, () => {
          // Modules that use each other come to an end here.
          this.putIn.set(key, false);
          for (const using of this.index.usingsOf(by.module, (path) => this.isCompiled(path))) {
            const isExcusedThere = call && isExcused(using.excuses, module, call);
            if ((by.option ?? using.option) === using.option && !isExcusedThere && this.isPutIn(using.quote, use))
              return true;
          }
          return false;
        });
      }) ?? true
    );
  }
}
