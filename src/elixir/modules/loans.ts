/** What a `use` brings into a module. */
import { type ImportDirective, type Lender, type Meaning, resolve, type UseDirective } from "./names.ts";
import type { Quote } from "./outline.ts";

export type Import = Meaning & Pick<ImportDirective, "only" | "except">;
export type Use = Meaning & Pick<UseDirective, "settings">;

export interface Loan {
  readonly aliases: Map<string, Meaning | undefined>;
  readonly imports: Import[];
  /** The modules that it uses in turn, to any depth. */
  readonly uses: Use[];
}

export type LoanOf = (module: string, option: string | undefined) => Loan;

export function noLoan(): Loan {
  return { aliases: new Map(), imports: [], uses: [] };
}

export function lenderOf(loanOf: LoanOf): Lender {
  // Each name below a `use` asks again, and its target may rest on the `use` before it.
  const known = new WeakMap<UseDirective, Loan["aliases"] | undefined>();
  const lender: Lender = (use) => {
    if (!known.has(use)) {
      const used = resolve(use.target, lender);
      known.set(use, used && loanOf(used.module, use.option).aliases);
    }
    return known.get(use);
  };
  return lender;
}

/** `quotes` are those of the module that is used with `option`. */
export function loanFrom(quotes: readonly Quote[], option: string | undefined, loanOf: LoanOf, lender: Lender): Loan {
  const sure = quotes.filter(({ by }) => by.some((using) => (using.option ?? option) === option));
  const isUnknown = sure.length === 0 && option === undefined;
  const doubtful = quotes.filter(({ by }) => by.length === 0 || isUnknown);
  const loan = noLoan();
  for (const quote of [...doubtful, ...sure]) {
    const lent = <T extends Meaning>(meaning: T): T => ({
      ...meaning,
      isLent: true,
      isDoubtful: meaning.isDoubtful || !sure.includes(quote),
    });
    for (const directive of quote.directives) {
      const target = resolve(directive.target, lender);
      if (directive.kind === "alias") loan.aliases.set(directive.as, target && lent(target));
      else if (target && directive.kind === "import") loan.imports.push(lent({ ...directive, ...target }));
      else if (target && directive.kind === "use") {
        const { aliases, imports, uses } = loanOf(target.module, directive.option);
        for (const [as, meaning] of aliases) loan.aliases.set(as, meaning && lent(meaning));
        loan.imports.push(...imports.map(lent));
        loan.uses.push(lent({ ...target, settings: directive.settings }), ...uses.map(lent));
      }
    }
  }
  return loan;
}

export function renameLoan({ aliases, imports, uses }: Loan, rename: (name: string) => string): Loan {
  const renamed = <T extends Meaning>(meaning: T): T => ({ ...meaning, module: rename(meaning.module) });
  return {
    aliases: new Map([...aliases].map(([as, meaning]) => [rename(as), meaning && renamed(meaning)])),
    imports: imports.map(renamed),
    uses: uses.map(renamed),
  };
}
