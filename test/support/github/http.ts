import type { IncomingHttpHeaders } from "node:http";
import type { FakeRepository } from "./repository.ts";
import type { Token } from "./tokens.ts";

/** A request as the log keeps it. */
export interface FakeRequest {
  kind: "git" | "lfs" | "rest" | "graphql";
  method: string;
  /** Without the query, and without Enterprise Server's prefix. */
  path: string;
  url: URL;
  headers: IncomingHttpHeaders;
  /** Already unzipped. */
  body: Buffer;
  /** `owner/name` in lower case, where the path has it. */
  repository?: string;
  secret?: string;
  /** Whether it asks for a change: a push, a mutation, or a REST method other than GET. */
  write: boolean;
  /** Absent until it is answered, and when the connection was dropped. */
  status?: number;
  responseBytes?: number;
}

export interface Reply {
  status: number;
  headers?: Record<string, string>;
  body: string | Buffer;
}

/** Who asks, and about what. */
export interface Caller {
  request: FakeRequest;
  token?: Token;
  repository?: FakeRepository;
}

export function json(status: number, value: unknown, headers: Record<string, string> = {}): Reply {
  const body = JSON.stringify(value);
  return { status, headers: { "content-type": "application/json; charset=utf-8", ...headers }, body };
}

export function plain(status: number, text: string, headers: Record<string, string> = {}): Reply {
  return { status, headers: { "content-type": "text/plain", ...headers }, body: `${text}\n` };
}

/** An error in the form that the request's client reads. */
export function refusal(request: FakeRequest, status: number, message: string, headers?: Record<string, string>) {
  return request.kind === "git" ? plain(status, message, headers) : json(status, { message }, headers);
}
