import { retry } from "@octokit/plugin-retry";
import { throttling } from "@octokit/plugin-throttling";
import { Octokit } from "@octokit/rest";
import { isLoopback, RETRIES, retryMilliseconds, timeoutSeconds } from "../support/network.ts";
import type { Warn } from "../support/problem.ts";
import { registerSecret } from "../support/secrets.ts";
import { isApiError } from "./api-error.ts";

export type GitHubClient = Octokit;

export interface ClientOptions {
  readonly apiUrl: string;
  readonly token: string;
  /** Told when a rate limit makes us wait. */
  readonly warn?: Warn | undefined;
  /** Replaces Node's own, which knows no proxy. */
  readonly fetch?: typeof fetch | undefined;
}

const LONGEST_WAIT_SECONDS = 10 * 60;
/** Sending these again changes nothing. Rate limits are left to the throttling plugin, which knows how long to wait. */
const FINAL_STATUSES = [400, 401, 403, 404, 405, 409, 410, 422, 429, 451];
/** Stands in for one of the throttling plugin's queues. */
const UNPACED = { key: () => ({ schedule: () => Promise.resolve() }) };

/** A client whose requests time out, are retried within bounds, and keep to GitHub's rate limits. */
export function createClient({ apiUrl, token, warn, fetch: send = fetch }: ClientOptions): GitHubClient {
  registerSecret(token);
  const shouldWait = (seconds: number, _request: unknown, _client: unknown, retries: number): boolean => {
    if (retries >= RETRIES || seconds > LONGEST_WAIT_SECONDS) return false;
    warn?.({ message: `GitHub's rate limit was reached: waiting ${seconds} s` });
    return true;
  };
  // Writes go a second apart, as GitHub asks. The plugin would add three more seconds for those that notify someone.
  const queues: object = { notifications: UNPACED, ...(isLoopback(apiUrl) && { write: UNPACED }) };
  const silent = (): void => {};
  return new (Octokit.plugin(nameRateLimits, retry, throttling))({
    auth: token,
    baseUrl: apiUrl.replace(/\/+$/, ""),
    userAgent: "uniform-eject",
    log: { debug: silent, info: silent, warn: silent, error: silent },
    request: { fetch: withTimeout(send, timeoutSeconds()) },
    retry: { retries: RETRIES, retryAfterBaseValue: retryMilliseconds(apiUrl), doNotRetry: FINAL_STATUSES },
    throttle: { onRateLimit: shouldWait, onSecondaryRateLimit: shouldWait, ...queues },
  });
}

/** The throttling plugin knows a secondary limit only by these words, while GitHub's rule goes by status and headers. */
function nameRateLimits(octokit: Pick<Octokit, "hook">): void {
  octokit.hook.error("request", (error) => {
    if (isApiError(error) && (error.status === 403 || error.status === 429) && !/secondary rate/i.test(error.message)) {
      const headers = error.response?.headers ?? {};
      const isSecondary = headers["retry-after"] || (error.status === 429 && headers["x-ratelimit-remaining"] !== "0");
      if (isSecondary) error.message += " (secondary rate limit)";
    }
    throw error;
  });
}

function withTimeout(send: typeof fetch, seconds: number): typeof fetch {
  return async (url, options) => {
    const response = await send(url, { ...options, signal: AbortSignal.timeout(seconds * 1000) });
    // Octokit would take a body that breaks off for an empty one.
    await response.clone().arrayBuffer();
    return response;
  };
}
