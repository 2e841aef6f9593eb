import type { FakeRepository } from "./repository.ts";

export type Level = "read" | "write";
export type Permission = "metadata" | "contents" | "pull_requests" | "workflows" | "actions";
export type Permissions = Partial<Record<Permission, Level>>;

export const ALL_PERMISSIONS: Permissions = {
  contents: "write",
  pull_requests: "write",
  workflows: "write",
  actions: "read",
};

export interface TokenOptions {
  kind?: "app" | "personal";
  /** Gives it the prefix of an App's real tokens, whose first refusals the product takes for passing ones. */
  isNew?: boolean;
  /** Those of a classic token, which the API lists in a header. What it may do still goes by `repositories`. */
  scopes?: string[];
  /** By `owner/name`, or `*` for all others. The token cannot see a private repository that is not covered. */
  repositories?: Record<string, Permissions>;
}

export class Token {
  readonly kind: "app" | "personal";
  readonly login: string;
  readonly secret: string;
  readonly scopes?: string[];
  private readonly grants: Map<string, Permissions>;

  constructor(serial: number, { kind = "app", isNew, scopes, repositories = { "*": ALL_PERMISSIONS } }: TokenOptions) {
    this.kind = kind;
    this.scopes = scopes;
    this.login = kind === "app" ? "ejector[bot]" : "maintainer";
    this.secret = `${isNew ? "ghs_" : ""}fake-${kind}-token-${String(serial).padStart(6, "0")}`;
    this.grants = new Map(Object.entries(repositories).map(([name, granted]) => [name.toLowerCase(), granted]));
  }

  permissionsOn({ fullName }: FakeRepository): Permissions | undefined {
    const granted = this.grants.get(fullName.toLowerCase()) ?? this.grants.get("*");
    return granted && { metadata: "read", ...granted };
  }
}

export function allows(token: Token | undefined, repository: FakeRepository, permission: Permission, level: Level) {
  const granted = token?.permissionsOn(repository)?.[permission];
  return granted === "write" || (level === "read" && (granted === "read" || !repository.settings.private));
}

/** Git sends the token as a password or a user name, and the API after `token` or `Bearer`. */
export function secretIn(authorization: string) {
  const [scheme = "", credentials = ""] = authorization.split(" ");
  if (scheme.toLowerCase() !== "basic") return credentials;
  const [user = "", password] = Buffer.from(credentials, "base64").toString().split(":");
  return password || user;
}
