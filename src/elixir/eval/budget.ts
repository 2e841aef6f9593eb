/** Evaluation is synchronous, so one meter serves the whole process. */
import { LIMITS, MEGABYTE, withinTimeLimit } from "../../support/limits.ts";
import { configError, type Location } from "../../support/problem.ts";
import { locationOf } from "../syntax/ast.ts";
import { Fault } from "./fault.ts";

const WAY_OUT = "set `eject_with` in uniform.yml to a command that ejects with Elixir itself.";
const HINTS = {
  raised: undefined,
  invalid: undefined,
  unsupported: `write this with what docs/reference/elixir-subset.md lists, or ${WAY_OUT}`,
  limit: `look for recursion without end, or ${WAY_OUT}`,
};

let steps = 0;
let depth = 0;

/** The way into a user's code. Whatever goes wrong there comes out as a `UserError`. */
export function bounded<T>(what: string, location: Location, work: () => T): T {
  return metered(location, () => withinTimeLimit(what, location, work));
}

/** Like `bounded` without the watchdog, which costs a thread. Only for code that calls nothing. */
export function metered<T>(location: Location, work: () => T): T {
  [steps, depth] = [0, 0];
  try {
    return work();
  } catch (error) {
    const fault = asFault(error);
    if (!fault) throw error;
    const { span } = fault;
    throw configError(fault.message, {
      location: span ? locationOf({ span }) : location,
      hint: [fault.hint, HINTS[fault.kind]].filter(Boolean).join(" ") || undefined,
    });
  }
}

/** V8 has limits of its own, on its stack and on the size of a string, an array or a bigint. */
export function asFault(error: unknown): Fault | undefined {
  if (error instanceof RangeError) return new Fault("limit", "a value or a chain of calls is too large to evaluate");
  return error instanceof Fault ? error : undefined;
}

export function spend(amount: number): void {
  steps += amount;
  if (steps > LIMITS.elixirSteps) throw overLimit("evaluation takes more steps", LIMITS.elixirSteps);
}

export function descend(): void {
  if (++depth > LIMITS.elixirDepth) throw overLimit("evaluation goes deeper", LIMITS.elixirDepth);
}

/** How deep evaluation is, so that it can go on from there after a fault. */
export function currentDepth(): number {
  return depth;
}

export function returnTo(level: number): void {
  depth = level;
}

export function checkTextSize(length: number): void {
  if (length > LIMITS.textBytes) throw overLimit("a string is larger", `${LIMITS.textBytes / MEGABYTE} MB`);
}

export function checkListSize(length: number): void {
  if (length > LIMITS.elixirItems) throw overLimit("a list has more items", LIMITS.elixirItems);
}

export function checkIntegerSize(bits: number): void {
  if (bits > LIMITS.elixirIntegerBits) throw overLimit("an integer has more bits", LIMITS.elixirIntegerBits);
}

const LARGEST_INTEGER = 1n << BigInt(LIMITS.elixirIntegerBits);

/** Checks the size of a value that was just made, and counts the work of making it. */
export function measured<T>(value: T): T {
  if (typeof value === "string") checkTextSize(value.length);
  else if (Array.isArray(value)) checkListSize(value.length);
  else {
    if (typeof value === "bigint" && (value < 0n ? -value : value) >= LARGEST_INTEGER) checkIntegerSize(Infinity);
    return value;
  }
  spend(value.length >> 7);
  return value;
}

function overLimit(what: string, limit: number | string): Fault {
  return new Fault("limit", `${what} than the limit of ${limit.toLocaleString("en")}`);
}
