/** Gives the names in a file their meaning, with what `use` and `import` bring in from the other files. */
import { remember } from "../../support/collections.ts";
import { isExcused } from "./excuses.ts";
import { type Import, type Loan, type LoanOf, lenderOf, loanFrom, noLoan, renameLoan, type Use } from "./loans.ts";
import type { ModuleIndex } from "./module-index.ts";
import { type Directive, directivesUpTo, type Lender, type Meaning, resolve } from "./names.ts";
import type { BareCall, Definition, ModuleUse, Need, Outline } from "./outline.ts";

export interface ResolvedUse extends Need, Meaning, Partial<Pick<ModuleUse, "reference" | "call">> {}

/** Where to look for a module that an app lacks, so that the code which relies on it can be told. */
export interface Fallback {
  readonly resolver: Resolver;
  readonly rename: (name: string) => string;
  readonly originalNames: (name: string) => string[];
}

interface Surroundings {
  readonly imports: readonly Import[];
  readonly uses: readonly Use[];
}

export class Resolver {
  private readonly loans = new Map<string, Loan>();
  private readonly surroundings = new WeakMap<Directive, Surroundings>();
  private readonly definitions = new Map<string, Definition | undefined>();

  constructor(
    private readonly index: ModuleIndex,
    private readonly fallback?: Fallback,
  ) {}

  readonly loanOf: LoanOf = (module, option) =>
    remember(this.loans, `${module} ${option}`, () => {
      // Modules that use each other come to an end here.
      this.loans.set(`${module} ${option}`, noLoan());
      const quotes = this.index.quotesOf(module);
      if (quotes) return loanFrom(quotes, option, this.loanOf, this.lender);
      const original = this.originalOf(module);
      if (!original || !this.fallback) return noLoan();
      return renameLoan(this.fallback.resolver.loanOf(original.module, option), this.fallback.rename);
    });

  private readonly lender: Lender = lenderOf(this.loanOf);

  /** The modules that are named, and those that calls reach through an import. `host` compiles a template. */
  usesIn({ uses, bareCalls }: Outline, host?: Definition): ResolvedUse[] {
    const named = uses.flatMap((use) => {
      const own = resolve(use.reference, this.lender);
      const isOpen = own && host && !use.reference.isFull;
      const meaning = isOpen ? resolve({ name: own.module, after: host.last }, this.lender) : own;
      const isExcusedByHost = meaning && use.call && isExcused(host?.excuses ?? [], meaning.module, use.call);
      return meaning && !isExcusedByHost ? [{ ...use, ...meaning }] : [];
    });
    const imported = bareCalls.flatMap((call) => {
      const { module, isDoubtful } = this.importOf(call, host) ?? {};
      return module ? [{ ...call, module, isDoubtful, isLent: true }] : [];
    });
    return [...named, ...imported];
  }

  moduleOf({ target }: Directive): string | undefined {
    return resolve(target, this.lender)?.module;
  }

  /** The import of one of the project's modules that gives the function. */
  importOf(call: BareCall, host?: Definition): Import | undefined {
    if (host?.functions?.has(call.function)) return undefined;
    return this.importsAt(call, host).find(
      ({ module, only, except }) =>
        (only?.includes(call.function) ?? this.definitionOf(module)?.functions?.get(call.function)) &&
        !except?.includes(call.function),
    );
  }

  importsAt({ after }: BareCall, host?: Definition): Import[] {
    return [...this.around(after).imports, ...this.around(host?.last).imports];
  }

  /** All that is imported and used up to a directive, the last first. */
  around(last: Directive | undefined): Surroundings {
    if (!last) return { imports: [], uses: [] };
    return remember(this.surroundings, last, () => {
      const [imports, uses]: [Import[], Use[]] = [[], []];
      for (const directive of directivesUpTo(last)) {
        const target = directive.kind === "alias" ? undefined : resolve(directive.target, this.lender);
        if (target && directive.kind === "import") imports.push({ ...directive, ...target });
        if (!target || directive.kind !== "use") continue;
        const loan = this.loanOf(target.module, directive.option);
        imports.push(...loan.imports);
        uses.push({ ...target, settings: directive.settings }, ...loan.uses);
      }
      return { imports, uses };
    });
  }

  definitionOf(module: string): Definition | undefined {
    return remember(this.definitions, module, () => this.index.definitionsOf(module)[0] ?? this.originalOf(module));
  }

  private originalOf(module: string): Definition | undefined {
    const { fallback } = this;
    return fallback?.originalNames(module).flatMap((name) => fallback.resolver.definitionOf(name) ?? [])[0];
  }
}
