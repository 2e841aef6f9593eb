/** One request to the fake GitHub's API, and its answer. */
export interface Exchange {
  readonly method: string;
  /** Without the query, and without Enterprise Server's prefix. */
  readonly path: string;
  readonly query: Readonly<Record<string, string>>;
  readonly body?: unknown;
  /** Tests of the fake itself send bad requests on purpose. */
  readonly isFromProduct: boolean;
  /** Absent if the connection was dropped. */
  readonly status?: number;
  readonly answer?: unknown;
}

/** One of GitHub's published descriptions. The methods give what is wrong, and nothing if all is well. */
export interface Description {
  /** The operation, the same for all exchanges that use it. */
  nameOf(exchange: Exchange): string;
  judgeRequest(exchange: Exchange): string[];
  judgeAnswer(exchange: Exchange): string[];
}
