/** Which package gives a module or a Mix task. A dep's code is not at hand, so this goes by names. */
import { remember } from "../../support/collections.ts";
import { comesWithElixir } from "../modules/standard-library.ts";
import { ODD_MODULES, ODD_TASKS } from "./odd-names.ts";

export interface Owner {
  readonly name: string;
  /** Set where the names are only alike. */
  readonly isDoubtful: boolean;
}

/** What the words of a file must hold to name a module of the package. */
interface Clue {
  readonly name: string;
  readonly parts: readonly string[];
}

/** Added to a name that was taken on Hex, and mostly left out of the modules. */
const AFFIX = /^(?:ex|elixir)_|_(?:ex|elixir)$/;

export class PackageOwners {
  private readonly owners = new Map<string, Owner | undefined>();
  private readonly cluesByWord = new Map<string, Clue[]>();
  private readonly odd: readonly (readonly [module: string, owner: string])[];
  private readonly clues: readonly Clue[];

  /** `packages` are all that the project has, so that `Phoenix.HTML` is not taken for a module of `phoenix`. */
  constructor(private readonly packages: ReadonlySet<string>) {
    this.odd = [...packages].flatMap((name) => (ODD_MODULES.get(name) ?? []).map((module) => [module, name] as const));
    this.clues = [
      ...[...packages].map((name) => ({ name, parts: name.replace(AFFIX, "").split("_") })),
      ...this.odd.map(([module, name]) => ({ name, parts: module.toLowerCase().split(".") })),
    ];
  }

  /** Whether code with these capitalized words, or these atoms, may name a module of a package that passes. */
  mayName(words: ReadonlySet<string>, passes: (name: string) => boolean): boolean {
    let letters: string | undefined;
    for (const word of words) {
      const owner = this.ofModule(word);
      if (owner && passes(owner.name)) return true;
      for (const { name, parts } of word.startsWith(":") ? [] : this.cluesEndingIn(word)) {
        if (!passes(name)) continue;
        letters ??= [...words].join().toLowerCase();
        if (parts.every((part) => letters?.includes(part))) return true;
      }
    }
    return false;
  }

  private cluesEndingIn(word: string): Clue[] {
    return remember(this.cluesByWord, word, () =>
      this.clues.filter(({ parts }) => word.toLowerCase().includes(parts.at(-1) as string)),
    );
  }

  ofModule(module: string): Owner | undefined {
    return remember(this.owners, module, () => {
      const claims = [...this.packages].flatMap((name) => claimOf(name, module) ?? []);
      for (const [start, name] of this.odd) {
        const fits = module === start || module.startsWith(`${start}${start.startsWith(":") ? "_" : "."}`);
        if (fits) claims.push({ name, isDoubtful: false, length: start.replace(/[.:_]/g, "").length });
      }
      const [best] = claims.sort((a, b) => b.length - a.length || Number(a.isDoubtful) - Number(b.isDoubtful));
      // Such as `logger` on Hex: Elixir's own module is there either way.
      return best && comesWithElixir(module) && !module.includes(".") ? undefined : best;
    });
  }

  ofTask(task: string): string | undefined {
    const words = task.replace(/^compile\./, "").split(".");
    const starts = words.map((_, index) => words.slice(0, words.length - index));
    const candidates = starts.flatMap((start) => [ODD_TASKS.get(start.join(".")), start.join("_")]);
    return candidates.find((name) => name !== undefined && this.packages.has(name));
  }
}

/** `length` is how much of the module's name the package's name accounts for. */
function claimOf(name: string, module: string): (Owner & { length: number }) | undefined {
  const length = squeeze(name).length;
  if (module.startsWith(":"))
    return `${module}_`.startsWith(`:${name}_`) ? { name, length, isDoubtful: module !== `:${name}` } : undefined;
  const parts = module.toLowerCase().split(".");
  const startsWith = (text: string): boolean => parts.some((_, end) => parts.slice(0, end + 1).join("") === text);
  if (startsWith(squeeze(name))) return { name, length, isDoubtful: false };
  const bare = squeeze(name.replace(AFFIX, ""));
  if (startsWith(bare) && !comesWithElixir(module)) return { name, length: bare.length, isDoubtful: true };
  // As `ueberauth_github` has Ueberauth.Strategy.Github.
  const skipsOne = parts.some((_, end) => end > 1 && parts[0] + parts.slice(2, end + 1).join("") === squeeze(name));
  if (skipsOne) return { name, length, isDoubtful: true };
  // As `acme_billing` may have Billing. Any other claim comes first.
  const isLastWord = name.endsWith(`_${parts[0]}`) && (parts[0]?.length ?? 0) > 4 && !comesWithElixir(module);
  return isLastWord ? { name, length: 0, isDoubtful: true } : undefined;
}

function squeeze(name: string): string {
  return name.replaceAll("_", "").toLowerCase();
}
