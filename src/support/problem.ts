import { firstIndex } from "./search.ts";

/** A place in a file of the Base Project. Lines and columns count from 1. */
export interface Location {
  readonly path: string;
  readonly line?: number;
  readonly column?: number;
  /** How many characters to underline. */
  readonly length?: number;
  /** The whole line, so that a report can quote it without reading the file again. */
  readonly excerpt?: string;
}

/** An error or a warning, in a form that the terminal, an annotation and Markdown can all show. */
export interface Problem {
  /** Set where our own code tells this problem from others. It never goes by the message. */
  readonly code?: "broken-syntax" | "copied-fence" | "loose-comma" | "unknown-app";
  readonly message: string;
  /** The message without its app's name, for a report that lists all the apps with one problem beside it. */
  readonly sharedMessage?: string;
  readonly location?: Location;
  /** What to do about it. */
  readonly hint?: string;
  /** Set for a hint of several lines. Any other line end in a hint is part of a user's text. */
  readonly hintLines?: readonly string[];
  /** Someone else's words, such as a command's output. */
  readonly detail?: string;
}

export type Warn = (warning: Problem) => void;

/** `usage` and `config` are mended by editing the command or the Base Project; `failure` is all else. */
export type ErrorKind = "usage" | "config" | "failure";

/** An error that we foresaw. It is shown without a stack trace. */
export class UserError extends Error {
  constructor(
    readonly kind: ErrorKind,
    readonly problem: Problem,
    /** What else was found in the same pass. */
    readonly others: readonly Problem[] = [],
  ) {
    super(summarize(problem));
  }
}

type Context = Omit<Problem, "message">;

export function usageError(message: string, context: Context = {}): UserError {
  return new UserError("usage", { message, ...context });
}

export function configError(message: string, context: Context = {}): UserError {
  return new UserError("config", { message, ...context });
}

export function failure(message: string, context: Context = {}): UserError {
  return new UserError("failure", { message, ...context });
}

export function forApp(message: string, app: string, comma: "" | "," = ""): Pick<Problem, "message" | "sharedMessage"> {
  return { message: `${message}${comma} for app "${app}"`, sharedMessage: message };
}

export function problemOf(error: unknown): Problem {
  if (error instanceof UserError) return error.problem;
  return { message: error instanceof Error ? error.message : String(error) };
}

export function problemsOf(error: unknown): Problem[] {
  return [problemOf(error), ...(error instanceof UserError ? error.others : [])];
}

/** No one reads more, and a generated file can have millions. */
const MOST_ERRORS = 1000;

/** Made on demand, because the first use of a locale takes Node over 10 ms. */
function moreErrors(): Problem {
  const message = `there are more errors than these ${MOST_ERRORS.toLocaleString("en")}`;
  return { message, hint: "mend these, and run it again." };
}

/** Lets a pass go on after an error, so that the user hears of all of them at once. */
export class ErrorCollector {
  private first: UserError | undefined;
  private readonly problems = new Map<string, Problem>();

  /** Whether further errors would go unsaid. */
  get isFull(): boolean {
    return this.problems.size > MOST_ERRORS;
  }

  add(error: UserError): void {
    this.first ??= error;
    for (const problem of problemsOf(error)) if (!this.isFull) this.problems.set(summarize(problem), problem);
  }

  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.add(error);
      return undefined;
    }
  }

  throwIfAny(): void {
    const error = this.joined();
    if (error) throw error;
  }

  /** All of them as one, if there is any. */
  joined(): UserError | undefined {
    const { first } = this;
    if (!first) return undefined;
    const others = [...this.problems.values()].slice(1, MOST_ERRORS);
    return new UserError(first.kind, first.problem, this.isFull ? [...others, moreErrors()] : others);
  }
}

export function distinctProblems(problems: readonly Problem[]): Problem[] {
  return [...new Map(problems.map((problem) => [summarize(problem), problem])).values()];
}

/** The starts of lines in the text that was last asked about, as far as they were needed. One text may have many faults. */
let located = { text: "", lineEnd: "\n", starts: [0] };

/** The location of `length` characters at `offset` in a file's text. */
export function locate(path: string, text: string, offset: number, length = 1): Location {
  // An editor shows a file that has only carriage returns as lines too.
  if (located.text !== text) located = { text, lineEnd: text.includes("\n") ? "\n" : "\r", starts: [0] };
  const { starts, lineEnd } = located;
  for (let last = starts.at(-1) as number; last <= Math.min(offset, text.length); starts.push(last))
    last = text.indexOf(lineEnd, last) + 1 || Number.POSITIVE_INFINITY;
  const line = Math.max(
    1,
    firstIndex(starts, (start) => start > offset),
  );
  const start = starts[line - 1] as number;
  const whole = text.slice(start, (starts[line] ?? Number.POSITIVE_INFINITY) - 1);
  return { path, line, column: offset - start + 1, length, excerpt: whole.endsWith("\r") ? whole.slice(0, -1) : whole };
}

export function formatLocation({ path, line, column }: Location): string {
  return [path, line, column].filter((part) => part !== undefined).join(":");
}

/** The place and the cause, on one line. */
export function summarize({ location, message }: Problem): string {
  return location ? `${formatLocation(location)}: ${message}` : message;
}
