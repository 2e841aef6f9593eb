import { setTimeout as sleep } from "node:timers/promises";
import { Octokit } from "@octokit/rest";
import { isLoopback, mayBeNewToken, RETRIES, retryMilliseconds } from "../support/network.ts";
import type { Warn } from "../support/problem.ts";
import { registerSecret } from "../support/secrets.ts";
import { type ApiCause, type ApiError, isApiError } from "./api-error.ts";
import { judge } from "./refusals.ts";
import { fetchFor } from "./transport.ts";

export type GitHubClient = Octokit;

export interface ClientOptions {
  readonly apiUrl: string;
  readonly token: string;
  /** Told when a rate limit makes us wait. */
  readonly warn?: Warn | undefined;
}

const LONGEST_WAIT_SECONDS = 10 * 60;
/** As GitHub asks. */
const MILLISECONDS_BETWEEN_WRITES = 1000;

/**
 * A client whose requests time out, keep to GitHub's rate limits, and are sent again as `judge` says. Octokit's plugins
 * for this each have rules of their own, and miss GraphQL's limits. With `request: { once: true }`, a request that may
 * have taken effect is not repeated.
 */
export function createClient(options: ClientOptions): GitHubClient {
  const { apiUrl, token } = options;
  registerSecret(token);
  const silent = (): void => {};
  const client = new Octokit({
    auth: token,
    baseUrl: apiUrl.replace(/\/+$/, ""),
    userAgent: "uniform-eject",
    log: { debug: silent, info: silent, warn: silent, error: silent },
    request: { fetch: fetchFor(apiUrl) },
  });
  const turnToWrite = pacer(isLoopback(apiUrl) ? 0 : MILLISECONDS_BETWEEN_WRITES);
  client.hook.wrap("request", async (send, request) => {
    for (let attempt = 1; ; attempt++) {
      if (request.method !== "GET") await turnToWrite();
      try {
        const response = await send(request);
        if (request.url.endsWith("/graphql")) throwGraphqlErrors(response);
        return response;
      } catch (error) {
        const pause = isApiError(error) ? pauseAfter(error, attempt, request.request?.once, options) : undefined;
        if (pause === undefined) throw error;
        await sleep(pause);
      }
    }
  });
  return client;
}

/** The milliseconds until the next attempt, if there is to be one. */
function pauseAfter(
  error: ApiError,
  attempt: number,
  once: boolean | undefined,
  { apiUrl, token, warn }: ClientOptions,
): number | undefined {
  const verdict = judge(error);
  const backoff = attempt ** 2 * retryMilliseconds(apiUrl);
  const isUnknownToken = [401, 403, 404].includes(error.status) && !/is locked/.test(error.message);
  if (verdict.kind === "final") return isUnknownToken && mayBeNewToken(token) ? backoff : undefined;
  if (attempt > RETRIES || verdict.kind === "later" || (once && verdict.kind === "fault")) return undefined;
  if (verdict.kind !== "rate-limit") return backoff;
  if (verdict.seconds > LONGEST_WAIT_SECONDS) return undefined;
  warn?.({ message: `GitHub's rate limit was reached: waiting ${verdict.seconds} s` });
  return verdict.seconds * 1000;
}

/** GraphQL refuses with status 200. */
function throwGraphqlErrors(response: { status: number; data?: { errors?: readonly ApiCause[] } }): void {
  const messages = response.data?.errors?.map(({ message }) => message) ?? [];
  if (messages.length > 0) throw Object.assign(new Error(messages.join("; ")), { status: response.status, response });
}

/** Gives a function whose calls end at least `milliseconds` apart. */
function pacer(milliseconds: number): () => Promise<void> {
  let next = 0;
  return async () => {
    const wait = next - performance.now();
    next = performance.now() + Math.max(0, wait) + milliseconds;
    if (wait > 0) await sleep(wait);
  };
}
