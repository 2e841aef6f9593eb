/** The upload half of Git LFS: the batch API, and basic transfers. */
import { createHash } from "node:crypto";
import { type Caller, json, plain, type Reply } from "./http.ts";
import { allows } from "./tokens.ts";

export const LFS_PATH = /^\/([^/]+\/[^/]+?)\.git\/info\/lfs\/objects\/(\w+)$/;
const MEDIA_TYPE = { "content-type": "application/vnd.git-lfs+json" };

export function serveLfs({ request, token, repository }: Caller): Reply {
  if (!repository || !allows(token, repository, "contents", "write"))
    return json(403, { message: "Denied" }, MEDIA_TYPE);
  if (!repository.settings.allowsLfs)
    return json(403, { message: "Git LFS is disabled for this repository." }, MEDIA_TYPE);
  if (request.method === "PUT") {
    repository.lfsObjects.set(createHash("sha256").update(request.body).digest("hex"), request.body.toString());
    return plain(200, "");
  }
  const objects = JSON.parse(request.body.toString()).objects.map(({ oid, size }: { oid: string; size: number }) => {
    const upload = { href: new URL(oid, request.url).href };
    return { oid, size, authenticated: true, ...(!repository.lfsObjects.has(oid) && { actions: { upload } }) };
  });
  return json(200, { transfer: "basic", objects }, MEDIA_TYPE);
}
