/** What one Elixir file or template defines and uses. */
import type { Excuse, FunctionName } from "./excuses.ts";
import type { Directive, Reference } from "./names.ts";

/** A `use` of `module`, with `option` as its argument if that is an atom. */
export interface Using {
  readonly module: string;
  readonly option?: string;
}

/** A place where code needs something that is defined elsewhere. */
export interface Need {
  readonly written: string;
  readonly line: number;
  /**
   * What becomes of it without that. `fails`: the compiler stops or warns. `may-fail`: so it does if a
   * condition holds or a macro keeps the code. `named`: it is an atom to the compiler.
   */
  readonly effect: "fails" | "may-fail" | "named";
  /** Inside `quote`, the effect only comes about where the code is put in. */
  readonly quote?: Quote;
}

export interface ModuleUse extends Need {
  readonly reference: Reference;
  /** For a call in a function, which `no_warn_undefined` can excuse. */
  readonly call?: FunctionName;
}

/** A call without a module, to a function that its own module does not define. */
export interface BareCall extends Need {
  /** `name/arity`. */
  readonly function: string;
  readonly after?: Directive;
}

/** The name of an OTP application or of a Mix task, given to a function that needs it to exist. */
export interface Mention {
  readonly kind: "configured" | "loaded" | "task";
  readonly name: string;
  readonly line: number;
}

/** A `quote` block, and what it gives to the module that it is put in. */
export interface Quote {
  /** The module that holds it. */
  readonly module?: string;
  /** Each `use` that is sure to put it in. */
  readonly by: readonly Using[];
  readonly directives: readonly Directive[];
  readonly excuses: readonly Excuse[];
}

export interface Definition {
  readonly module: string;
  readonly line: number;
  readonly endLine?: number;
  readonly isConditional: boolean;
  /** Whether each `name/arity` is public. */
  readonly functions?: ReadonlyMap<string, boolean>;
  /** The last directive in force at the end of its body, where templates are compiled. */
  readonly last?: Directive;
  readonly excuses?: readonly Excuse[];
}

export interface Outline {
  readonly definitions: Definition[];
  readonly uses: ModuleUse[];
  readonly bareCalls: BareCall[];
  readonly mentions: Mention[];
  /** The `use` lines that are sure to be expanded, each with the excuses of the module that it stands in. */
  readonly usings: (Using & { readonly excuses: readonly Excuse[]; readonly quote?: Quote })[];
  readonly quotes: Quote[];
}
