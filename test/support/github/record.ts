/** With FAKE_GITHUB_RECORD set to a folder, the API's exchanges are written there for `scripts/check-api`. */
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import type { Exchange } from "../../../scripts/check-api/exchange.ts";
import type { FakeRequest, Reply } from "./http.ts";

export function recordExchange({ kind, method, path, url, headers, body }: FakeRequest, reply: Reply | undefined) {
  const folder = process.env.FAKE_GITHUB_RECORD;
  if (!folder || (kind !== "rest" && kind !== "graphql")) return;
  const exchange: Exchange = {
    method,
    path,
    query: Object.fromEntries(url.searchParams),
    body: parsed(body),
    isFromProduct: headers["user-agent"]?.startsWith("uniform-eject") ?? false,
    status: reply?.status,
    answer: reply && parsed(reply.body),
  };
  appendFileSync(join(folder, `${process.pid}.jsonl`), `${JSON.stringify(exchange)}\n`);
}

function parsed(body: string | Buffer) {
  try {
    return JSON.parse(body.toString());
  } catch {
    return body.toString() || undefined;
  }
}
