/** Git LFS as Enterprise Server has it without subdomain isolation: the store shares git's host, and has its own keys. */
import { createHash } from "node:crypto";
import { type Caller, json, plain, type Reply } from "./http.ts";
import type { FakeRepository } from "./repository.ts";
import { allows } from "./tokens.ts";

/** The batch API, or an object in the store. */
export const LFS_PATH = /^\/(?:storage\/lfs\/)?([^/]+\/[^/]+?)\.git\/(?:info\/lfs\/)?objects\/(\w+)$/;
const MEDIA_TYPE = { "content-type": "application/vnd.git-lfs+json" };

const keyFor = (oid: string) => `RemoteAuth key-of-${oid}`;

export function serveLfs({ request, token, repository }: Caller): Reply {
  if (repository && request.path.startsWith("/storage/")) return serveStore(request, repository);
  const { operation, objects } = JSON.parse(request.body.toString());
  if (!repository || !allows(token, repository, "contents", operation === "upload" ? "write" : "read"))
    return json(403, { message: "Denied" }, MEDIA_TYPE);
  if (!repository.settings.allowsLfs)
    return json(403, { message: "Git LFS is disabled for this repository." }, MEDIA_TYPE);
  const answers = objects.map(({ oid, size }: { oid: string; size: number }) => {
    const href = new URL(`/storage/lfs/${repository.fullName}.git/objects/${oid}`, request.url).href;
    const actions = { [operation]: { href, header: { Authorization: keyFor(oid) } } };
    const isDue = repository.lfsObjects.has(oid) === (operation === "download");
    return { oid, size, authenticated: true, ...(isDue && { actions }) };
  });
  return json(200, { transfer: "basic", objects: answers }, MEDIA_TYPE);
}

function serveStore({ method, path, headers, body }: Caller["request"], { lfsObjects }: FakeRepository): Reply {
  const oid = LFS_PATH.exec(path)?.[2] ?? "";
  if (headers.authorization !== keyFor(oid)) return json(403, { message: "Denied" }, MEDIA_TYPE);
  if (method === "GET") return { status: 200, body: lfsObjects.get(oid) ?? "" };
  lfsObjects.set(createHash("sha256").update(body).digest("hex"), body.toString());
  return plain(200, "");
}
