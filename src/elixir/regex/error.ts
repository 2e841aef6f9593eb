/** A pattern that is invalid or has no exact translation, or a match that no string can hold. */
export class RegexError extends Error {}

export function invalid(cause: string): RegexError {
  return new RegexError(`invalid regex: ${cause}`);
}

export function unsupported(construct: string): RegexError {
  return new RegexError(`unsupported in a regex: ${construct}`);
}
