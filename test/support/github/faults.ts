import { type FakeRequest, json, type Reply, refusal } from "./http.ts";

export type Fault =
  | { kind: "status"; status: number; message?: string; afterEffect?: boolean }
  /** The primary limit names the time of its reset, and the secondary one a pause. Both default to a second. `type` is GraphQL's name for it. */
  | { kind: "rate-limit"; limit?: "primary" | "secondary"; status?: 403 | 429; seconds?: number; type?: string }
  | { kind: "drop"; afterEffect?: boolean }
  /** The request is then served as usual. A hook that never ends makes a server that hangs. */
  | { kind: "hook"; run: (request: FakeRequest) => unknown };

export interface FaultOptions {
  /** A regex is tried on `METHOD /path`. Absent for any request. */
  on?: RegExp | ((request: FakeRequest) => boolean);
  /** How many matching requests pass first. */
  skip?: number;
  /** How many it then strikes: one by default. */
  times?: number;
}

export class Faults {
  private armed: { fault: Fault; on: FaultOptions["on"]; skip: number; times: number; struck: number }[] = [];

  /** The result counts the requests that the fault has struck. */
  inject(fault: Fault, { on, skip = 0, times = 1 }: FaultOptions = {}): { readonly struck: number } {
    const armed = { fault, on, skip, times, struck: 0 };
    this.armed.push(armed);
    return armed;
  }

  clear() {
    this.armed = [];
  }

  /** What the client gets in place of `serve`'s reply. Nothing stands for a dropped connection. */
  async apply(request: FakeRequest, serve: () => Promise<Reply> | Reply): Promise<Reply | undefined> {
    const fault = this.take(request);
    if (!fault) return serve();
    if (fault.kind === "rate-limit") return rateLimited(request, fault);
    if (fault.kind === "hook") {
      await fault.run(request);
      return serve();
    }
    if (fault.afterEffect) await serve();
    return fault.kind === "drop" ? undefined : refusal(request, fault.status, fault.message ?? "Server Error");
  }

  private take(request: FakeRequest) {
    const matching = this.armed.filter(({ on }) =>
      on instanceof RegExp ? on.test(`${request.method} ${request.path}`) : (on?.(request) ?? true),
    );
    const [due] = matching.filter((armed) => armed.skip-- <= 0 && armed.struck < armed.times);
    if (due) due.struck++;
    return due?.fault;
  }
}

function rateLimited(
  request: FakeRequest,
  { limit, status = 403, seconds = 1, type = "RATE_LIMITED" }: Fault & { kind: "rate-limit" },
) {
  const headers = { "x-ratelimit-remaining": "0", "x-ratelimit-reset": `${Math.floor(Date.now() / 1000) + seconds}` };
  if (limit === "primary" && request.kind === "graphql") {
    return json(200, { errors: [{ type, message: "API rate limit already exceeded" }] }, headers);
  }
  if (limit !== "primary") {
    return refusal(request, status, "You have exceeded a secondary rate limit.", { "retry-after": `${seconds}` });
  }
  return refusal(request, status, "API rate limit exceeded", headers);
}
