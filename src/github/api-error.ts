/** What the client throws for an answer that is no success. A lost connection has status 500 and no response. */
export interface ApiError extends Error {
  /** 200 where GraphQL answers with errors. */
  readonly status: number;
  readonly request?: { readonly url: string };
  readonly response?: {
    readonly headers: Readonly<Record<string, string | number | undefined>>;
    readonly data?: { readonly errors?: readonly ApiCause[] };
  };
}

/** REST names a `code`, and GraphQL a `type`. */
export interface ApiCause {
  readonly message?: string;
  readonly code?: string;
  readonly type?: string;
}

export function isApiError(error: unknown): error is ApiError {
  return error instanceof Error && typeof (error as Partial<ApiError>).status === "number";
}
