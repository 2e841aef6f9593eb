import { remember } from "./collections.ts";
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

/** How long after its first refusal an App's token may still be unknown to some of GitHub's servers. */
const NEW_TOKEN_MILLISECONDS = 5000;
const firstRefusals = new Map<string, number>();

/** Whether a 401, 403 or 404 may only mean that this token was made a moment ago. */
export function mayBeNewToken(token: string): boolean {
  if (!token.startsWith("ghs_")) return false;
  return Date.now() - remember(firstRefusals, token, Date.now) < NEW_TOKEN_MILLISECONDS;
}
