/** Routing, permissions and paging. Routes take their paths and shapes from GitHub's OpenAPI description. */
import type { components, paths } from "@octokit/openapi-types";
import { type Caller, json, type Reply } from "./http.ts";
import type { FakeRepository } from "./repository.ts";
import { allows, type Level, type Permission, type Token } from "./tokens.ts";

/** We leave out the fields that nobody reads, but make up none. */
type Subset<T> = T extends (infer Item)[] ? Subset<Item>[] : T extends object ? { [K in keyof T]?: Subset<T[K]> } : T;
export type Schema<Name extends keyof components["schemas"]> = Subset<components["schemas"][Name]>;

type Method = "get" | "post" | "patch" | "put" | "delete";
type JsonOf<T> = T extends { content: { "application/json": infer Json } } ? Json : never;
type BodyOf<Operation> = Operation extends { requestBody?: infer Body } ? JsonOf<Body> : never;
type AnswerOf<Operation> = Operation extends { responses: infer All } ? JsonOf<All[keyof All & (200 | 201)]> : never;

export interface Call<Body = unknown> {
  repository: FakeRepository;
  token?: Token;
  /** The values in the path. */
  params: Record<string, string>;
  query: URLSearchParams;
  body: Body;
  /** The page of `items` that was asked for. It also sets the Link header. */
  page<Item>(items: Item[]): Item[];
}

export interface Route {
  method: string;
  pattern: RegExp;
  permission: Permission;
  answer(call: Call): unknown;
}

export function route<Path extends keyof paths, Verb extends Method & keyof paths[Path]>(
  method: Verb,
  path: Path,
  permission: Permission,
  answer: (call: Call<BodyOf<paths[Path][Verb]>>) => Subset<AnswerOf<paths[Path][Verb]>>,
): Route {
  const pattern = new RegExp(`^${path.replace(/\{ref\}$/, "(?<ref>.+)").replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`);
  return { method: method.toUpperCase(), pattern, permission, answer };
}

/** Thrown by a route to answer with an error. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly errors?: Schema<"validation-error">["errors"],
  ) {
    super(message);
  }
}

export function notFound(): never {
  throw new ApiError(404, "Not Found");
}

/** GitHub's 422. A text stands for its `custom` code. */
export function invalid(resource: string, cause: string | { field: string; code: string; message?: string }): never {
  const error = typeof cause === "string" ? { code: "custom", message: cause } : cause;
  throw new ApiError(422, "Validation Failed", [{ resource, ...error }]);
}

export function notAccessible(token: Token | undefined) {
  return `Resource not accessible by ${token?.kind === "personal" ? "personal access token" : "integration"}`;
}

export function serveRest(routes: Route[], { request, token, repository }: Caller): Reply {
  const headers: Record<string, string> = token?.scopes ? { "x-oauth-scopes": token.scopes.join(", ") } : {};
  try {
    const found = routes.find(({ method, pattern }) => method === request.method && pattern.test(request.path));
    if (!found || !repository || !allows(token, repository, "metadata", "read")) notFound();
    const level: Level = request.write ? "write" : "read";
    headers["x-accepted-github-permissions"] = `${found.permission}=${level}`;
    if (!allows(token, repository, found.permission, level)) throw new ApiError(403, notAccessible(token));
    if (request.write && repository.settings.archived) {
      throw new ApiError(403, "Repository was archived so is read-only.");
    }
    const params = Object.entries(found.pattern.exec(request.path)?.groups ?? {});
    const answer = found.answer({
      repository,
      token,
      params: Object.fromEntries(params.map(([name, value]) => [name, decodeURIComponent(value)])),
      query: request.url.searchParams,
      body: JSON.parse(request.body.toString() || "{}"),
      page: (items) => paginate(items, request.url, headers),
    });
    return json(request.method === "POST" && !request.path.endsWith("/labels") ? 201 : 200, answer, headers);
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return json(error.status, { message: error.message, errors: error.errors, status: `${error.status}` }, headers);
  }
}

function paginate<Item>(items: Item[], url: URL, headers: Record<string, string>) {
  const size = Math.min(Number(url.searchParams.get("per_page")) || 30, 100);
  const page = Number(url.searchParams.get("page")) || 1;
  const last = Math.ceil(items.length / size);
  const neighbours = { ...(page < last && { next: page + 1, last }), ...(page > 1 && { prev: page - 1, first: 1 }) };
  const links = Object.entries(neighbours).map(([relation, number]) => {
    const link = new URL(url);
    link.searchParams.set("page", `${number}`);
    return `<${link}>; rel="${relation}"`;
  });
  if (links.length > 0) headers.link = links.join(", ");
  return items.slice((page - 1) * size, page * size);
}
