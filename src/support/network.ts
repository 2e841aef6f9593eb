import { usageError } from "./problem.ts";

const DEFAULT_TIMEOUT_SECONDS = 60;

/** How often a request that failed for a passing reason is sent again. */
export const RETRIES = 3;

/** How long a server may stay silent. */
export function timeoutSeconds(): number {
  const given = process.env.UNIFORM_EJECT_TIMEOUT;
  if (!given) return DEFAULT_TIMEOUT_SECONDS;
  if (/^[1-9]\d{0,5}$/.test(given)) return Number(given);
  throw usageError(`UNIFORM_EJECT_TIMEOUT is "${given}"`, { hint: "give a whole number of seconds, such as 120." });
}

/** A server on this machine has no rate limit to respect. */
export function isLoopback(url: string): boolean {
  return URL.canParse(url) && /^(localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(url).hostname);
}

/** The wait before a first retry. The second waits four times as long, and the third nine times. */
export function retryMilliseconds(url: string): number {
  return isLoopback(url) ? 10 : 1000;
}
