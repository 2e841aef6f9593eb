/** A place where a file asks for another file or a package. It says nothing yet of where that leads. */
export interface Request {
  readonly form: Form;
  readonly text: string;
  readonly offset: number;
  readonly strength: Strength;
  /** Where a relative path starts. By default in the folder of the file. */
  readonly start?: "package" | "root";
  /** The name of the package.json script that it stands in. */
  readonly script?: string;
}

export type Form =
  /** What an import names. `types` is one that the compiler erases. */
  | "module"
  | "types"
  /** What a stylesheet imports: a file beside it needs no `./`. */
  | "style"
  /** A configuration file that another extends. */
  | "extends"
  /** A folder with a tsconfig.json, or such a file. */
  | "reference"
  /** A file, a folder or a glob. */
  | "path"
  /** The declaration files that a path covers. They apply without an import. */
  | "declarations"
  /** A program that a script runs. */
  | "command"
  /** The settings that such a program finds by itself. */
  | "settings"
  /** A project of Nx, by its name. */
  | "project";

/**
 * Without what is `needed`, a build fails. What is `likely` is in use, though a build may do without it.
 * What is `idle` is only named, so `init` does not ship it.
 */
export type Strength = "needed" | "likely" | "idle";

const BY_WEAKNESS: readonly Strength[] = ["idle", "likely", "needed"];

export function weakerOf(a: Strength, b: Strength): Strength {
  return BY_WEAKNESS.indexOf(a) < BY_WEAKNESS.indexOf(b) ? a : b;
}

export function isRelative(text: string): boolean {
  return /^\.\.?(?:\/|$)/.test(text);
}

export function movedBy(offset: number, requests: readonly Request[]): Request[] {
  return requests.map((request) => ({ ...request, offset: request.offset + offset }));
}
