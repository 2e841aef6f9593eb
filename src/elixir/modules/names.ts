/** A module's name as it is written, and the `alias`, `import` and `use` lines that give it its meaning. */

/** It is resolved late, since a `use` brings in aliases from another file. */
export interface Reference {
  /** A module of Erlang's starts with its colon. */
  readonly name: string;
  /** Set where no alias applies, as to `__MODULE__.Line` or `Elixir.Line`. */
  readonly isFull?: boolean;
  /** The last directive in force. */
  readonly after?: Directive;
}

export interface AliasDirective {
  readonly kind: "alias";
  readonly as: string;
  /** Absent where it is computed. */
  readonly target?: Reference;
}

/** Functions are given as `name/arity`. */
export interface ImportDirective {
  readonly kind: "import";
  readonly target: Reference;
  readonly only?: readonly string[];
  readonly except?: readonly string[];
}

export interface UseDirective {
  readonly kind: "use";
  readonly target: Reference;
  /** Its argument, if that is an atom or a tuple that starts with one. */
  readonly option?: string;
  /** Its keywords whose values are strings or modules. */
  readonly settings?: ReadonlyMap<string, string>;
  /** What it brings is for the module that the `quote` is put in, and not for the names in the `quote`. */
  readonly isQuoted?: boolean;
}

export type Directive = (AliasDirective | ImportDirective | UseDirective) & { readonly before?: Directive };

export interface Meaning {
  readonly module: string;
  /** Set if it rests on an alias that a `use` may not bring in after all. */
  readonly isDoubtful?: boolean;
  /** Set if a `use` gives the alias. */
  readonly isLent?: boolean;
}

/** The aliases that a `use` brings in. One without a meaning is computed. */
export type Lender = (use: UseDirective) => ReadonlyMap<string, Meaning | undefined> | undefined;

/** From the last to the first. */
export function* directivesUpTo(last: Directive | undefined): Generator<Directive> {
  for (let directive = last; directive; directive = directive.before) yield directive;
}

/** Without a `lender`, it goes by what the file itself shows. */
export function resolve(reference: Reference | undefined, lender?: Lender): Meaning | undefined {
  if (!reference) return undefined;
  const { name, isFull, after } = reference;
  const head = headOf(name);
  const extend = (start: Meaning | undefined): Meaning | undefined =>
    start && { ...start, module: start.module + name.slice(head.length) };
  for (let directive = isFull ? undefined : after; directive; directive = directive.before) {
    if (directive.kind === "alias" && directive.as === head) return extend(resolve(directive.target, lender));
    const lent = directive.kind === "use" && !directive.isQuoted ? lender?.(directive) : undefined;
    if (lent?.has(head)) return extend(lent.get(head));
  }
  return { module: name };
}

export function headOf(module: string): string {
  const dot = module.indexOf(".");
  return dot === -1 ? module : module.slice(0, dot);
}

export function lastOf(module: string): string {
  return module.slice(module.lastIndexOf(".") + 1);
}

export function fullName(name: string | undefined): Reference | undefined {
  return name === undefined ? undefined : { name, isFull: true };
}

export function below(parent: Reference | undefined, name: string): Reference | undefined {
  return parent && { ...parent, name: `${parent.name}.${name}` };
}
