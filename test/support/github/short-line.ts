/**
 * Serves the fake's repositories by git's own protocol too. For HTTP, git starts a helper that takes longer to load
 * than a small fetch takes. Each request is passed on as the one that HTTP would have carried.
 */
import { createHash } from "node:crypto";
import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import type { FakeGitHub } from "./fake-github.ts";
import { pushedRefs } from "./git-server.ts";
import { readPackets } from "./packets.ts";
import { answer, CAPABILITIES } from "./quick-git.ts";

export async function openShortLine(github: FakeGitHub) {
  const server = createServer({ noDelay: true }, (socket) => converse(github, socket).catch(() => socket.destroy()));
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const settings = {
    GIT_CONFIG_COUNT: "1",
    GIT_CONFIG_KEY_0: `url.git://127.0.0.1:${(server.address() as AddressInfo).port}/.insteadOf`,
    GIT_CONFIG_VALUE_0: `${github.url}/`,
  };
  /** While `work` runs, git takes this line to the fake, with the token that may do everything. */
  return async <Result>(work: () => Promise<Result>) => {
    Object.assign(process.env, settings);
    try {
      return await work();
    } finally {
      for (const name of Object.keys(settings)) delete process.env[name];
    }
  };
}

async function converse(github: FakeGitHub, socket: Socket) {
  let unread = Buffer.alloc(0);
  let service: string | undefined;
  let path: string | undefined;
  let isVersion2 = false;
  const pass = async (method: string, address: string, body: Buffer) => {
    const headers = {
      authorization: `token ${github.token}`,
      "content-type": `application/x-${service}-request`,
      ...(isVersion2 && { "git-protocol": "version=2" }),
    };
    const reply = await github.answer({ method, url: `${path}/${address}`, headers }, body);
    if (reply?.status !== 200) throw new Error(`the fake answered ${address} with ${reply?.status}: ${reply?.body}`);
    return Buffer.from(reply.body);
  };
  for await (const chunk of socket) {
    unread = Buffer.concat([unread, chunk]);
    if (service === undefined) {
      if (readPackets(unread).lines.length === 0 || unread.at(-1) !== 0) continue;
      [service, path] = unread.toString("utf8", 4).split(/[ \0]/);
      isVersion2 = service === "git-upload-pack" && unread.includes("version=2");
      unread = Buffer.alloc(0);
      if (isVersion2) socket.write(answer(CAPABILITIES));
      else {
        const refs = await pass("GET", `info/refs?service=${service}`, unread);
        socket.write(refs.subarray(readPackets(refs).end));
      }
    } else if (isWhole(service, unread)) {
      if (unread.length > 4) socket.write(await pass("POST", service, unread));
      unread = Buffer.alloc(0);
    }
  }
}

/** A request ends with a flush. A push that does more than delete goes on with a pack, which ends in its checksum. */
function isWhole(service: string, body: Buffer) {
  const { end } = readPackets(body);
  if (end === undefined) return false;
  if (service === "git-upload-pack" || pushedRefs({ body }).every(({ to }) => /^0+$/.test(to))) return true;
  return createHash("sha1").update(body.subarray(end, -20)).digest().equals(body.subarray(-20));
}
