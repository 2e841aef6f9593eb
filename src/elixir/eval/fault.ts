import type { Span } from "../syntax/ast.ts";

/** Why evaluation stopped: Elixir would raise here, or not compile this, or it is beyond the subset or a limit. */
type FaultKind = "raised" | "invalid" | "unsupported" | "limit";

export class Fault extends Error {
  /** The innermost code that was being evaluated. */
  span?: Span;

  constructor(
    readonly kind: FaultKind,
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }

  at(node: { readonly span: Span }): this {
    this.span ??= node.span;
    return this;
  }
}

export function raised(message: string, hint?: string): Fault {
  return new Fault("raised", message, hint);
}

export function unsupported(construct: string): Fault {
  return new Fault("unsupported", `${construct} is outside the supported subset of Elixir`);
}
