/** GitHub on loopback: real git over HTTP, and the parts of the API that we use. */

import { once } from "node:events";
import { rmSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { tempFolder } from "../files.ts";
import { Faults } from "./faults.ts";
import { GIT_DATA_ROUTES } from "./git-data-routes.ts";
import { GIT_PATH, pushedRefs, serveGit } from "./git-server.ts";
import { serveGraphql } from "./graphql.ts";
import { type FakeRequest, plain, type Reply, refusal } from "./http.ts";
import { LFS_PATH, serveLfs } from "./lfs-server.ts";
import { PULL_ROUTES } from "./pull-routes.ts";
import { recordExchange } from "./record.ts";
import { FakeRepository, type RepositoryOptions } from "./repository.ts";
import { serveRest } from "./rest.ts";
import { REVIEW_ROUTES } from "./review-routes.ts";
import { secretIn, Token, type TokenOptions } from "./tokens.ts";
import { WORKFLOW_RUN_ROUTES } from "./workflow-run-routes.ts";

type RequestHead = Pick<IncomingMessage, "method" | "url" | "headers"> &
  Partial<Pick<IncomingMessage, "headersDistinct">>;

const ROUTES = [...GIT_DATA_ROUTES, ...PULL_ROUTES, ...REVIEW_ROUTES, ...WORKFLOW_RUN_ROUTES];

/** With `enterprise`, the API is under `/api/v3` and `/api/graphql` and nowhere else. */
export async function startFakeGitHub({ enterprise = false } = {}) {
  const server = createServer().listen(0, "127.0.0.1");
  // Tests block this process while git runs, and an idle connection must not close under the next request.
  server.keepAliveTimeout = 0;
  await once(server, "listening");
  return new FakeGitHub(server, enterprise);
}

export class FakeGitHub {
  readonly url: string;
  readonly apiUrl: string;
  /** The variables that point the product here. They hold no token. */
  readonly env: { GITHUB_SERVER_URL: string; GITHUB_API_URL: string; GITHUB_GRAPHQL_URL: string };
  /** An App's token that may do everything. */
  readonly token: string;
  readonly faults = new Faults();
  /** In order of arrival. */
  readonly requests: FakeRequest[] = [];
  private readonly repositories = new Map<string, FakeRepository>();
  /** The present name for each former one. */
  private readonly moves = new Map<string, string>();
  private readonly tokens: Token[] = [];
  private readonly crashes: unknown[] = [];

  constructor(
    private readonly server: Server,
    enterprise: boolean,
  ) {
    this.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    this.apiUrl = enterprise ? `${this.url}/api/v3` : this.url;
    const graphqlUrl = `${this.url}${enterprise ? "/api" : ""}/graphql`;
    this.env = { GITHUB_SERVER_URL: this.url, GITHUB_API_URL: this.apiUrl, GITHUB_GRAPHQL_URL: graphqlUrl };
    this.token = this.createToken();
    server.on("request", (incoming, response) =>
      this.handle(incoming, response).catch((error) => {
        if (incoming.complete) this.crashes.push(error);
        response.destroy();
      }),
    );
  }

  createToken(options: TokenOptions = {}) {
    const token = new Token(this.tokens.length, options);
    this.tokens.push(token);
    return token.secret;
  }

  /** Replaces any repository of that name. */
  createRepository(fullName: string, options: RepositoryOptions = {}) {
    this.deleteRepository(fullName);
    const repository = new FakeRepository(fullName, this.url, tempFolder(), options);
    this.repositories.set(fullName.toLowerCase(), repository);
    return repository;
  }

  repository(fullName: string) {
    const repository = this.repositories.get(fullName.toLowerCase());
    if (!repository) throw new Error(`there is no repository ${fullName}`);
    return repository;
  }

  /** Requests for `formerName` are sent on, as they are after a repository was renamed or given to a new owner. */
  redirect(formerName: string, fullName: string) {
    this.deleteRepository(formerName);
    this.moves.set(formerName.toLowerCase(), fullName);
  }

  deleteRepository(fullName: string) {
    this.moves.delete(fullName.toLowerCase());
    const folder = this.repositories.get(fullName.toLowerCase())?.folder;
    if (folder) rmSync(folder, { recursive: true, force: true });
    this.repositories.delete(fullName.toLowerCase());
  }

  /** The logged requests that asked for a change, as `METHOD /path`. */
  writes() {
    return this.requests.filter(({ write }) => write).map(({ method, path }) => `${method} ${path}`);
  }

  clearLog() {
    this.requests.length = 0;
  }

  /** Throws what the fake or a hook threw, which a client saw only as a dropped connection. */
  async stop() {
    this.server.close().closeAllConnections();
    await once(this.server, "close");
    if (this.crashes.length > 0) throw this.crashes[0];
  }

  /** Logs and answers a request. Nothing stands for a dropped connection. */
  async answer(head: RequestHead, sent: Buffer) {
    const request = this.read(head, sent);
    this.requests.push(request);
    const reply =
      (head.headersDistinct?.authorization ?? []).length > 1
        ? plain(400, 'Duplicate header: "Authorization"')
        : await this.faults.apply(request, () => this.serve(request));
    recordExchange(request, reply);
    if (reply) Object.assign(request, { status: reply.status, responseBytes: Buffer.byteLength(reply.body) });
    return reply;
  }

  private async handle(incoming: IncomingMessage, response: ServerResponse) {
    const reply = await this.answer(incoming, await buffer(incoming));
    if (reply) response.writeHead(reply.status, reply.headers).end(reply.body);
    else response.destroy();
  }

  private read({ method = "GET", url: address = "", headers }: RequestHead, sent: Buffer): FakeRequest {
    const url = new URL(address, this.url);
    const body = headers["content-encoding"] === "gzip" ? gunzipSync(sent) : sent;
    const common = { method, url, headers, body, secret: headers.authorization && secretIn(headers.authorization) };
    const [, name, service] = GIT_PATH.exec(url.pathname) ?? [];
    if (name) {
      const write = service === "/git-receive-pack" && pushedRefs({ body }).length > 0;
      return { ...common, kind: "git", path: url.pathname, repository: name.toLowerCase(), write };
    }
    const owner = LFS_PATH.exec(url.pathname)?.[1];
    if (owner) return { ...common, kind: "lfs", path: url.pathname, repository: owner.toLowerCase(), write: true };
    if (url.href === this.env.GITHUB_GRAPHQL_URL) {
      return { ...common, kind: "graphql", path: "/graphql", write: /\bmutation\b/.test(body.toString()) };
    }
    const path = url.pathname.replace(/^\/api\/v3/, "");
    const repository = /^\/repos\/([^/]+\/[^/]+)/.exec(path)?.[1]?.toLowerCase();
    return { ...common, kind: "rest", path, repository, write: method !== "GET" };
  }

  private serve(request: FakeRequest): Reply | Promise<Reply> {
    const movedTo = this.moves.get(request.repository ?? "");
    if (movedTo) {
      const location = request.url.href.replace(`/${request.repository}`, `/${movedTo}`);
      return refusal(request, request.method === "GET" ? 301 : 307, "Moved Permanently", { location });
    }
    const token = this.tokens.find(({ secret }) => secret === request.secret);
    const caller = { request, token, repository: this.repositories.get(request.repository ?? "") };
    if (request.kind === "git") return serveGit(caller);
    if (request.kind === "lfs") return serveLfs(caller);
    if (request.secret !== undefined && !token) return refusal(request, 401, "Bad credentials");
    if (request.kind === "graphql") return serveGraphql(caller, [...this.repositories.values()]);
    return serveRest(request.url.href.startsWith(`${this.apiUrl}/repos/`) ? ROUTES : [], caller);
  }
}
