/** Rules most files out by their words, without parsing them. It may suspect too many, but not too few. */
import { isVerbatim } from "../../eject/choose-files.ts";
import type { Blob } from "../../git/blob.ts";
import type { Directive } from "../modules/names.ts";
import type { Quote } from "../modules/outline.ts";
import { textOf } from "../modules/reader.ts";
import type { Resolver } from "../modules/resolver.ts";
import { declarationsOf, type Scan } from "../modules/scan.ts";
import type { AppModules, Code } from "./app-modules.ts";
import type { AppPackages } from "./packages.ts";

export class Suspects {
  /** The aliases that a `use` gives otherwise than in the Base Project. */
  private readonly changedAliases = new Set<string>();
  /** The functions that a `use` imports otherwise, or from a module that the app may lack. */
  private readonly changedFunctions = new Set<string>();

  constructor(
    private readonly modules: AppModules,
    private readonly packages: AppPackages,
  ) {
    const { base, index, resolver, rename } = modules;
    const unedited = new Set<string>();
    const after = new Map<string, Directive>();
    for (const [path, blob] of index.files) {
      const { source } = modules.fileAt(path);
      if (!modules.isEdited(path) && base.index.files.has(source)) unedited.add(source);
      else if (base.reader.scan(blob).mayLend)
        addLent(after, base.reader.parse(blob).outline?.quotes ?? [], resolver, (key) => key);
    }
    const before = new Map<string, Directive>();
    for (const [source, quotes] of base.lenders) {
      const kept = quotes.filter(({ module = "" }) => index.pathsThatMayDefine(rename(module)).length > 0);
      if (!unedited.has(source)) addLent(before, kept, base.resolver, rename);
      for (const directive of kept.flatMap(({ directives }) => directives))
        if (this.leadsToLack(directive)) this.suspect(directive, base.resolver);
    }
    for (const [key, directive] of before) if (!after.has(key)) this.suspect(directive, base.resolver);
    for (const [key, directive] of after) if (!before.has(key)) this.suspect(directive, resolver);
  }

  /** Whether the code may name a module or a package that the app lacks. */
  mayLack(code: Code): boolean {
    const { base, originalNames } = this.modules;
    if (isVerbatim(this.modules.fileAt(code.path)) || this.meetsChangedLoan(code)) return true;
    const scans = this.scansOf(code);
    const written = scans.flatMap(({ words }) => [...words].flatMap(originalNames));
    const words = new Set([...written, ...written.flatMap((word) => base.lentWords.get(word) ?? [])]);
    return (
      base.index.declarationsAmong(words).some((name) => this.modules.mayLack(name)) ||
      [words, ...scans.map(({ atoms }) => atoms)].some((names) => this.packages.mayBeLackedBy(names)) ||
      (scans[0]?.mayRunTasks ?? false)
    );
  }

  mayHaveLostNames(code: Code): boolean {
    return [code, code.host].some((file) => file && this.modules.isEdited(file.path)) || this.meetsChangedLoan(code);
  }

  private scansOf({ blob, host }: Code): Scan[] {
    const { base, index } = this.modules;
    return [blob, ...(host ? [index.files.get(host.path) as Blob] : [])].map((file) => base.reader.scan(file));
  }

  private meetsChangedLoan(code: Code): boolean {
    const { changedAliases, changedFunctions } = this;
    if (
      changedAliases.size > 0 &&
      this.scansOf(code).some(({ words }) => [...changedAliases].some((as) => words.has(as)))
    )
      return true;
    return (
      changedFunctions.size > 0 &&
      !!textOf(code.blob)
        .match(/\w+[?!]?/g)
        ?.some((word) => changedFunctions.has(word))
    );
  }

  private leadsToLack(directive: Directive): boolean {
    const module = directive.kind === "alias" ? undefined : this.modules.base.resolver.moduleOf(directive);
    return module !== undefined && declarationsOf(module).some((name) => this.modules.mayLack(name));
  }

  private suspect(directive: Directive, resolver: Resolver): void {
    const { rename } = this.modules;
    const module = resolver.moduleOf(directive) ?? "";
    const loan = directive.kind === "use" ? resolver.loanOf(module, directive.option) : undefined;
    for (const as of directive.kind === "alias" ? [directive.as] : (loan?.aliases.keys() ?? []))
      this.changedAliases.add(rename(as));
    for (const imported of directive.kind === "import" ? [{ ...directive, module }] : (loan?.imports ?? []))
      for (const name of imported.only ?? resolver.definitionOf(imported.module)?.functions?.keys() ?? [])
        this.changedFunctions.add(rename(name.replace(/\/\d+$/, "")));
  }
}

/** Stores each directive under a key that is the same in the Base Project and in the app. */
function addLent(
  lent: Map<string, Directive>,
  quotes: readonly Quote[],
  resolver: Resolver,
  rename: (key: string) => string,
): void {
  for (const { module, by, directives } of quotes) {
    for (const directive of directives) {
      const { before: _, target: __, ...details } = directive;
      const modules = [module, resolver.moduleOf(directive)].map((name) => rename(name ?? ""));
      lent.set(JSON.stringify([modules, by.map(({ option }) => option), details]), directive);
    }
  }
}
