/** What one Elixir file defines and uses. */
import type { Excuse, FunctionName } from "./excuses.ts";

/** A `use` of `module`, with `option` as its argument if that is an atom. */
export interface Using {
  readonly module: string;
  readonly option?: string;
}

export interface ModuleUse {
  /** The full name. */
  readonly module: string;
  readonly written: string;
  readonly line: number;
  /**
   * What becomes of it without the module. `fails`: the compiler stops or warns. `may-fail`: so it does if a
   * condition holds or a macro keeps the code. `named`: it is an atom to the compiler.
   */
  readonly outcome: "fails" | "may-fail" | "named";
  /** For a call in a function, which `no_warn_undefined` can excuse. */
  readonly call?: FunctionName;
  /** Whether a `use` before it may have brought an alias or an excuse. */
  readonly followsUse: boolean;
  /** Inside `quote`, the outcome only comes about where the code is put in. `by` has each `use` that does so. */
  readonly quote?: { readonly by: readonly Using[] };
}

export interface Definition {
  readonly module: string;
  readonly line: number;
  readonly isConditional: boolean;
}

export interface Outline {
  readonly definitions: Definition[];
  readonly uses: ModuleUse[];
  /** The `use` lines that are sure to be expanded, each with the excuses of the module that it stands in. */
  readonly usings: (Using & { readonly excuses: readonly Excuse[] })[];
  /** What its `quote` blocks give to the modules that they are put in. */
  readonly lent: { readonly aliases: Set<string>; readonly excuses: Excuse[] };
}
